import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    testTimeout: 90_000,
    hookTimeout: 20_000,
    maxWorkers: 4,
    // Loading src/ and its grammars afresh takes longer than the tests of most files.
    isolate: false,
    // V8's optimising compiler can take seconds over a large grammar, and its inlining costs more than it saves here.
    execArgv: ["--liftoff-only", "--no-turbo-inlining"],
    // A source that is changed during a run makes the next editor build the plugin, which must not reach the network.
    env: process.env.ALL_TESTS ? {} : { npm_config_offline: "true" },
  },
});
