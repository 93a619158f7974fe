// A review sees what git diff sees. It is run in Neovim where buffers have a part.
import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { workingProject } from "../src/cli/project.js";
import { changes } from "../src/project/changes.js";
import { shownText } from "../src/project/finding.js";
import { ROOT, sharedEditor } from "./support/editor.js";
import { needs } from "./support/programs.js";
import { projectIn } from "./support/project.js";

needs("git");
const editor = sharedEditor();
const project = projectIn(editor);
const { commit, found, git, path, write } = project;

function run(...args) {
  const command = [join(ROOT, "dist/cli.js"), "changes", ...args];
  return spawnSync(process.execPath, command, { cwd: project.folder, encoding: "utf8" });
}

/** What the command line would print, without the time that it takes to start. */
async function listed(list = "comments", revision = "HEAD") {
  const lines = [];
  const review = { list, revision, options: { tabstop: 8 } };
  await changes({ ...workingProject(), folder: project.folder }, review, (found) => {
    for (const { path, entries } of found) {
      lines.push(...entries.map((entry) => `${relative(project.folder, path)}:${entry.row + 1}: ${shownText(entry)}`));
    }
  });
  return lines;
}

test("the four lists are the same in Neovim and on the command line", async () => {
  commit({
    "a.py": ["# Three tries.", "tries = 3", "", "# In grams.", "limit = 5", "# Never zero.", "size = 1"],
    "b.py": ["b = 1", "# Moves out.", "c = 2"],
    "gone.py": ["# With its file.", "import os"],
  });
  write({
    "a.py": ["# Three tries.", "tries = 4", "", "# In kilos.", "limit = 5", "size = 1", "# Moves out."],
    "b.py": ["b = 1", "c = 2"],
  });
  rmSync(path("gone.py"));
  for (const [key, flags, expected] of [
    ["", [], ["a.py:4: In kilos. (was: In grams.)", "a.py:7: Moves out."]],
    ["kind=removed", ["--removed"], ["a.py:6: Never zero.", "gone.py:1: With its file."]],
    ["kind=stale", ["--stale"], ["a.py:1: Three tries."]],
    ["in=code", ["--code"], ["a.py:2: tries = 4", "gone.py:1: deleted: import os"]],
  ]) {
    await found(`changes ${key}`);
    expect((await project.items()).map(({ name, lnum, text }) => `${name}:${lnum}: ${text}`)).toEqual(expected);
    expect(run(...flags).stdout).toBe(`${expected.join("\n")}\n`);
  }
  expect(JSON.parse(run("--json").stdout)).toEqual([
    { path: "a.py", line: 4, kind: "reworded", text: "In kilos.", oldText: "In grams." },
    { path: "a.py", line: 7, kind: "added", text: "Moves out.", oldText: null },
  ]);
});

test("--check tells by its status, and bad input gets one line", () => {
  commit({ "a.py": ["a = 1"] });
  write({ "a.py": ["a = 1  # one"] });
  expect(run("--code", "--check", "--json")).toMatchObject({ status: 0, stdout: "[]\n", stderr: "" });
  expect([run("--check").status, run().status]).toEqual([1, 0]);
  for (const [args, message] of [
    [["main..nowhere"], 'unknown revision "nowhere"'],
    [[""], "the revision is empty"],
    [["--code", "--stale"], "--code and --stale are two lists; ask for one"],
  ]) {
    expect(run(...args)).toMatchObject({ status: 2, stdout: "", stderr: `comment-pane: ${message}\n` });
  }
});

test("what is not text in a known language is code", async () => {
  const same = ["# One.", "a = 1"];
  commit({
    "bom.py": same,
    "crlf.sh": same,
    "latin.py": Buffer.from('a = "é"\n', "latin1"),
    "mode.sh": same,
    "old name.py": ["b = 2"],
    "open.c": ["/* a", "b"],
    "picture.png": "\0a",
    "unknown.kiln": ["# a", "b"],
  });
  symlinkSync("bom.py", path("link"));
  commit({});
  write({
    "__init__.py": "",
    "bom.py": "\ufeff# One.\na = 1\n",
    "crlf.sh": "# One.\r\na = 1\r\n",
    "latin.py": ['a = "é"'],
    "open.c": ["/* a", "c"],
    "picture.png": "\0b",
    "unknown.kiln": ["# a", "", "b"],
  });
  chmodSync(path("mode.sh"), 0o755);
  rmSync(path("link"));
  symlinkSync("mode.sh", path("link"));
  renameSync(path("old name.py"), path("renamed.py"));
  commit({ "vendor/a.py": same }, "vendor");
  expect(await listed("code")).toEqual([
    "__init__.py:1: new file",
    "bom.py:1: encoding changed from utf-8 to utf-8-bom",
    "crlf.sh:1: line ends changed from LF to CRLF",
    "latin.py:1: encoding changed from latin1 to utf-8",
    "link:1: the link leads elsewhere",
    "mode.sh:1: mode changed from 644 to 755",
    "open.c:2: c",
    "picture.png:1: changed: a binary file",
    "renamed.py:1: renamed from old name.py",
    "unknown.kiln:2: ",
    "vendor:1: an untracked repository",
  ]);
  expect(run().stderr).toContain("skipped the untracked repository vendor");
});

test("an unstaged rename is found, and the repository is left as it was", async () => {
  const lines = ["# Three tries.", "tries = 3", "limit = 5", "size = 100"];
  commit({ "a.py": lines });
  rmSync(path("a.py"));
  write({ "lib/b.py": [...lines, "# New."] });
  const state = () => [readFileSync(path(".git/index")), git("count-objects")];
  const before = state();
  expect([await listed(), await listed("removed")]).toEqual([["lib/b.py:5: New."], []]);
  expect(state()).toEqual(before);
});

test("filters, encodings and line ends are git's", async () => {
  git("init");
  git("config", "filter.pad.clean", "sed 's/^/padded /'");
  git("config", "filter.pad.smudge", "sed 's/^padded //'");
  const version = (count) => {
    const text = `# Três.\na = ${count}\n${count > 1 ? "\n# New.\n" : ""}`;
    return { "crlf.py": text.replaceAll("\n", "\r\n"), "filter.py": text, "wide.py": Buffer.from(text, "utf16le") };
  };
  const attributes = ["crlf.py text", "filter.py filter=pad", "wide.py working-tree-encoding=UTF-16LE"];
  commit({ ".gitattributes": attributes, ...version(1) });
  write(version(2));
  const each = (line, text = "") => ["crlf", "filter", "wide"].map((name) => `${name}.py:${line}${text}`);
  expect(await listed("code")).toEqual(each(2, ": a = 2"));
  await editor.command("edit wide.py");
  expect(await found("changes")).toEqual(each(4));
  commit({});
  expect(await listed("comments", "HEAD^!")).toEqual(each(4, ": New."));
});

test("the old side of a buffer is read in the buffer's encoding", async () => {
  commit({ "a.py": Buffer.from("# \xf2\xf0\xe8\na = 1\n# \xe4\xe2\xe0\nb = 2\n", "latin1") });
  await editor.command("edit ++enc=cp1251 a.py | call setline(2, ['a = 3', '# один'])");
  await found("changes");
  expect((await project.items()).map(({ text }) => text)).toEqual(["один (was: два)"]);
});

test("a range ends at its second revision, and a file outside a sparse checkout is read from git", async () => {
  commit({ "in/a.py": ["a = 1"], "out/b.py": ["# Old.", "b = 1"] });
  git("switch", "--create", "topic");
  commit({ "in/a.py": ["# One.", "a = 1"], "out/b.py": ["# Old.", "b = 2"] });
  git("switch", "main");
  commit({ "c.py": ["# On main."] });
  git("switch", "topic");
  git("sparse-checkout", "set", "in");
  expect(await listed("code", "main...")).toEqual(["out/b.py:2: b = 2"]);
  expect(await found("changes main...HEAD")).toEqual(["in/a.py:1"]);
  expect((await project.items())[0].valid).toBe(1);

  write({ "in/a.py": ["# Uncommitted.", "a = 1"] });
  for (const range of ["main...HEAD", "main..HEAD", "main..", "main topic"]) {
    expect(await listed("comments", range)).toEqual(["in/a.py:1: One."]);
  }
  expect([await listed("removed", "main.."), await listed("removed", "main...HEAD")]).toEqual([
    ["c.py:1: On main."],
    [],
  ]);
  // Or :cdo would change lines that are not the listed ones.
  await found("changes main...HEAD");
  expect((await project.items())[0].valid).toBe(0);
});

test("a submodule is compared between the commits that a range gives it", async () => {
  commit({ "sub/a.py": ["a = 1"] }, "sub");
  commit({});
  commit({ "sub/a.py": ["a = 1  # one"] }, "sub");
  commit({});
  expect([await listed("comments", "HEAD^!"), await listed("code", "HEAD^!")]).toEqual([["sub/a.py:1: one"], []]);
  rmSync(path("sub/.git"), { recursive: true });
  expect(await listed("code", "HEAD^!")).toEqual(["sub:1: the submodule's commits are not here to compare"]);
});

test("buffers that are loaded but not modified hide no change of code", async () => {
  commit({ "a.sh": ["a"], "b.py": ["b = 1"], "c.lua": ["c = 1"] });
  await editor.command("set noautoread | edit a.sh | edit b.py | enew");
  chmodSync(path("a.sh"), 0o755);
  write({ "b.py": ["b = 2"], "c.lua": ["c = 1 -- one"] });
  await found("changes in=code");
  expect((await project.items()).map(({ name, text }) => `${name}: ${text}`)).toEqual([
    "a.sh: mode changed from 644 to 755",
    "b.py: the file has changed since its buffer was read",
  ]);
  editor.isSpoiled = true;
});
