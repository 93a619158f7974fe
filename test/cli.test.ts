import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, linkSync, lstatSync, readdirSync, statSync, symlinkSync, watch } from "node:fs";
import { dirname } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { replaceFile } from "../src/cli/replace.js";
import { CLI, workingFolder } from "./support/command-line.js";
import { needs } from "./support/programs.js";

const here = workingFolder();
const LONG = "# one two three four five six seven eight\n";
const WRAPPED = "# one two three four five six\n# seven eight\n";
const said = (...messages) => messages.map((message) => `comment-pane: ${message}\n`).join("");
const many = (count) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`${1000 + n}.py`, LONG]));

test("--help and --version", () => {
  expect(here.run("wrap --help")).toMatchObject({ status: 0, stdout: expect.stringContaining("--stdin-filename") });
  expect(here.run("--version").stdout).toMatch(/^comment-pane \d+\.\d+\.\d+\n$/);
});

test("a mistake gets one line and status 2", () => {
  expect(here.run("warp")).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(/^.*"warp".*\n$/) });
});

test("a folder is checked, then wrapped to its .editorconfig, and what is no code is left", () => {
  const others = { "a.md": LONG, "b.xyzzy": LONG, "c.py": `${LONG}\0`, ".hidden/d.py": LONG };
  here.write({ ".editorconfig": "[*]\nmax_line_length = 30\n", "in/a b.py": `x\n${LONG}`, ...others });
  expect(here.run("wrap --check")).toEqual({
    status: 1,
    stdout: `in/a b.py:2: ${LONG}`,
    stderr: said("skipped 1 binary file"),
  });
  expect(here.run("wrap")).toEqual({ status: 0, stdout: "", stderr: said("changed 1 file, skipped 1 binary file") });
  expect(here.read("in/a b.py")).toBe(`x\n${WRAPPED}`);
  for (const [name, content] of Object.entries(others)) expect(here.read(name)).toBe(content);
});

test("a named file says why it is skipped, and an error lets the others be done", () => {
  here.write({ "a.md": LONG, "-$(b).py": LONG });
  symlinkSync("nowhere", here.path("link.py"));
  expect(here.run("wrap --width 30 -- gone.py a.md link.py -$(b).py")).toEqual({
    status: 2,
    stdout: "",
    stderr: said(
      "gone.py: no such file or directory",
      "a.md: skipped, as it is prose, and not code",
      "link.py: cannot read it: no such file or directory",
      "changed 1 file",
    ),
  });
  expect(here.read("-$(b).py")).toBe(WRAPPED);
});

test("many files are reported in order, whichever thread read them", () => {
  const files = many(1000);
  here.write(files);
  const expected = Object.keys(files).map((name) => `${name}:1: ${LONG}`);
  expect(here.run("wrap --check --width 30")).toEqual({ status: 1, stdout: expected.join(""), stderr: "" });
});

describe("a filter", () => {
  test.each([
    ["wraps", "a.py --width 30", LONG, WRAPPED, 0],
    [
      "gives the whole text back with --lines",
      "a.py --width 30 --lines 3:9",
      `${LONG}x\n${LONG}`,
      `${LONG}x\n${WRAPPED}`,
      0,
    ],
    ["takes the middle of a block", "a.c --width 31", LONG.replace("#", " *"), WRAPPED.replaceAll("#", " *"), 0],
    ["gives back what it does not know", "a.xyzzy --width 30", LONG, LONG, 0],
    ["gives it back after a bad flag", "a.py --width wide", LONG, LONG, 2],
    ["and after a range past the end", "a.py --width 30 --lines 2:3", LONG, LONG, 2],
  ])("%s", (_, args, input, stdout, status) => {
    expect(here.run(`wrap --stdin-filename ${args}`, { input })).toMatchObject({ status, stdout });
  });
});

describe("with git", () => {
  needs("git");

  test("--diff is a patch that gives the same bytes", () => {
    const files = { "a b.py": `x\r\n${LONG.trim()}`, "é.py": Buffer.from(`${LONG}é\n`, "latin1"), "in/real.py": LONG };
    here.write(files);
    symlinkSync("in/real.py", here.path("link.py"));
    const { status, stdout } = here.run(["wrap", "--diff", "--width=30", "a b.py", "é.py", "link.py"], {
      encoding: "buffer",
    });
    expect(status).toBe(1);
    here.write({ patch: stdout });
    here.git("apply", "--whitespace=nowarn", "patch");
    expect(Object.keys(files).map(here.read)).toEqual([
      `x\n${WRAPPED.trim()}`.replaceAll("\n", "\r\n"),
      `${WRAPPED}\ufffd\n`,
      WRAPPED,
    ]);
  });

  test("--since touches new paragraphs and new files, and nothing that git ignores", () => {
    here.write({ "a.py": `${LONG}x\n`, "same.py": LONG, ".gitignore": "ignored.py\n" });
    here.git("init", "--quiet");
    here.git("add", ".");
    here.git("commit", "--message=start");
    here.write({ "a.py": `${LONG}x\n${LONG}`, "new.py": LONG, "ignored.py": LONG });
    expect(here.run("wrap --since HEAD --width 30").status).toBe(0);
    const texts = ["a.py", "same.py", "new.py", "ignored.py"].map(here.read);
    expect(texts).toEqual([`${LONG}x\n${WRAPPED}`, LONG, WRAPPED, LONG]);
    expect(here.run("wrap --since nope")).toMatchObject({ status: 2, stderr: said('unknown revision "nope"') });
  });
});

describe("a file that is replaced", () => {
  test("keeps its mode and its links", () => {
    here.write({ "run.py": LONG, "first.py": LONG, ".elsewhere/real.py": LONG });
    chmodSync(here.path("run.py"), 0o751);
    linkSync(here.path("first.py"), here.path(".elsewhere/second.py"));
    symlinkSync(".elsewhere/real.py", here.path("link.py"));
    linkSync(here.path("first.py"), here.path("third.py"));
    expect(here.run("wrap --width 30").status).toBe(0);
    expect(["run.py", ".elsewhere/second.py", ".elsewhere/real.py"].map(here.read)).toEqual([
      WRAPPED,
      WRAPPED,
      WRAPPED,
    ]);
    expect(statSync(here.path("run.py")).mode & 0o777).toBe(0o751);
    expect(lstatSync(here.path("link.py")).isSymbolicLink()).toBe(true);
  });

  test("is left if somebody has changed it meanwhile", () => {
    here.write({ "a.py": "theirs" });
    expect(() => replaceFile(here.path("a.py"), Buffer.from(LONG), Buffer.from(WRAPPED))).toThrow("has changed");
    expect(here.read("a.py")).toBe("theirs");
  });

  test("stays whole when there is no room, also if it has a second name", () => {
    // It fits in one block of 512 bytes, and does not once it is wrapped.
    const content = LONG + "x".repeat(511 - LONG.length);
    here.write({ "a.py": content, "b.py": content });
    linkSync(here.path("b.py"), here.path("b.link"));
    const script = 'ulimit -f 1; exec "$0" "$1" wrap --width 30 a.py b.py';
    const { status, stderr } = spawnSync("sh", ["-c", script, process.execPath, CLI], { cwd: here.folder });
    expect(String(stderr)).toBe(said("a.py: not written: file too large", "b.py: not written: file too large"));
    expect([status, here.read("a.py"), here.read("b.py")]).toEqual([2, content, content]);
    expect(readdirSync(here.folder).sort()).toEqual(["a.py", "b.link", "b.py"]);
  });

  test("stays whole at CTRL-C", async () => {
    const files = many(2000);
    here.write(files);
    const watcher = watch(here.folder);
    const child = here.start("wrap --width 30");
    await once(watcher, "change");
    watcher.close();
    child.kill("SIGINT");
    expect((await once(child, "close"))[1]).toBe("SIGINT");
    expect(readdirSync(here.folder).sort()).toEqual(Object.keys(files));
    expect(new Set(Object.keys(files).map(here.read))).toEqual(new Set([WRAPPED, LONG]));
  });
});

test("what the user may not read or write is named", () => {
  here.write({ "locked/a.py": LONG, "read-only.py": LONG, "secret.py": LONG, "shut/a.py": LONG });
  const modes = { "locked/a.py": 0o666, locked: 0o555, "read-only.py": 0o444, "secret.py": 0, shut: 0 };
  for (const [name, mode] of Object.entries(modes)) chmodSync(here.path(name), mode);
  // Nothing stops root, and another user may not be able to read the checkout.
  const filter = (path) => !path.includes("tree-sitter-");
  cpSync(dirname(CLI), here.path(".dist"), { recursive: true, filter });
  here.write({ ".dist/package.json": '{ "type": "module" }' });
  const user = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
  const { status, stderr } = here.run("wrap --width 30", { program: here.path(".dist/cli.js"), ...user });
  for (const name of ["locked", "shut"]) chmodSync(here.path(name), 0o755);
  expect([status, stderr]).toEqual([
    2,
    said(
      "shut: cannot read this folder",
      "locked/a.py: not written: its folder cannot be written: permission denied",
      "read-only.py: not written: permission denied",
      "secret.py: cannot read it: permission denied",
    ),
  ]);
});

test("a reader that has gone is no error", async () => {
  here.write(many(3));
  const child = here.start("wrap --check --width 30");
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "close")]);
  expect([status, stderr]).toEqual([1, ""]);
});
