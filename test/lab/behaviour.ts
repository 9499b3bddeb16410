// How the stand-in plans, creates and looks things up. It says which arguments force a replacement, and invents IDs.
import { randomBytes, randomInt } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { ExtData } from "@msgpack/msgpack";

/** An attribute is its type and its flags, as in "string optional replaces". A "generated" one gets a random value. */
export type Spec = string | { nesting: "single" | "list" | "set"; block: Specs; replaces?: boolean };
export type Specs = Record<string, Spec>;
export type Values = Record<string, unknown>;

export interface TypeSchema {
  attributes: Specs;
  defaults?: Values;
  /** The start of a random ID, or a pattern such as "networks/{name}". */
  idPrefix?: string;
}

/** What data sources see. */
export interface Cloud {
  zones?: string[];
  subnets?: string[];
  /** Further answers, by the type of the data source. */
  data?: Record<string, Values>;
}

const REGION = "us-east-1";
const ACCOUNT = "111122223333";
const UNKNOWN = new ExtData(0, new Uint8Array([0]));

export const hasFlag = (spec: Spec, flag: string): boolean =>
  typeof spec === "string" ? spec.split(" ").includes(flag) : flag === "replaces" && spec.replaces === true;

function zeroOf(spec: Spec): unknown {
  if (typeof spec !== "string") return null;
  const zeros: Values = { string: "", number: 0, bool: false };
  return zeros[spec.split(" ")[0] as string] ?? (spec.startsWith("map") ? {} : []);
}

const idOfZone = (zone: string): string => `use1-az${zone.charCodeAt(zone.length - 1) - 96}`;
const zoneOfId = (id: string): string => REGION + String.fromCharCode(96 + Number(id.at(-1)));
const randomId = (prefix: string): string => `${prefix}-0${randomBytes(8).toString("hex")}`;

const eachAttribute = (specs: Specs, value: (name: string, spec: Spec) => unknown): Values =>
  Object.fromEntries(Object.entries(specs).map(([name, spec]) => [name, value(name, spec)]));

export function planChange(
  { attributes, defaults = {} }: TypeSchema,
  prior: Values | null,
  config: Values,
): [Values, string[]] {
  const planned = eachAttribute(attributes, (name, spec) => {
    if (name === "tags_all") return config.tags ?? (prior ? {} : UNKNOWN);
    if (config[name] !== null) return config[name];
    if (name === "region") return REGION;
    if (name in defaults) return defaults[name];
    if (hasFlag(spec, "computed")) return prior ? prior[name] : UNKNOWN;
    // Providers on the older SDK store an unset argument as its zero value, and see no change in that.
    return prior && isDeepStrictEqual(prior[name], zeroOf(spec)) ? prior[name] : null;
  });
  const forces = (name: string): boolean =>
    hasFlag(attributes[name] as Spec, "replaces") && !isDeepStrictEqual(planned[name], prior?.[name]);
  return [planned, prior ? Object.keys(attributes).filter(forces) : []];
}

export function create(type: string, { attributes, idPrefix = "id" }: TypeSchema, planned: Values): Values {
  const id = idPrefix.includes("{")
    ? idPrefix.replace(/\{(\w+)\}/g, (_, name: string) => String(planned[name]))
    : randomId(idPrefix);
  const { availability_zone: zone, availability_zone_id: zoneId } = planned;
  const assigned: Values = {
    id,
    allocation_id: id,
    arn: `arn:aws:ec2:${REGION}:${ACCOUNT}:${type.replace("aws_", "")}/${id}`,
    self_link: `https://compute.example/${id}`,
    owner_id: ACCOUNT,
    project: "demo",
    public_ip: `203.0.113.${randomInt(1, 255)}`,
    private_dns_hostname_type_on_launch: "ip-name",
    default_network_acl_id: randomId("acl"),
    default_route_table_id: randomId("rtb"),
    default_security_group_id: randomId("sg"),
    ipv6_cidr_block: planned.assign_generated_ipv6_cidr_block ? "2001:db8:1234:1a00::/56" : "",
    availability_zone_id: typeof zone === "string" ? idOfZone(zone) : "",
    availability_zone: typeof zoneId === "string" ? zoneOfId(zoneId) : "",
  };
  const assignedTo = (name: string, spec: Spec): unknown =>
    hasFlag(spec, "generated") ? randomId(name) : assigned[name];
  return eachAttribute(
    attributes,
    (name, spec) => (planned[name] instanceof ExtData ? assignedTo(name, spec) : planned[name]) ?? zeroOf(spec),
  );
}

export function lookUp(type: string, { attributes }: TypeSchema, config: Values, cloud: Cloud): Values {
  const zones = cloud.zones ?? ["a", "b", "c"].map((letter) => REGION + letter);
  const answers: Record<string, Values> = {
    aws_availability_zones: { id: REGION, names: zones, zone_ids: zones.map(idOfZone) },
    aws_caller_identity: { account_id: ACCOUNT },
    aws_partition: { partition: "aws" },
    aws_region: { name: REGION },
    aws_subnets: { ids: cloud.subnets ?? [] },
    aws_vpc: { cidr_block: "10.0.0.0/16" },
  };
  return eachAttribute(
    attributes,
    (name, spec) =>
      config[name] ??
      cloud.data?.[type]?.[name] ??
      answers[type]?.[name] ??
      (name === "region" ? REGION : zeroOf(spec)),
  );
}
