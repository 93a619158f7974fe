// The names of a project's files, where case does not count or git spells them in another way than the disk.
import { linkSync } from "node:fs";
import { expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";
import { needs } from "./support/programs.js";
import { projectIn } from "./support/project.js";

needs("git");
const editor = sharedEditor();
const project = projectIn(editor);
const { commit, found, write } = project;

test("'fileignorecase' counts for the filetype of a file that is not open", async () => {
  write({ "A.KILN": ["x = 1 -- tray"] });
  await editor.command("autocmd BufRead *.kiln setfiletype lua");
  expect(await found("grep tray")).toEqual([]);
  await editor.command("set fileignorecase");
  expect(await found("grep tray")).toEqual(["A.KILN:1"]);
  await editor.command("set fileignorecase& | autocmd! BufRead *.kiln");
});

// A hard link gives one file two spellings, as the file systems of Windows and macOS do.
test.runIf(process.platform === "linux").each([
  ["Tray.py", "tray.py"],
  ["caf\u00e9.py", "cafe\u0301.py"],
])("a buffer stands in for git's %s when it was opened as %s", async (gits, opened) => {
  commit({ [gits]: ["a = 1"] });
  write({ ".git/info/exclude": [opened] });
  linkSync(project.path(gits), project.path(opened));
  await editor.command(`edit ${opened} | call setline(2, '# Unsaved.')`);
  expect(await found("grep Unsaved")).toEqual([`${opened}:2`]);
  expect(await found("changes")).toEqual([`${opened}:2`]);
});
