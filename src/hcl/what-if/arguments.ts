import { unique } from "../../base/collections.ts";
import type { Instance, Scope } from "../evaluate/scope.ts";
import { entries, UNKNOWN, type Value, type ValueMap } from "../evaluate/value.ts";
import { attributeOf, type Block, type Body } from "../parse/ast.ts";

/** What a block says to Terraform, and not to its provider. */
const META = /^(count|for_each|depends_on|provider|lifecycle|provisioner|connection|timeouts)$/;

const typeOf = ({ type, labels }: Block): string => (type === "dynamic" ? (labels[0] ?? "") : type);

const namesIn = ({ attributes, blocks }: Body): string[] =>
  unique([...attributes.map(({ name }) => name), ...blocks.map(typeOf)]);

/** The arguments and the kinds of nested block that a resource or data block sets. */
export const argumentNames = (block: Body): string[] => namesIn(block).filter((name) => !META.test(name));

/** The value of an argument. Nested blocks, `dynamic` ones included, give a list of objects, as in a plan. */
export function argumentValue(scope: Scope, body: Body, instance: Instance, name: string): Value {
  const attribute = attributeOf(body, name);
  if (attribute) return scope.evaluate(attribute.expr, instance);
  const nested = body.blocks.filter((block) => typeOf(block) === name).map((block) => expand(scope, block, instance));
  return !nested.length || nested.includes(undefined) ? UNKNOWN : (nested as Value[][]).flat(1);
}

const objectOf = (scope: Scope, body: Body, instance: Instance): ValueMap =>
  Object.fromEntries(namesIn(body).map((name) => [name, argumentValue(scope, body, instance, name)]));

function expand(scope: Scope, block: Block, instance: Instance): Value[] | undefined {
  if (block.type !== "dynamic") return [objectOf(scope, block, instance)];
  const [repetition, iterator] = [attributeOf(block, "for_each"), attributeOf(block, "iterator")?.expr];
  const content = block.blocks.find(({ type }) => type === "content");
  const collection = repetition && scope.evaluate(repetition.expr, instance);
  if (!content || typeof collection !== "object" || collection === null) return undefined;
  const name = iterator?.kind === "variable" ? iterator.name : typeOf(block);
  return entries(collection).map(([key, value]) =>
    objectOf(scope, content, { ...instance, bound: new Map([...instance.bound, [name, { key, value }]]) }),
  );
}
