import { readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";

export default defineConfig({
  plugins: [
    {
      // Gives tests that import the source what the bundler gives dist/.
      name: "wasm-bytes",
      enforce: "pre",
      load: (id) =>
        id.endsWith(".wasm")
          ? `export default Buffer.from("${readFileSync(id).toString("base64")}", "base64");`
          : undefined,
    },
  ],
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/support/setup.ts",
    testTimeout: 120_000,
    maxConcurrency: 3,
    server: { deps: { inline: [/\.wasm$/, /@actions\/workflow-parser/] } },
    env: { NODE_DISABLE_COMPILE_CACHE: "1", CHECKPOINT_DISABLE: "1" },
  },
});
