// The plugin runs outside this checkout, however it was installed.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { Editor, ROOT } from "./support/editor.js";

const folder = mkdtempSync(join(tmpdir(), "comment pane "));
const repository = join(folder, "comment-pane.nvim");
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
const npm = (cwd, ...args) => run(cwd, "npm", ...args, "--prefer-offline");
const SLOW = 300_000;

beforeAll(() => {
  for (const file of run(ROOT, "git", "ls-files", "--cached", "--others", "--exclude-standard").trim().split("\n")) {
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
  }
  run(repository, "git", "init", "--quiet");
  run(repository, "git", "add", ".");
  run(
    repository,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--quiet",
    "-m",
    "Test",
  );
  npm(repository, "ci");
}, SLOW);
afterAll(() => rmSync(folder, { recursive: true, force: true }));

async function expectWorking(editor) {
  await editor.open("a.tsx", ["<a>", "  <b />", "</a>"]);
  await editor.type("jgcc", ":CommentPane<CR>", ":silent Comment export<CR>");
  expect([await editor.pane(), existsSync(editor.path("a.tsx.html"))]).toEqual([["", "<b />", ""], true]);
  await editor.stop();
}

function installed(name, specifier) {
  const project = join(folder, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), "{}");
  npm(project, "install", specifier);
  return join(project, "node_modules/comment-pane.nvim");
}

test("from a clone, after :UpdateRemotePlugins", async () => {
  const provider = join(repository, "node_modules/neovim/bin/cli.js");
  const editor = await Editor.start({ root: repository });
  await editor.lua("vim.g.node_host_prog, vim.g.loaded_remote_plugins = ...", provider, join(folder, "rplugin.vim"));
  await editor.type(":UpdateRemotePlugins<CR>");
  expect(await editor.messages()).toMatch(/node host registered plugins/);
  expect(await editor.messages()).not.toMatch(/E\d+:|error/i);
  await expectWorking(editor);
});

test(":checkhealth notices a stale build and a missing one", async () => {
  const report = async () => {
    const editor = await Editor.start({ root: repository });
    await editor.command("checkhealth comment-pane");
    return (await editor.lines(0).finally(() => editor.stop())).join("\n");
  };
  utimesSync(join(repository, "dist/server.js"), 1, 1);
  expect(await report()).toMatch(/build is stale[^]*npm ci/);
  rmSync(join(repository, "dist"), { recursive: true });
  expect(await report()).toMatch(/build is missing[^]*npm ci/);
});

test("from the tarball of npm pack", { timeout: SLOW }, async () => {
  const tarball = npm(repository, "pack", "--pack-destination", folder).trim().split("\n").at(-1);
  await expectWorking(await Editor.start({ root: installed("from tarball", join(folder, tarball)) }));
});

test("from npm install of a git URL", { timeout: SLOW }, async () => {
  await expectWorking(await Editor.start({ root: installed("from git", `git+${pathToFileURL(repository)}`) }));
});

test("with vim.pack, by the lines in the README", { timeout: SLOW }, async (context) => {
  const editor = await Editor.start({
    root: "/nonexistent",
    env: { XDG_DATA_HOME: join(folder, "data"), XDG_CONFIG_HOME: join(folder, "config") },
  });
  if (!(await editor.lua("return vim.pack ~= nil"))) return editor.stop().then(() => context.skip());
  const readme = run(ROOT, "cat", "README.md");
  const lines = /```lua\n([^`]*vim\.pack\.add[^`]*)```/.exec(readme)[1];
  await editor.lua("vim.opt.packpath:prepend(vim.fn.stdpath('data') .. '/site')");
  await editor.lua(lines.replace('"URL" })', `"${pathToFileURL(repository)}" }, { confirm = false })`));
  await expectWorking(editor);
});
