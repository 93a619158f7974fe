// Lua runs this file as the host. :UpdateRemotePlugins also loads it, as a module, and finds nothing to register.
if (require.main === module) {
  import("../../../dist/server.js").then(({ serve }) => serve());
} else {
  module.exports = () => {};
}
