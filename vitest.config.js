import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    testTimeout: 90_000,
    hookTimeout: 20_000,
    maxWorkers: 3,
    // Loading src/ and its grammars afresh takes longer than the tests of most files.
    isolate: false,
  },
});
