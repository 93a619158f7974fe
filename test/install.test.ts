// The plugin runs outside this checkout, however it was installed.
import { execFileSync, spawnSync } from "node:child_process";
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Editor, NVIM, ROOT } from "./support/editor.js";
import { copyOfPlugin, healthReport } from "./support/host.js";
import { ALL_TESTS, needs } from "./support/programs.js";

const folder = mkdtempSync(join(tmpdir(), "comment pane "));
const repository = join(folder, "comment-pane.nvim");
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
const npm = (cwd, ...args) => run(cwd, "npm", ...args, "--prefer-offline");
const MINUTES = 300_000;
/** Each of these installs all packages anew, so it needs the network. */
const SLOW = { timeout: MINUTES, skip: !ALL_TESTS };
const hasClone = needs("git", join(ROOT, ".git"));

function commit(clone) {
  run(clone, "git", "add", ".");
  run(clone, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "--quiet", "-m", "Test");
}

beforeAll(() => {
  if (!hasClone) return;
  for (const file of run(ROOT, "git", "ls-files", "--cached", "--others", "--exclude-standard").trim().split("\n")) {
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
  }
  run(repository, "git", "init", "--quiet");
  commit(repository);
  if (ALL_TESTS) npm(repository, "ci");
  else cpSync(join(ROOT, "dist"), join(repository, "dist"), { recursive: true });
}, MINUTES);
afterAll(() => rmSync(folder, { recursive: true, force: true }), MINUTES);

async function expectWorking(editor) {
  await editor.open("a.tsx", ["<a>", "  <b />", "</a>"]);
  await editor.type("jgcc", ":CommentPane<CR>", ":silent Comment export<CR>");
  expect([await editor.pane(), existsSync(editor.path("a.tsx.html"))]).toEqual([["", "<b />", ""], true]);
  await editor.stop();
}

/** The .editorconfig and the Ruby need the two kinds of WebAssembly that the build brings along. */
function expectCommandLine(program) {
  writeFileSync(join(folder, ".editorconfig"), "[*.rb]\nmax_line_length = 20\n");
  const how = { cwd: folder, encoding: "utf8", input: "# one two three four five\n" };
  expect(execFileSync(program, ["wrap", "--stdin-filename", "a.rb"], how)).toBe("# one two three four\n# five\n");
}

function installed(name, specifier) {
  const project = join(folder, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), "{}");
  npm(project, "install", specifier);
  expectCommandLine(join(project, "node_modules/.bin/comment-pane"));
  return join(project, "node_modules/comment-pane.nvim");
}

test("from a clone, after :UpdateRemotePlugins", async () => {
  const provider = join(ROOT, "node_modules/neovim/bin/cli.js");
  const editor = await Editor.start({ root: repository });
  await editor.lua("vim.g.node_host_prog, vim.g.loaded_remote_plugins = ...", provider, join(folder, "rplugin.vim"));
  await editor.type(":UpdateRemotePlugins<CR>");
  expect(await editor.messages()).toMatch(/node host registered plugins/);
  expect(await editor.messages()).not.toMatch(/E\d+:|error/i);
  await expectWorking(editor);
});

test("with no `neovim` package for it, :UpdateRemotePlugins complains and does no harm", async () => {
  const editor = await Editor.start({ root: repository });
  const manifest = editor.path("rplugin.vim");
  await editor.lua("vim.g.loaded_remote_plugins, vim.g.path, vim.env.PATH = ..., vim.env.PATH, ''", manifest);
  await editor.type(":UpdateRemotePlugins<CR>", ":let $PATH = g:path<CR>");
  expect(await editor.messages()).toMatch(/Cannot find the "neovim" node package[^]*generated rplugin manifest/);
  await expectWorking(editor);
});

test(":checkhealth notices a stale build and a missing one", async () => {
  const root = copyOfPlugin({ sources: true });
  const report = async () => {
    const editor = await Editor.start({ root });
    await editor.setup({ auto_build: false });
    return healthReport(editor).finally(() => editor.stop());
  };
  appendFileSync(join(root, "src/host/server.ts"), "\n");
  expect(await report()).toMatch(/build is stale[^]*npm run setup/);
  rmSync(join(root, "dist"), { recursive: true });
  expect(await report()).toMatch(/build is missing[^]*npm run setup/);
});

/** Opens a file, which starts the build, and waits until the plugin says that it is done. */
async function expectToBuildItself(editor) {
  await editor.open("first.py", ["x = 1"]);
  await expect.poll(() => editor.said(), { timeout: MINUTES, interval: 200 }).toHaveLength(2);
  expect(await editor.said()).toEqual([expect.stringContaining("building"), expect.stringContaining("built, and")]);
}

test("from a bare clone, and again after a git pull that changes the host", SLOW, async () => {
  const [upstream, clone] = [join(folder, "upstream"), join(folder, "bare clone ü")];
  run(folder, "git", "clone", "--quiet", repository, upstream);
  run(folder, "git", "clone", "--quiet", upstream, clone);
  const useIt = async () => {
    const editor = await Editor.start({ root: clone, env: { npm_config_prefer_offline: "true" } });
    await expectToBuildItself(editor);
    await expectWorking(editor);
  };
  await useIt();
  appendFileSync(join(upstream, "src/host/server.ts"), 'process.title = "pulled";\n');
  commit(upstream);
  run(clone, "git", "pull", "--quiet");
  await useIt();
  expect(readFileSync(join(clone, "dist/server.js"), "utf8")).toContain('"pulled"');
  expect(run(clone, "git", "status", "--porcelain", "--ignored")).toBe("!! dist/\n");
});

test("from the tarball of npm pack", SLOW, async () => {
  const tarball = npm(repository, "pack", "--pack-destination", folder).trim().split("\n").at(-1);
  await expectWorking(await Editor.start({ root: installed("from tarball", join(folder, tarball)) }));
});

test("from npm install of a git URL", SLOW, async () => {
  await expectWorking(await Editor.start({ root: installed("from git", `git+${pathToFileURL(repository)}`) }));
});

test("the hook of pre-commit builds its clone", SLOW, () => {
  const clone = join(folder, "hook");
  run(folder, "git", "clone", "--quiet", repository, clone);
  expectCommandLine(join(clone, "scripts/hook.js"));
});

/** A Neovim with no plugin and folders of its own, or nothing if it is too old for vim.pack. */
async function startForVimPack(name) {
  const env = { XDG_DATA_HOME: join(folder, name, "data"), XDG_CONFIG_HOME: join(folder, name, "config") };
  const editor = await Editor.start({ root: "/nonexistent", env: { ...env, npm_config_prefer_offline: "true" } });
  if (!(await editor.lua("return vim.pack ~= nil"))) return editor.stop();
  await editor.lua("vim.opt.packpath:prepend(vim.fn.stdpath('data') .. '/site')");
  return editor;
}

const ADD = `vim.pack.add({ "${pathToFileURL(repository)}" }, { confirm = false })`;

test("with vim.pack, by one line", SLOW, async (context) => {
  const editor = (await startForVimPack("one line")) ?? context.skip();
  await editor.lua(ADD);
  await expectToBuildItself(editor);
  await expectWorking(editor);
});

test("with vim.pack, and a hook that runs build.lua", SLOW, async (context) => {
  const editor = (await startForVimPack("hook")) ?? context.skip();
  await editor.lua(`vim.api.nvim_create_autocmd("PackChanged", {
      callback = function(event) dofile(event.data.path .. "/build.lua") end,
    })
    ${ADD}
    require("comment-pane").setup({ pane = { layout = "auto" } })`);
  // Here "auto" gives prose: two lines of one paragraph are one line of the pane.
  await editor.open("a.py", [
    "# One paragraph, which is wrapped in the file at the end of a line that is",
    "# full.",
    "x = 1",
  ]);
  await editor.type(":CommentPane<CR>");
  expect(await editor.pane()).toEqual([
    "One paragraph, which is wrapped in the file at the end of a line that is full.",
  ]);
  await editor.type(":CommentPane<CR>");
  await editor.lua("require('comment-pane').setup({ pane = { layout = 'aligned' } })");
  await expectWorking(editor);
});

describe("with npm's ignore-scripts", SLOW, () => {
  const clone = join(folder, "clone");
  const env = { npm_config_ignore_scripts: "true", npm_config_prefer_offline: "true", NVIM_BIN: NVIM };
  const script = (args, more) =>
    spawnSync("npm", ["run", ...args], { cwd: clone, encoding: "utf8", env: { ...process.env, ...env, ...more } });
  beforeAll(() => hasClone && run(folder, "git", "clone", "--quiet", repository, clone));

  test("npm run setup leaves at most 40 MB, also where there was more", async () => {
    mkdirSync(join(clone, "node_modules"));
    writeFileSync(join(clone, "node_modules/of an earlier install"), Buffer.alloc(40 * 2 ** 20, 1));
    expect(script(["setup"])).toMatchObject({ status: 0 });
    expect(parseInt(run(clone, "du", "-sm"))).toBeLessThanOrEqual(40);
    expect(run(clone, "git", "status", "--porcelain")).toBe("");
    await expectWorking(await Editor.start({ root: clone }));
  });

  test("a failed setup says so, and leaves the install working", async () => {
    appendFileSync(join(clone, "src/host/server.ts"), "throw new Error('builds, but does not load');");
    const failed = script(["setup"]);
    run(clone, "git", "checkout", ".");
    expect(failed).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/does not load[^]*was not built.*still in place/),
    });
    expect(parseInt(run(clone, "du", "-sm"))).toBeLessThanOrEqual(40);
    await expectWorking(await Editor.start({ root: clone }));
  });

  test("build.lua reports a failure: as an error to lazy.nvim's coroutine, and else as a message", async () => {
    writeFileSync(join(clone, "package-lock.json"), "damaged");
    const editor = await Editor.start({ root: clone, env });
    const build = join(clone, "build.lua");
    const raised = await editor.lua(
      `local task, ok, why = coroutine.create(loadfile(...))
      repeat ok, why = coroutine.resume(task) until coroutine.status(task) == "dead"
      return not ok and why`,
      build,
    );
    await editor.type(`:luafile ${build}<CR>`);
    run(clone, "git", "checkout", ".");
    const failure = expect.stringMatching(/`npm run setup` failed in [^]*package-lock[^]*still in place/);
    expect([raised, await editor.messages()]).toEqual([failure, failure]);
    await expectWorking(editor);
  });

  test("npm test then installs the rest", () => {
    expect(script(["test", "--", "test/wire.test.ts"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("passed"),
    });
  });

  test("npm start builds what npm ci has not", () => {
    rmSync(join(clone, "dist"), { recursive: true });
    const headless = join(folder, "headless");
    const report = "autocmd VimEnter * echo winnr('$') 'windows' | qall!";
    writeFileSync(headless, `#!/bin/sh\nexec '${NVIM}' --headless --cmd "${report}" "$@"\n`, { mode: 0o755 });
    const { stdout, stderr } = script(["start"], { NVIM_BIN: headless });
    expect(stderr).toContain("2 windows");
    expect(stdout).not.toMatch(/added \d+ packages/);
  });
});
