// :Comment changes
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, sharedEditor } from "./support/editor.js";
import { needs } from "./support/programs.js";
import { projectIn } from "./support/project.js";

needs("git");
const editor = sharedEditor();
const project = projectIn(editor);
const { commit, found, git, write } = project;

/** Commits the first text of each file, and then writes the second. */
function change(files) {
  const version = (index) => Object.fromEntries(Object.entries(files).map(([name, texts]) => [name, texts[index]]));
  commit(version(0));
  write(version(1));
}

test("a comment that is new or reworded is listed, and no other", async () => {
  change({
    "copied.py": [
      ["a = 1", "# Stop.", "b = 2"],
      ["# Stop.", "a = 1", "# Stop.", "b = 2"],
    ],
    "crlf.py": ["# Stop.\r\n", "# Stop.\n"],
    "deleted.py": [["a = 1  # one"], ["a = 1"]],
    "directive.py": [["import a"], ["import a  # noqa"]],
    "merged.py": [
      ["# One.", "a = 1", "# Two."],
      ["# One.", "# Two."],
    ],
    "moved.py": [
      ["# Moves each", "# parcel.", "a = 1", "# Stops."],
      ["if a:", "    # Stops.", "# Moves each parcel."],
    ],
    "restyled.c": [
      ["// > Moves each", "// > parcel."],
      ["/*", " * > Moves each parcel.", " */"],
    ],
    "reworded.py": [
      ["a = 1", "# Moves a", "# part."],
      ["a = 2", "# Moves", "# apart.", "b = 2  # twice"],
    ],
    "split.py": [
      ["# One.", "# Two."],
      ["# One.", "a = 1", "# Two."],
    ],
  });
  write({ "un tracked é.go": ["package c", "// New."] });
  expect(await found("changes")).toEqual(["copied.py:1", "reworded.py:2", "reworded.py:4", "un tracked é.go:2"]);
  expect((await project.items())[1]).toMatchObject({ text: "Moves apart. (was: Moves a part.)", end_lnum: 3 });
  expect(await editor.said()).toEqual(["comment-pane: 4 changed comments in 3 files"]);
});

test("with in=code, each change is listed unless it touched only comments", async () => {
  change({
    "blank.py": [
      ["a = 1", "b = 2"],
      ["a = 1", "", "# New.", "b = 2"],
    ],
    "deleted.py": [
      ["a = 1", "b = 2", "c = 3"],
      ["a = 1", "c = 3"],
    ],
    "directive.py": [["import a"], ["import a  # noqa"]],
    "gone.py": [["a = 1"], []],
    "indented.py": [
      ["if a:", "    b  # one", "c  # two"],
      ["if a:", "    b", "    c  # two"],
    ],
    "inline.c": [
      ["f(a /* one */, b);", "int c /* two", "*/ = 1;"],
      ["f(a, b);", "int c = 1;"],
    ],
    "mixed.py": [
      ["a = 1  # one", "b = 2", "c = 3"],
      ["a = 1  # just one", "b = 3", "c = 4"],
    ],
    "string.py": [
      ['a = "x y"  # one', 'b = """', '"""'],
      ['a = "x  y"', 'b = """', "", '"""'],
    ],
  });
  rmSync(project.path("gone.py"));
  const expected = [
    "deleted.py:2",
    "directive.py:1",
    "gone.py:1",
    "indented.py:3",
    "mixed.py:2",
    "string.py:1",
    "string.py:3",
  ];
  expect(await found("changes in=code")).toEqual(expected);
  const [deleted, , gone, , mixed] = await project.items();
  expect([deleted.text, gone.valid, mixed.end_lnum]).toEqual(["deleted: b = 2", 0, 3]);
});

test("on this project's files, gqG changes no comment and kill no code", async () => {
  for (const name of ["src/text", "examples", "lua/comment-pane/base"]) {
    cpSync(join(ROOT, name), project.folder, { recursive: true });
  }
  commit({});
  const inEachFile = async (command) => {
    await editor.command("cclose | args *");
    await editor.command(`silent argdo execute '${command}' | update`);
    expect(git("diff", "--name-only").toString().split("\n").length).toBeGreaterThan(8);
  };
  await inEachFile("setlocal textwidth=50 | normal gggqG");
  expect(await found("changes")).toEqual([]);
  await inEachFile("%Comment kill");
  // Its doc comment held an example, which runs as a test.
  expect(await found("changes in=code")).toEqual(["retry.rs:3"]);
  git("checkout", "retry.rs");
  await editor.command("bwipeout! retry.rs");
  expect(await found("changes in=code")).toEqual([]);
  expect(await editor.said()).toEqual(["comment-pane: no changes of code"]);
});

test("a branch is compared with where it began, through renames, buffers, a worktree and a subfolder", async () => {
  const old = ["# One.", "a = 1", "b = 2", "c = 3"];
  commit({ "a.py": old, "b.py": ["# Two."], "lib/c.py": ["c = 1"] });
  git("worktree", "add", "-b", "topic", "tree");
  write({ "b.py": ["# Two, on main."] });
  git("commit", "--all", "--message=on main");
  git("-C", "tree", "mv", "a.py", "renamed.py");
  commit({ "tree/renamed.py": [...old, "# Added."] }, "tree");
  await editor.command("cd tree/lib | edit c.py | call setline(2, '# Unsaved.')");
  expect(await found("changes")).toEqual(["c.py:2"]);
  expect(await found("changes main...")).toEqual(["c.py:2", `${project.path("tree/renamed.py")}:5`]);
  expect(await editor.eval("getcompletion('Comment changes ', 'cmdline')")).toEqual([
    "in=code",
    "HEAD",
    "main",
    "topic",
  ]);
});

test("a submodule is compared with its own commit, and a binary file is counted", async () => {
  commit({ "sub/a.py": ["# One."] }, "sub");
  commit({ "a.png": "\0" });
  commit({ "sub/a.py": ["# One.", "", "# Two."] }, "sub");
  write({ "sub/b.py": Buffer.from("\ufeff# Three.\r\n", "utf16le"), "a.png": "\0\0" });
  expect(await found("changes")).toEqual(["sub/a.py:3", "sub/b.py:1"]);
  expect(await editor.said()).toEqual(["comment-pane: 2 changed comments in 2 files; skipped 1 binary"]);
});

test("before the first commit all is new, and bad input gets one message", async () => {
  const said = (args) => found(args).then(() => editor.said());
  write({ "a.py": ["# One."], "b.py": ["# Two."] });
  expect(await said("changes")).toEqual(["comment-pane: the working folder is not in a git repository"]);
  git("init");
  git("add", "a.py");
  expect(await found("changes")).toEqual(["a.py:1", "b.py:1"]);
  commit({});
  for (const revision of ["nowhere", "--output=ran"]) {
    expect(await said(`changes ${revision}`)).toEqual([`comment-pane: unknown revision "${revision}"`]);
  }
  editor.isSpoiled = true;
  await editor.setup({ node: process.execPath });
  await editor.command("let $PATH = ''");
  expect(await said("changes")).toEqual(["comment-pane: git is not on the PATH"]);
  expect(await said("grep One")).toEqual([expect.stringMatching(/1 match in 1 file; git is not on the PATH/)]);
});

test("the manual's recipe trims the comments that a branch added", async () => {
  commit({ "a.py": ["# Old.", "a = 1"] });
  git("switch", "--create", "topic");
  commit({ "a.py": ["# Old.", "a = 1", "# Says", "# nothing.", "b = 2  # why", "c = 3  # three"] });
  await found("changes main...");
  await editor.type(":cfirst<CR>", "dac", ":cnext<CR>", ":cnext<CR>", "dac", ":wall<CR>");
  expect(await editor.eval("readfile('a.py')")).toEqual(["# Old.", "a = 1", "b = 2  # why", "c = 3"]);
});
