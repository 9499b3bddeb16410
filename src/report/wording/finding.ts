import { present, sum } from "../../base/collections.ts";
import { fingerprint } from "../../base/hash.ts";
import { factsOf } from "../../catalogue/catalogue.ts";
import type { Location } from "../../hcl/tree.ts";
import type { List } from "../../hcl/what-if/lists.ts";
import type { Source } from "../../plan/configuration.ts";
import type { Slot } from "../../plan/model.ts";
import type { Finding } from "../model.ts";

/** What source adds to a plan, where there is source. */
export interface SourceGuide {
  locate(block: string, attribute?: string): Location | undefined;
  /** Where a list is written, if that is a file of this repository. */
  locateList(list: List): Location | undefined;
  /** The variables and data sources that a local reads. */
  behind(source: Source): string[];
  /** The text of an argument, if it is short and holds no string. */
  expression(block: string, attribute: string): string | undefined;
}

/** Made of addresses only, so it holds no value, and changes when the losses do. */
export const idOf = (...parts: (string | string[])[]): string =>
  fingerprint(JSON.stringify(parts.map((part) => (Array.isArray(part) ? part.toSorted() : part))));

const IRREPLACEABLE = 5;

export const costOf = (objects: Pick<Slot, "type">[]): number =>
  sum(objects.map(({ type }) => (factsOf(type).loss ? IRREPLACEABLE : 1)));

export const addressesOf = (slots: Slot[]): string[] => slots.map(({ address }) => address);

export const placeText = ({ file, line }: Location): string => `${file}:${line}`;

export const distinctPlaces = (places: (Location | undefined)[]): Location[] => [
  ...new Map(places.filter(present).map((place) => [placeText(place), place])).values(),
];

type Essentials = Pick<Finding, "cause" | "confidence" | "isLatent" | "title" | "explanation" | "remedy" | "blocks">;

export function newFinding(parts: Essentials & Partial<Finding>): Finding {
  const { cause, isLatent, blocks, avoidable = [], altered = [] } = parts;
  return {
    id: idOf(cause, String(isLatent), blocks, avoidable, altered),
    status: "warns",
    cost: 0,
    because: [],
    hazards: [],
    triggers: [],
    avoidable,
    altered,
    intended: [],
    keys: [],
    members: [],
    pins: [],
    forecasts: [],
    suggestion: undefined,
    moves: [],
    script: undefined,
    locations: [],
    ...parts,
  };
}
