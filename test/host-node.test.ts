// Which Node runs the host, and shims that misbehave.
import { appendFileSync, cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, expect, test } from "vitest";
import { Editor, ROOT } from "./support/editor.js";
import {
  copyOfPlugin,
  healthReport,
  isRunning,
  letGo,
  shim,
  temporaryFolder,
  WAIT_TO_BE_LET_GO,
  whoToggles,
} from "./support/host.js";

let editor;
afterEach(() => editor.stop());

const RUN_NODE = `exec '${process.execPath}' "$@"`;

const startWith = ({ path }, options) =>
  Editor.start({ env: { PATH: `${dirname(path)}:${process.env.PATH}` }, ...options });

const setPatience = (milliseconds) =>
  editor.lua("require('comment-pane.host.connection').PATIENCE_MILLISECONDS = ...", milliseconds);

test.each([".", "", "node_modules/.bin"])("a project's own `node` is not run for %j in the PATH", async (entry) => {
  editor = await Editor.start({ env: { PATH: `${entry}:${process.env.PATH}` } });
  const planted = shim(RUN_NODE, join(editor.folder, entry, "node"));
  expect(await whoToggles(editor)).toBe("host");
  expect(await healthReport(editor)).toContain("OK Node v");
  expect(planted.runs()).toEqual([]);
});

test("the `node` option takes a path or a name, and a change takes effect at once", async () => {
  const home = temporaryFolder();
  const [byPath, byName] = [shim(RUN_NODE, join(home, "my node")), shim(RUN_NODE, join(home, "bin/nodejs"))];
  editor = await Editor.start({ env: { HOME: home, PATH: `${home}/bin:${process.env.PATH}` } });
  await editor.open("a.py", ["x = 1  # a"]);
  await editor.type(":CommentPane focus<CR>");
  for (const [node, { runs }] of [
    ["~/my node", byPath],
    ["nodejs", byName],
  ]) {
    const before = await editor.hostPid();
    await editor.setup({ node });
    await editor.type("Ab<Esc>");
    await expect.poll(() => isRunning(before)).toBe(false);
    expect(runs()).toEqual([await editor.hostPid()]);
  }
  expect([await editor.lines(), await editor.said()]).toEqual([["x = 1  # abb"], []]);
});

test.each([
  ["./node", /option "node" is not the absolute path of a program: \.\/node/],
  ["/nonexistent/node", /option "node" is not the absolute path of a program: \/nonexistent\/node/],
  ["nonexistent", /`nonexistent` is not on the PATH/],
])("node = %j is refused by name", async (node, reason) => {
  editor = await Editor.start();
  const planted = shim(RUN_NODE, editor.path("node"));
  await editor.setup({ node });
  expect([await whoToggles(editor), await editor.said(), planted.runs()]).toEqual([
    "Neovim",
    [expect.stringMatching(reason)],
    [],
  ]);
  expect(await healthReport(editor)).toMatch(reason);
});

test.each([
  ["a line", "echo 'Now using node v8.0.0'"],
  ["no line end, and bytes that look like a message", String.raw`printf '\033[1m→ \333\377\224\001'`],
  ["a long text on both outputs", "seq 50000; seq 50000 >&2"],
])("a shim may print a banner: %s", async (_, banner) => {
  editor = await startWith(shim(`${banner}\n${RUN_NODE}`));
  expect([await whoToggles(editor), await editor.said()]).toEqual(["host", []]);
  const report = await healthReport(editor);
  expect(report).toContain(`OK Node ${process.version} at ${process.execPath}, through `);
  expect(report).not.toContain("ERROR");
});

test(":checkhealth reports the host's Node, and not the one that a project asks its version manager for", async () => {
  editor = await startWith(shim(`if [ -e .node-version ]; then echo v12.0.0; exit; fi\n${RUN_NODE}`));
  writeFileSync(editor.path(".node-version"), "12\n");
  const report = await healthReport(editor);
  expect(report).toContain(`OK Node ${process.version}`);
  expect(report).not.toContain("ERROR");
});

test.each([
  ["the home folder", () => temporaryFolder()],
  ["some other folder if there is no home", () => "/nonexistent"],
])("the host leaves the plugin's folder free to be replaced, and runs in %s", async (_, makeHome) => {
  const [root, home] = [copyOfPlugin(), makeHome()];
  const noting = shim(`pwd -P > "$0.folder"\n${RUN_NODE}`);
  editor = await Editor.start({ root, env: { HOME: home } });
  await editor.setup({ node: noting.path });
  expect(await whoToggles(editor)).toBe("host");
  const folder = readFileSync(`${noting.path}.folder`, "utf8").trim();
  expect(folder).toBe(existsSync(home) ? home : await editor.eval("fnamemodify(v:progpath, ':h')"));
});

test("a Node that is too old for the host is named as the cause", async () => {
  const root = copyOfPlugin();
  const preload = join(root, "old.cjs");
  writeFileSync(preload, 'Object.defineProperty(process, "version", { value: "v14.0.0" });');
  appendFileSync(join(root, "dist/server.js"), "syntax from the future");
  editor = await startWith(shim(`exec '${process.execPath}' --require '${preload}' "$@"`), { root });
  expect([await whoToggles(editor), await editor.said()]).toEqual([
    "Neovim",
    [expect.stringContaining("Node is v14.0.0: install Node 20")],
  ]);
  expect(await healthReport(editor)).toMatch(/ERROR Node v14.0.0 .* is too old/);
});

test("a shim that fails is quoted, is not run for every key, and is tried again once it has changed", async () => {
  const broken = shim("echo 'No version is set for node' >&2; exit 1");
  editor = await startWith(broken);
  expect([await whoToggles(editor), await whoToggles(editor), broken.runs().length]).toEqual(["Neovim", "Neovim", 1]);
  expect(await editor.said()).toEqual([expect.stringContaining("node did not start (No version is set for node)")]);
  shim(RUN_NODE, broken.path);
  expect(await whoToggles(editor)).toBe("host");
});

test(":checkhealth tries again at once", async () => {
  const mending = shim(`[ -e "$0.mended" ] || exit 1\n${RUN_NODE}`);
  editor = await startWith(mending);
  expect(await whoToggles(editor)).toBe("Neovim");
  writeFileSync(`${mending.path}.mended`, "");
  expect(await healthReport(editor)).not.toContain("ERROR");
  expect(await whoToggles(editor)).toBe("host");
});

test("a shim that hangs is waited for once, and ends with its child", async () => {
  const hanging = shim('sleep 100 & echo $! >> "$0.children"; wait');
  editor = await startWith(hanging);
  await setPatience(300);
  expect([await whoToggles(editor), await whoToggles(editor), await whoToggles(editor)]).toEqual([
    "Neovim",
    "Neovim",
    "Neovim",
  ]);
  expect(await editor.said()).toEqual([expect.stringContaining("node did not start (it did not answer in time)")]);
  await expect.poll(() => [...hanging.runs(), ...hanging.children()].map(isRunning)).toEqual([false, false]);
});

test("a Node that is only slow takes over later, without being waited for", async () => {
  const slow = shim(`${WAIT_TO_BE_LET_GO}\n${RUN_NODE}`);
  editor = await startWith(slow);
  await setPatience(200);
  expect(await whoToggles(editor)).toBe("Neovim");
  await editor.lua("require('comment-pane.host.process').RETRY_AFTER_MILLISECONDS = 0");
  expect(await whoToggles(editor)).toBe("Neovim");
  await expect.poll(() => slow.runs().length).toBe(2);
  // The retry outlasts the patience of the first try.
  await sleep(400);
  await setPatience(3000);
  letGo(slow);
  await expect.poll(() => whoToggles(editor), { timeout: 30_000 }).toBe("host");
  expect([slow.runs().length, (await editor.said()).length]).toEqual([2, 1]);
});

test("a frozen Node under a shim ends with Neovim", async () => {
  const parent = shim(`sh -c 'echo $$ >> "$0"; exec "$@"' "$0.children" '${process.execPath}' "$@"\nexit`);
  editor = await startWith(parent);
  expect(await whoToggles(editor)).toBe("host");
  const [child] = parent.children();
  process.kill(child, "SIGSTOP");
  void editor.nvim.request("nvim_input", [":qall!<CR>"]);
  await expect.poll(() => isRunning(child), { timeout: 15_000 }).toBe(false);
});

test("a plugin that is built while Neovim runs works from the next key on", async () => {
  const root = copyOfPlugin({ built: false });
  editor = await Editor.start({ root });
  expect(await whoToggles(editor)).toBe("Neovim");
  cpSync(join(ROOT, "dist"), join(root, "dist"), { recursive: true });
  expect(await whoToggles(editor)).toBe("host");
});
