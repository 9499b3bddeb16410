import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/support/setup.ts",
    testTimeout: 120_000,
    maxConcurrency: 3,
    server: { deps: { inline: [/@actions\/workflow-parser/] } },
    env: { NODE_DISABLE_COMPILE_CACHE: "1", CHECKPOINT_DISABLE: "1" },
  },
});
