/** Completes the arguments of `:Comment`, with the paths and revisions of the project. */
import { Git } from "../../project/git.js";
import { completions } from "../../tools/completion.js";
import type { Completed, ToComplete } from "../protocol/index.js";
import { completedPaths, machineAt } from "./paths.js";

/** The names of branches and tags. */
async function revisionsIn({ git, folder }: ToComplete): Promise<string[]> {
  if (!git) return [];
  const refs = ["refs/heads", "refs/tags", "refs/remotes"];
  const names = await new Git(git, folder).lineIfAny("for-each-ref", "--format=%(refname:short)", ...refs);
  return names === undefined ? [] : ["HEAD", ...names.split("\n").filter(Boolean)];
}

export async function complete(params: ToComplete): Promise<Completed> {
  const { typed, words, more } = completions(params.args);
  if (more === "paths") return { words: completedPaths(typed, machineAt(params.folder), params.ignoresCase) };
  if (more !== "revisions") return { words, isFile: more === "files" };
  const rangeStart = /^.*\.\./.exec(typed)?.[0] ?? "";
  const revisions = (await revisionsIn(params)).map((name) => rangeStart + name);
  return { words: [...words, ...revisions.filter((revision) => revision.startsWith(typed))] };
}
