// `npm run setup` builds the plugin for its users, and leaves nothing but dist/.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { remove } from "./building/files.js";
import { buildFrom, copySources, installPackages } from "./building/steps.js";
import { inTurn } from "./building/turn.js";

const LEAST_NODE = 20;
const root = fileURLToPath(new URL("..", import.meta.url));

async function setUp() {
  if (parseInt(process.versions.node) < LEAST_NODE) {
    throw new Error(`Node is ${process.version}, and ${LEAST_NODE} or later is needed`);
  }
  await inTurn(root, async (copy) => {
    await copySources(root, copy);
    await installPackages(copy);
    await buildFrom(copy, root);
  });
}

try {
  await setUp();
} catch (error) {
  const kept = existsSync(join(root, "dist/server.js")) ? " The earlier build is still in place." : "";
  console.error(`${error.output ?? ""}${error.message}\ncomment-pane.nvim was not built.${kept}`);
  process.exit(1);
}
await remove(join(root, "node_modules")).catch((error) => console.error(`node_modules is left: ${error.message}`));
console.log("comment-pane.nvim is built.");
