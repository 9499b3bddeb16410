// Speaks as much of Terraform's plugin protocol as planning and applying need.
import { fileURLToPath } from "node:url";
import grpc from "@grpc/grpc-js";
import loader from "@grpc/proto-loader";
import { decode, encode } from "@msgpack/msgpack";
import {
  type Cloud,
  create,
  hasFlag,
  lookUp,
  planChange,
  type Specs,
  type TypeSchema,
  type Values,
} from "./behaviour.ts";

export type ProviderSchema = Record<"resources" | "data", Record<string, TypeSchema>>;

interface Wire {
  msgpack: Uint8Array;
  json: Uint8Array;
}
type Request = { type: string } & Record<"value" | "stored" | "prior" | "next" | "config", Wire>;

const SERVICE = loader.loadSync(fileURLToPath(new URL("provider.proto", import.meta.url)))["tfplugin5.Provider"];
const NESTING = { single: 1, list: 2, set: 3 };

const read = (wire: Wire): Values => decode(wire.msgpack) as Values;
const write = (values: Values): object => ({ msgpack: encode(values) });

function wireType(type: string): unknown {
  const [, collection, element] = /^(\w+)\((.*)\)$/.exec(type) ?? [];
  return element ? [collection, wireType(element)] : type;
}

function wireBlock(specs: Specs): object {
  const attributes: object[] = [];
  const blocks: object[] = [];
  for (const [name, spec] of Object.entries(specs)) {
    if (typeof spec !== "string") blocks.push({ name, nesting: NESTING[spec.nesting], block: wireBlock(spec.block) });
    else {
      const flags = ["required", "optional", "computed", "sensitive"].map((flag) => [flag, hasFlag(spec, flag)]);
      attributes.push({
        name,
        type: Buffer.from(JSON.stringify(wireType(spec.split(" ")[0] as string))),
        ...Object.fromEntries(flags),
      });
    }
  }
  return { attributes, blocks };
}

const wireSchemas = (types: Record<string, TypeSchema>): object =>
  Object.fromEntries(Object.entries(types).map(([type, { attributes }]) => [type, { block: wireBlock(attributes) }]));

export async function serve(
  socket: string,
  { resources, data }: ProviderSchema,
  cloud: () => Cloud,
): Promise<grpc.Server> {
  const accept = (): object => ({});
  const echo = ({ value }: Request): object => ({ value });
  const schema = {
    provider: { block: wireBlock({ region: "string optional" }) },
    meta: { block: wireBlock({ user_agent: "list(string) optional" }) },
    resources: wireSchemas(resources),
    data: wireSchemas(data),
  };
  const methods: Record<string, (request: Request) => object> = {
    GetSchema: () => schema,
    PrepareProviderConfig: echo,
    ValidateResourceTypeConfig: accept,
    ValidateDataSourceConfig: accept,
    Configure: accept,
    Stop: accept,
    ReadResource: echo,
    UpgradeResourceState: ({ stored }) => ({ value: { json: stored.json } }),
    ReadDataSource: ({ type, value }) => ({
      value: write(lookUp(type, data[type] as TypeSchema, read(value), cloud())),
    }),
    PlanResourceChange({ type, prior, config }) {
      const [planned, forcing] = planChange(resources[type] as TypeSchema, read(prior), read(config));
      return { value: write(planned), replace: forcing.map((attribute) => ({ steps: [{ attribute }] })), legacy: true };
    },
    ApplyResourceChange({ type, prior, next }) {
      const isCreation = read(next) && !read(prior);
      return {
        value: write(isCreation ? create(type, resources[type] as TypeSchema, read(next)) : read(next)),
        legacy: true,
      };
    },
  };
  const handlers = Object.entries(methods).map(([name, method]): [string, grpc.handleUnaryCall<Request, object>] => [
    name,
    (call, reply) => reply(null, method(call.request)),
  ]);
  const server = new grpc.Server();
  server.addService(SERVICE as grpc.ServiceDefinition, Object.fromEntries(handlers));
  await new Promise((resolve, reject) =>
    server.bindAsync(`unix:${socket}`, grpc.ServerCredentials.createInsecure(), (error) =>
      error ? reject(error) : resolve(undefined),
    ),
  );
  return server;
}
