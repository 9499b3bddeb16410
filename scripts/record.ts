// Records the fixtures again with real Terraform. Usage: npm run record [-- NAME...]
import { withLab } from "../test/lab/lab.ts";
import { fixture, fixtures, record } from "../test/lab/scenario.ts";

const names = process.argv.slice(2);
for (const scenario of names.length ? names.map(fixture) : fixtures()) {
  await withLab((lab) => record(lab, scenario));
  console.log(`recorded ${scenario.name}`);
}
