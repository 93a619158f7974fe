// The arguments of :Comment grep and changes, and paths as they are typed on each system.
import { posix, win32 } from "node:path";
import { expect, test } from "vitest";
import { completedPaths, namesCurrentFile, pathsOf } from "../../src/host/project/paths.js";
import { parseCommand } from "../../src/tools/command.js";
import { completions } from "../../src/tools/completion.js";

test.each([
  ["in=code /a b/ my\\ lib src", { code: true, pattern: "a b", paths: ["my lib", "src"] }],
  ["/a[/]b\\/c[/ lib", { code: false, pattern: "a[/]b\\/c[", paths: ["lib"] }],
  ["in=comments kind=stale", { code: false, pattern: "kind=stale", paths: [] }],
  ["// src\\lib C:\\work\\a.py \\\\server\\share", { paths: ["src\\lib", "C:\\work\\a.py", "\\\\server\\share"] }],
])("grep %s", (args, expected) => {
  expect(parseCommand(`grep ${args}`).grep).toMatchObject(expected);
});

test.each([
  ["", "comments", "HEAD"],
  ["in=code main@{2 days ago}", "code", "main@{2 days ago}"],
  ["kind=removed main...", "removed", "main..."],
  ["in=comments kind=stale", "stale", "HEAD"],
])("changes %s", (args, list, revision) => {
  expect(parseCommand(`changes ${args}`).changes).toEqual({ list, revision });
});

test.each([
  ["changes kind=old", 'bad value "old" for kind; use removed or stale'],
  ["changes in=code kind=stale", "use in=code or kind=stale, and not both"],
  ["changes kind=stale kind=removed", "give only one kind="],
  ["changes main kind=stale", "kind=stale goes before the revision"],
  ["hide all", 'unknown argument "all"; use on, off, collapse'],
  [`grep /${"[a]".repeat(60)}`, "has no closing slash"],
])("%s is refused", (args, message) => {
  expect(() => parseCommand(args)).toThrow(message);
});

test.each([
  ["changes k", ["kind=removed", "kind=stale"], "revisions"],
  ["changes kind=stale ", [], "revisions"],
  ["changes main ", [], undefined],
  ["grep a my\\ l", [], "paths"],
  ["hide o", ["on", "off"], undefined],
  ["export ", [], "files"],
])("completing %j", (args, words, more) => {
  const found = completions(args);
  expect([found.words, found.more]).toEqual([words, more]);
});

/** A machine with these files, each named from the working folder or from the root. */
function machineWith(path, home, names) {
  const full = (name) => path.resolve(path === win32 ? "C:\\work" : "/work", name);
  const files = names.map(full);
  const under = (name) => files.filter((file) => file.startsWith(path.join(full(name), "/")));
  return {
    path,
    home,
    exists: (name) => files.includes(full(name)) || under(name).length > 0,
    isFolder: (name) => under(name).length > 0,
    namesIn: (name) => [...new Set(under(name).map((file) => path.relative(full(name), file).split(path.sep)[0]))],
  };
}

const windows = machineWith(win32, "C:\\Users\\me", [
  "src\\Main.c",
  "src\\my lib\\a.c",
  "src\\.hidden",
  "test\\a.c",
  "C:\\Users\\me\\notes\\a.c",
]);
const unix = machineWith(posix, "/home/me", ["a\\b.c", "src/a.c", "%", "/home/me/a.c"]);

test.each([
  ["src\\", ["src\\Main.c", "src\\my\\ lib\\"]],
  ["src/m", ["src/Main.c", "src/my\\ lib/"]],
  ["src\\my\\ l", ["src\\my\\ lib\\"]],
  ["src\\my\\ lib\\", ["src\\my\\ lib\\a.c"]],
  ["src\\.", ["src\\.hidden"]],
  ["~\\n", ["~\\notes\\"]],
  ["C:\\U", ["C:\\Users\\"]],
])("on Windows, %s is completed", (typed, expected) => {
  expect(completedPaths(typed, windows, true)).toEqual(expected);
});

test.each([
  ["~\\notes", ["C:\\Users\\me\\notes"]],
  ["src\\my lib", ["src\\my lib"]],
  ["src test", ["src\\", "test"]],
  ["src\\my lib test", ["src\\my lib\\", "test"]],
  ["no such", ["no such"]],
])("on Windows, the word %s names its paths", (word, expected) => {
  expect(pathsOf(word, windows)).toEqual(expected);
});

test("elsewhere, a backslash is a part of a name, and case counts", () => {
  expect(completedPaths("a\\", unix, false)).toEqual(["a\\b.c"]);
  expect(completedPaths("S", unix, false)).toEqual([]);
  expect(["~/a.c", "~\\a.c", "src a"].flatMap((word) => pathsOf(word, unix))).toEqual([
    "/home/me/a.c",
    "~\\a.c",
    "src a",
  ]);
  expect(["%", "%:h", "%a"].map((word) => namesCurrentFile(word, unix))).toEqual([false, true, false]);
});
