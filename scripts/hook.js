#!/usr/bin/env node
// The command line, as pre-commit runs it from its own clone of one commit. The first run builds that clone.
//
// With `language: node`, pre-commit 4.7 would install the clone by `npm install --global git+URL`. npm 11 then runs a
// second global install into the same folder while the first is still unpacking, and fails whenever the two meet.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const fileAt = (path) => fileURLToPath(new URL(path, import.meta.url));

// A build puts this file in place last.
if (!existsSync(fileAt("../dist/server.js"))) {
  const { status, stderr } = spawnSync(process.execPath, [fileAt("setup.js")]);
  if (status !== 0) {
    process.stderr.write(stderr);
    process.exit(2);
  }
}
await import("../dist/cli.js");
