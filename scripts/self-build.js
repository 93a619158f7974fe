// Neovim runs this in the background when the build is missing or stale. If it fails, its last line gives the cause and
// what to do first, for lua/comment-pane/host/build.lua to show.
import { fileURLToPath } from "node:url";
import { buildState } from "../rplugin/node/comment-pane/sources.mjs";
import { hasPackages } from "./building/packages.js";
import { buildFrom, copySources, installPackages, NoNpm, StepFailed } from "./building/steps.js";
import { inTurn } from "./building/turn.js";

const root = fileURLToPath(new URL("..", import.meta.url));

const READ_ONLY = ["EACCES", "EPERM", "EROFS"];
const OFFLINE = /^(ENOTFOUND|EAI_\w+|ECONN\w+|E\w*TIME\w*OUT|ERR_SOCKET_TIMEOUT|E(NET|HOST)(UNREACH|DOWN)|ENOTCACHED)$/;

/** Reads on as "... run `npm run setup`", which shows the whole of any other failure. */
function explain(error) {
  if (error instanceof NoNpm) return `${error.message}; install it, then`;
  if (READ_ONLY.includes(error.code)) return "its folder is read-only; as a user who may write there,";
  if (!(error instanceof StepFailed)) return `${error.message.split("\n")[0]}; mend that, then`;
  const code = /^npm (?:error|ERR!) code (\S+)/m.exec(error.output)?.[1];
  if (code && OFFLINE.test(code)) return `npm cannot reach its registry (${code}); once the network is back,`;
  return `${error.message}${code ? ` (${code})` : ""}; to see why,`;
}

try {
  await inTurn(root, async (copy) => {
    // Another editor may have had its turn first.
    if (buildState() === "fresh") return;
    await copySources(root, copy);
    // The copy is inside the plugin's folder, so it finds a developer's packages there.
    if (!hasPackages(root, { dev: false })) await installPackages(copy);
    await buildFrom(copy, root);
  });
} catch (error) {
  console.error(`\ncomment-pane cannot build: ${explain(error)}`);
  process.exitCode = 1;
}
