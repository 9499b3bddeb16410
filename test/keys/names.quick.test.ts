import { describe, expect, test } from "vitest";
import { joinNames, loopVariable, Names, nounOfBlock, nounOfEntry, plural, singular } from "../../src/fix/names.ts";

const block = (type, ...labels) => ({ block: { type, labels } });

test.each([
  ["priority", "priorities"],
  ["address", "addresses"],
  ["prefix", "prefixes"],
  ["gateway", "gateways"],
  ["alias", "aliases"],
  ["az", "azs"],
])("one %s, two %s", (one, many) => {
  expect([plural(one), plural(many), singular(many), singular(one)]).toEqual([many, many, one, one]);
});

test.each([
  [["subnet", "subnet_cidrs"], "subnet_cidrs"],
  [["cluster-subnets-private", "subnet", "zones"], "cluster_private_subnet_zones"],
  [["2nd", "zones"], "_2nd_zones"],
])("%j are joined to %s", (names, joined) => expect(joinNames(...names)).toBe(joined));

test.each([
  [block("resource", "aws_subnet", "private"), "private_subnet"],
  [block("resource", "aws_subnet", "private_subnets"), "private_subnet"],
  [block("resource", "aws_lb_target_group", "main"), "target_group"],
  [block("resource", "aws_route_table_association", "public"), "public_association"],
  [block("resource", "google_compute_address", "ip"), "ip_address"],
  [block("resource", "aws_instance", "k8s-worker"), "k8s_worker"],
  [block("resource", "terraform_data", "job"), "job"],
  [block("module", "zone"), "zone"],
])("one instance of %j is a %s", (site, noun) => expect(nounOfBlock(site)).toBe(noun));

test.each([
  ["var.azs", "us-east-1a", "az"],
  ["data.aws_availability_zones.all.names", "us-east-1a", "zone"],
  ["slice(var.target_groups, 0, var.most)", {}, "group"],
  ["local.private", "10.0.1.0/24", "cidr"],
  ["var.r", {}, "item"],
  ["keys(var.subnet_cidrs)", "public_a", "key"],
])("one entry of %s", (list, sample, noun) => expect(nounOfEntry(list, sample)).toBe(noun));

test.each([
  ["zone", "var.zone", "zone"],
  ["zone", "for zone in x", "item"],
  ["i", "x[i]", "j"],
  ["module", "", "item"],
])("a loop variable %s beside %s is %s", (wanted, around, name) => expect(loopVariable(wanted, around)).toBe(name));

describe("a name that is taken", () => {
  const module = { dir: ".", locals: new Map([["local.zones", {}]]), sites: new Map(), opaque: [] };

  test("gives way to the next that is wanted, and then to a word, never to a number", () => {
    const names = new Names();
    const fresh = () => names.fresh(module, "local", ["zones", "private_zones"]);
    expect([fresh(), fresh(), fresh()]).toEqual(["private_zones", "all_zones", "all_private_zones"]);
  });
});
