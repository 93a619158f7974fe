// Lua runs this file as the host. :UpdateRemotePlugins also loads it, as a module, and finds nothing to register.
async function runHost() {
  // A host for one job is started beside the usual one, which has checked the build.
  const state = !process.argv.includes("--one-job") && (await import("./sources.mjs")).buildState();
  // Lua skips whatever a shim has printed before these lines. It ends a host whose build is missing or stale.
  if (state) process.stdout.write(`\ncomment-pane's build is ${state}`);
  process.stdout.write(`\ncomment-pane on Node ${process.version} at ${process.execPath}\n`);
  const { start } = await import("../../../dist/server.js");
  start();
}

if (require.main === module) runHost();
else module.exports = () => {};
