// Makes large plans out of recorded ones, for the benchmark and for tests of limits.
import { closeSync, openSync, readFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { FIXTURES } from "./scenario.ts";

interface Resource {
  address: string;
  index?: number;
}
interface Values {
  root_module: { resources: Resource[] };
}
interface Recorded {
  planned_values: Values;
  prior_state: { values: Values };
  resource_changes: Resource[];
  configuration: { root_module: object };
}

const load = (name: string, file: string): Recorded => JSON.parse(readFileSync(join(FIXTURES, name, file), "utf8"));

/** `copies` module instances of the remove-middle-zone network, of which every `every`th is shifted. */
export function writeManyNetworks(path: string, copies: number, every: number): void {
  const [quiet, shifted] = ["quiet-plan.json", "plan.json"].map((file) => load("remove-middle-zone", file)) as [
    Recorded,
    Recorded,
  ];
  const file = openSync(path, "w");
  const section = (opening: string, part: (plan: Recorded, module: string) => string): void => {
    writeSync(file, opening);
    for (let i = 0; i < copies; i++) {
      const text = part(i % every ? quiet : shifted, `module.site["site-${i}"]`);
      writeSync(
        file,
        (i ? "," : "") + text.replace(/-0[\da-f]{6}(?=[\da-f]{10})/g, `-0${i.toString(16).padStart(6, "0")}`),
      );
    }
  };
  const moved = (resources: Resource[], module: string): Resource[] =>
    resources.map((one) => ({ ...one, address: `${module}.${one.address}` }));
  const inModule = ({ root_module }: Values, module: string): string =>
    JSON.stringify({ address: module, resources: moved(root_module.resources, module) });
  section(
    '{"format_version":"1.2","terraform_version":"1.11.4","planned_values":{"root_module":{"child_modules":[',
    (plan, module) => inModule(plan.planned_values, module),
  );
  section(']}},"resource_changes":[', (plan, module) =>
    moved(plan.resource_changes, module)
      .map((one) => JSON.stringify({ ...one, module_address: module }))
      .join(),
  );
  section('],"prior_state":{"format_version":"1.0","values":{"root_module":{"child_modules":[', (plan, module) =>
    inModule(plan.prior_state.values, module),
  );
  const site = {
    source: "./site",
    for_each_expression: { references: ["var.sites"] },
    module: shifted.configuration.root_module,
  };
  writeSync(
    file,
    `]}}},"configuration":${JSON.stringify({ root_module: { module_calls: { site } } })},"errored":false}\n`,
  );
  closeSync(file);
}

/** One block of subnets that loses its first member, so that all the others shift. */
export function oneLongBlock(instances: number): string {
  const { resource_changes: changes } = load("shift-beside-real-change", "plan.json");
  const [replaced, deleted] = [1, 2].map((i) =>
    JSON.stringify(changes.find(({ address }) => address === `aws_subnet.private[${i}]`)),
  ) as [string, string];
  const subnet = (i: number): object => ({
    availability_zone: `us-east-1${"abc"[i % 3]}`,
    cidr_block: `10.${i >> 8}.${i & 255}.0/24`,
    tags: { Name: `net-${i.toString(36)}x` },
  });
  const entries = Array.from({ length: instances }, (_, index) => {
    const entry = JSON.parse(index === instances - 1 ? deleted : replaced);
    Object.assign(entry.change.before, subnet(index), { id: `subnet-${index}`, arn: `arn:subnet-${index}` });
    if (entry.change.after) Object.assign(entry.change.after, subnet(index + 1));
    return { ...entry, index, address: `aws_subnet.private[${index}]` };
  });
  return JSON.stringify({ format_version: "1.2", resource_changes: entries });
}
