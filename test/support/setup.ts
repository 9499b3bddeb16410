import { hasTerraform } from "../lab/lab.ts";

export default function setup() {
  if (hasTerraform) return;
  if (process.env.CI)
    throw new Error("Terraform is required in CI. Install version 1.4 or later and put it on the PATH.");
  console.warn("\nTerraform is not on the PATH, so the tests that need it are SKIPPED.\n");
}
