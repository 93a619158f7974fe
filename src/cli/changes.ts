/** The subcommand `changes`. */
import { sep } from "node:path";
import { changes as review, type Review } from "../project/changes.js";
import type { FileEntries } from "../project/entry.js";
import { type Finding, shownText } from "../project/finding.js";
import { remarksOn } from "../project/summary.js";
import { Refusal } from "../text/refusal.js";
import { withDefaults } from "../tools/options.js";
import { parseArguments } from "./arguments.js";
import { clearProgress, print, printable, say, shownPath, showProgress, STATUS } from "./output.js";
import { workingProject } from "./project.js";

const LISTS = ["code", "removed", "stale"] as const;
const FLAG = { type: "boolean" } as const;

interface Order extends Pick<Review, "list" | "revision"> {
  check: boolean;
  json: boolean;
}

function orderOf(args: string[]): Order {
  const { values, positionals } = parseArguments(args, {
    code: FLAG,
    removed: FLAG,
    stale: FLAG,
    check: FLAG,
    json: FLAG,
  });
  const lists = LISTS.filter((list) => values[list]);
  if (lists.length > 1) throw new Refusal(`--${lists[0]} and --${lists[1]} are two lists; ask for one`);
  if (positionals.length > 2) throw new Refusal("changes takes a revision or a range, and no paths");
  // It would be taken for HEAD, and pass a check, when a variable of CI is not set.
  if (positionals.some((revision) => revision.trim() === "")) throw new Refusal("the revision is empty");
  return {
    list: lists[0] ?? "comments",
    revision: positionals.join(" ") || "HEAD",
    check: values.check === true,
    json: values.json === true,
  };
}

function asLines({ path, entries }: FileEntries<Finding>): string[] {
  const name = shownPath(path);
  return entries.map((finding) => `${printable(`${name}:${finding.row + 1}: ${shownText(finding).trim()}`)}\n`);
}

/** These names are a promise: see docs/command-line.md. */
function asJson({ path, entries }: FileEntries<Finding>): string[] {
  const name = shownPath(path).replaceAll(sep, "/");
  return entries.map(({ row, kind, text, oldText }) =>
    JSON.stringify({ path: name, line: row + 1, kind, text: text.trim(), oldText: oldText ?? null }),
  );
}

export async function changes(args: string[]): Promise<number> {
  const { list, revision, check, json } = orderOf(args);
  const found: FileEntries<Finding>[] = [];
  const summary = await review(
    workingProject(),
    { list, revision, options: withDefaults({}) },
    (files, { done, total }) => {
      for (const file of files) found.push(file);
      showProgress(done, total);
    },
  );
  clearProgress();
  if (!json) await print(found.flatMap(asLines).join(""));
  else await print(found.length > 0 ? `[\n  ${found.flatMap(asJson).join(",\n  ")}\n]\n` : "[]\n");
  for (const remark of remarksOn(summary)) say(remark);
  return check && found.length > 0 ? STATUS.found : STATUS.fine;
}
