// Lua runs this file as the host. :UpdateRemotePlugins also loads it, as a module, and finds nothing to register.
if (require.main === module) {
  // Lua skips whatever a shim has printed before this line.
  process.stdout.write(`\ncomment-pane on Node ${process.version} at ${process.execPath}\n`);
  import("../../../dist/server.js").then(({ start }) => start());
} else {
  module.exports = () => {};
}
