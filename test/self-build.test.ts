// The plugin builds itself when its build is missing or stale. Only npm is a stand-in here; install.test.ts has the real one.
import {
  appendFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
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
import { fakeNpm } from "./support/npm.js";

const BUILDING = "comment-pane: building itself; gc and gq are Neovim's until then";
const BUILT = "comment-pane: built, and ready";
const eventually = (read) => expect.poll(read, { timeout: 60_000 });

async function start(root, env) {
  const editor = await Editor.start({ root, env });
  onTestFinished(() => editor.stop());
  return editor;
}

/** What the plugin has said, once any prompt has been answered. */
const said = (editor) => () => editor.settle().then(() => editor.said());

const bareClone = () => copyOfPlugin({ sources: true, built: false });

/** A clone that was built and then updated. The changed file is the older one. */
function updatedClone() {
  const root = copyOfPlugin({ sources: true });
  const changed = join(root, "src/host/server.ts");
  appendFileSync(changed, 'process.title = "updated";\n');
  utimesSync(changed, 1, 1);
  return root;
}

const bundle = (root) => readFileSync(join(root, "dist/server.js"), "utf8");
const leftovers = (root) => readdirSync(root).filter((name) => /^\.build-|^node_modules$/.test(name));

/** Has Node run this code before any script. */
function nodeWith(code) {
  const node = shim(`exec '${process.execPath}' --require "$0.cjs" "$@"`);
  writeFileSync(`${node.path}.cjs`, code);
  return node.path;
}

test("a bare clone builds itself; gc and gq are Neovim's meanwhile, and the pane opens afterwards", async () => {
  const [root, npm] = [bareClone(), fakeNpm(WAIT_TO_BE_LET_GO)];
  const editor = await start(root, npm.env);
  await editor.open("a.lua", ["a", "b", "c"]);
  await editor.type("gcj", "gqj", "GgcA<Esc>");
  expect(await editor.lines()).toEqual(["-- a b", "c"]);
  await editor.type(":messages clear<CR>", ":CommentPane flow<CR>");
  expect([await editor.said(), await editor.pane()]).toEqual([[BUILDING], undefined]);
  letGo(npm);
  await eventually(() => editor.pane()).toEqual(["a b", ""]);
  expect([await editor.lines(), await editor.said()]).toEqual([
    ["-- a b", "c"],
    [BUILDING, BUILT],
  ]);
  expect(npm.arguments()).toEqual(expect.arrayContaining(["ci", "--omit=dev", "--ignore-scripts"]));
  expect([npm.runs().length, leftovers(root)]).toEqual([1, []]);
  expect(await healthReport(editor)).toContain("build is up to date");
});

test("two editors that start at once after an update make one build, and neither runs the old one", async () => {
  const [root, npm] = [updatedClone(), fakeNpm(WAIT_TO_BE_LET_GO)];
  const editors = await Promise.all([start(root, npm.env), start(root, npm.env)]);
  expect(await Promise.all(editors.map(whoToggles))).toEqual(["Neovim", "Neovim"]);
  // This one asks for the pane, and thinks better of it.
  await editors[0].type(":CommentPane<CR>", ":CommentPane close<CR>");
  letGo(npm);
  await eventually(said(editors[0])).toContain(BUILT);
  await eventually(said(editors[1])).toEqual([BUILDING, BUILT]);
  expect(await editors[0].pane()).toBeUndefined();
  expect(await Promise.all(editors.map(whoToggles))).toEqual(["host", "host"]);
  expect([npm.runs().length, bundle(root).includes('"updated"')]).toEqual([1, true]);
});

test("a copy with its build is fresh, whatever the times of its files and an editor's litter", async () => {
  const [root, npm] = [copyOfPlugin({ sources: true }), fakeNpm()];
  utimesSync(join(root, "dist/server.js"), 1, 1);
  for (const name of [".server.ts.swp", "server.ts~"]) writeFileSync(join(root, "src/host", name), "");
  const editor = await start(root, npm.env);
  expect([await whoToggles(editor), await editor.said()]).toEqual(["host", []]);

  // The build still goes with the Lua that this Neovim has loaded.
  appendFileSync(join(root, "src/host/server.ts"), "\n");
  process.kill(await editor.hostPid(), "SIGKILL");
  expect([await whoToggles(editor), await editor.said(), npm.runs()]).toEqual(["host", [], []]);
  expect(await healthReport(editor)).toContain("build is stale");
});

test("quitting ends a build and leaves the last good one, and the next editor builds and clears up", async () => {
  const [root, npm] = [updatedClone(), fakeNpm(WAIT_TO_BE_LET_GO)];
  const before = bundle(root);
  const first = await start(root, npm.env);
  await first.open("a.py", ["a"]);
  await eventually(() => npm.runs().length).toBe(1);
  void first.nvim.request("nvim_input", [":qall!<CR>"]);
  await eventually(() => isRunning(npm.runs()[0])).toBe(false);
  expect([bundle(root) === before, leftovers(root).length]).toEqual([true, 1]);

  letGo(npm);
  const second = await start(root, npm.env);
  await second.open("a.py", ["a"]);
  await eventually(said(second)).toEqual([BUILDING, BUILT]);
  expect([await whoToggles(second), leftovers(root)]).toEqual(["host", []]);
});

test("a developer's packages are used if they are complete, and left alone in any case", async () => {
  const [complete, partial, npm] = [updatedClone(), updatedClone(), fakeNpm()];
  symlinkSync(join(ROOT, "node_modules"), join(complete, "node_modules"));
  mkdirSync(join(partial, "node_modules/mine"), { recursive: true });
  for (const [root, installs] of [
    [complete, 0],
    [partial, 1],
  ]) {
    const editor = await start(root, npm.env);
    await editor.open("a.py", ["a"]);
    await eventually(said(editor)).toEqual([BUILDING, BUILT]);
    expect(npm.runs().length).toBe(installs);
  }
  expect(lstatSync(join(complete, "node_modules")).isSymbolicLink()).toBe(true);
  expect(readdirSync(join(partial, "node_modules"))).toEqual(["mine"]);
});

test("with no network, one message gives the cure, and only :checkhealth tries again", async () => {
  const root = updatedClone();
  const npm = fakeNpm(`${WAIT_TO_BE_LET_GO}; [ -e "$0.online" ] || { echo "npm error code ENOTFOUND" >&2; exit 1; }`);
  const before = bundle(root);
  const editor = await start(root, npm.env);
  await editor.open("a.py", ["a"]);
  await editor.type(":CommentPane<CR>", ":messages clear<CR>", "A");
  letGo(npm);
  // The message waits for the end of the typing.
  await eventually(() => editor.lua("return require('comment-pane.host.build').has_failed()")).toBe(true);
  expect(await editor.said()).toEqual([]);
  await editor.type("<Esc>");
  const cure = expect.stringMatching(/cannot reach its registry \(ENOTFOUND\).*network.*run `npm run setup` in /);
  await eventually(said(editor)).toEqual([cure]);
  expect([await whoToggles(editor), await whoToggles(editor)]).toEqual(["Neovim", "Neovim"]);
  expect([await editor.said(), npm.runs().length, bundle(root) === before]).toEqual([[cure], 1, true]);

  writeFileSync(`${npm.path}.online`, "");
  expect(await healthReport(editor)).toMatch(/build is stale[^]*builds itself/);
  await eventually(said(editor)).toContain(BUILT);
  expect(await whoToggles(editor)).toBe("host");
});

test.each([
  [
    "no npm",
    /npm is not on the PATH; install it, then run `npm run setup` in /,
    () => `process.execPath = "/nonexistent/node"; process.env.PATH = "";`,
  ],
  [
    // Permissions would not stop root, who runs the tests in a container.
    "a read-only folder",
    /its folder is read-only; as a user who may write there, run `npm run setup` in /,
    () => `require("fs").mkdtempSync = () => { throw Object.assign(new Error(), { code: "EROFS" }) };
      require("module").syncBuiltinESMExports();`,
  ],
])("%s gets one message with the cure", async (_, cure, code) => {
  const editor = await start(bareClone(), fakeNpm().env);
  await editor.setup({ node: nodeWith(code()) });
  await editor.open("a.py", ["a"]);
  await eventually(said(editor)).toEqual([BUILDING, expect.stringMatching(cure)]);
  expect([await whoToggles(editor), (await editor.said()).length]).toEqual(["Neovim", 2]);
});

test("a Node that is too old is named, and builds nothing", async () => {
  const npm = fakeNpm();
  const editor = await start(bareClone(), npm.env);
  await editor.setup({ node: nodeWith('Object.defineProperty(process, "version", { value: "v18.0.0" });') });
  expect([await whoToggles(editor), await editor.said(), npm.runs()]).toEqual([
    "Neovim",
    [expect.stringContaining("Node is v18.0.0: install Node 20")],
    [],
  ]);
});

test("a Node that is installed later builds it, with the user's certificates for npm", async () => {
  const npm = fakeNpm('echo "$NODE_EXTRA_CA_CERTS" > "$0.certificates"');
  const later = join(temporaryFolder(), "node");
  const editor = await start(bareClone(), { ...npm.env, NODE_EXTRA_CA_CERTS: "/dev/null" });
  await editor.setup({ node: later });
  expect([await whoToggles(editor), existsSync(later)]).toEqual(["Neovim", false]);
  symlinkSync(process.execPath, later);
  expect(await whoToggles(editor)).toBe("Neovim");
  await eventually(said(editor)).toContain(BUILT);
  expect(await whoToggles(editor)).toBe("host");
  expect(readFileSync(join(dirname(npm.path), "npm.certificates"), "utf8")).toBe("/dev/null\n");
});

test.each([
  ["stale", updatedClone, /the build is stale: run `npm run setup` in /],
  ["missing", bareClone, /the plugin is not built: run `npm run setup` in /],
])("with auto_build = false, a build that is %s gets one message", async (_, clone, advice) => {
  const npm = fakeNpm();
  const editor = await start(clone(), npm.env);
  await editor.setup({ auto_build: false });
  expect([await whoToggles(editor), await whoToggles(editor)]).toEqual(["Neovim", "Neovim"]);
  expect([await editor.said(), npm.runs()]).toEqual([[expect.stringMatching(advice)], []]);
});
