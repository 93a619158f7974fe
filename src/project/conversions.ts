/** What git does to a file between the repository and the working tree. */
import { decode } from "../text/bytes.js";
import { inTemporaryFolder } from "./disk.js";
import type { Git } from "./git.js";

export interface Conversion {
  /** It has a clean and a smudge filter. */
  filter: boolean;
  /** Git LFS has its contents. To smudge it may be to download it. */
  lfs: boolean;
  /** `$Id$` is filled in. */
  ident: boolean;
  /** It has a `working-tree-encoding`. */
  encoding: boolean;
  /** Its line ends do not count. */
  lineEnds: boolean;
}

const ATTRIBUTES = ["filter", "ident", "working-tree-encoding", "text", "eol"];

export async function conversionsOf(git: Git, names: readonly string[]): Promise<Map<string, Conversion>> {
  if (names.length === 0) return new Map();
  const [output, autocrlf] = await Promise.all([
    git.run(["check-attr", "-z", "--stdin", ...ATTRIBUTES], names.map((name) => `${name}\0`).join("")),
    git.lineIfAny("config", "--type=bool-or-str", "core.autocrlf"),
  ]);
  // The answer has the name, the attribute and its value, for each of them.
  const values = decode(output)
    .split("\0")
    .filter((_, index) => index % 3 === 2);
  const isOn = (value?: string) => value !== "unspecified" && value !== "unset";
  return new Map(
    names.map((name, index) => {
      const [filter, ident, encoding, text, eol] = values.slice(
        index * ATTRIBUTES.length,
        (index + 1) * ATTRIBUTES.length,
      );
      const lineEnds = text !== "unset" && (isOn(text) || isOn(eol) || autocrlf === "true" || autocrlf === "input");
      return [
        name,
        { filter: isOn(filter), lfs: filter === "lfs", ident: isOn(ident), encoding: isOn(encoding), lineEnds },
      ];
    }),
  );
}

/** A blob as a checkout would write it. With --batch, git would give its size from before the filters. */
export function smudged(git: Git, name: string, id: string): Promise<Buffer | undefined> {
  return git.run(["cat-file", "--filters", `--path=${name}`, id]).catch(() => undefined);
}

/** A file of the working tree as a commit would store it. Nothing is written to the repository. */
export function cleaned(git: Git, name: string): Promise<Buffer | undefined> {
  return inTemporaryFolder(async (folder) => {
    const apart = git.with({ GIT_OBJECT_DIRECTORY: folder });
    const id = await apart.lineIfAny("-c", "core.safecrlf=false", "hash-object", "-w", "--", name);
    return id ? apart.run(["cat-file", "blob", id]) : undefined;
  });
}
