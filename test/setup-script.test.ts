// `npm run setup`, with a stand-in for npm, on a system that behaves as Windows is reported to.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, renameSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyOfPlugin, temporaryFolder } from "./support/host.js";
import { fakeNpm } from "./support/npm.js";

const LIKE_WINDOWS = `
  const fs = require("fs");
  fs.cpSync = fs.rmSync = () => process.abort();
  // A file that has just run cannot be removed for a moment.
  const { unlink } = fs;
  let refusals = 2;
  fs.unlink = (path, done) =>
    String(path).endsWith("esbuild.exe") && refusals-- > 0
      ? done(Object.assign(new Error("locked"), { code: "EBUSY" }))
      : unlink(path, done);
  require("module").syncBuiltinESMExports();`;

function setUp(root, env) {
  return spawnSync(process.execPath, ["scripts/setup.js"], {
    cwd: root,
    encoding: "utf8",
    env: { ...process.env, ...env },
  });
}

test("it needs no recursive cpSync() or rmSync(), waits for a locked file, and clears up after others", () => {
  const folder = temporaryFolder();
  const [root, preload] = [join(folder, "Jos\u00e9 \u6d82"), join(folder, "like-windows.cjs")];
  const copy = copyOfPlugin({ sources: true, built: false });
  renameSync(copy, root);
  mkdirSync(copy);
  writeFileSync(preload, LIKE_WINDOWS);
  // A killed build has left this long ago, and another process has its id now.
  const abandoned = join(root, `.build-by-${process.pid}-abcdef`);
  mkdirSync(abandoned);
  utimesSync(abandoned, 1, 1);
  const before = readdirSync(root).filter((name) => !name.startsWith(".build-"));

  const env = { ...fakeNpm("touch esbuild.exe").env, NODE_OPTIONS: `--require ${JSON.stringify(preload)}` };
  expect(setUp(root, env)).toMatchObject({ status: 0, stderr: "" });
  expect(readdirSync(root)).toEqual([...before, "dist"].sort());
  expect(readFileSync(join(root, "dist/server.js"), "utf8")).toContain("// Built from the sources ");
});

test("it shows what npm said when that fails", () => {
  const failed = setUp(copyOfPlugin({ sources: true }), fakeNpm("echo 'npm error 403 Forbidden' >&2; exit 1").env);
  expect(failed).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/403 Forbidden[^]*was not built.*still in place/),
  });
});
