import { defineConfig } from "vitest/config";
import full from "./vitest.config.ts";

/** The table tests of the pure parts, which need no Terraform and no bundle. */
export default defineConfig({
  ...full,
  test: { ...full.test, include: ["test/**/*.quick.test.ts"], globalSetup: [], isolate: false },
});
