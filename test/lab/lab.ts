// Real Terraform with stand-ins for the aws, azurerm and google providers. Nothing leaves the machine.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { execa } from "execa";
import type { Cloud } from "./behaviour.ts";
import { type ProviderSchema, serve } from "./provider.ts";
import schemas from "./schemas.json" with { type: "json" };

export const PROJECT = fileURLToPath(new URL("../..", import.meta.url));

export const hasTerraform =
  spawnSync("terraform", ["version"], { env: { ...process.env, CHECKPOINT_DISABLE: "1" } }).status === 0;

export interface Result {
  status: number | undefined;
  stdout: string;
  stderr: string;
}

export interface Lab {
  /** Removed when the lab closes. */
  folder: string;
  env: Record<string, string>;
  cloud: Cloud;
  run(command: string, args: string[], cwd: string): Promise<Result>;
  /** Gives standard output, and throws if Terraform fails. */
  terraform(cwd: string, ...args: string[]): Promise<string>;
  plan(cwd: string, ...args: string[]): Promise<string>;
  shiftguard(cwd: string, ...args: string[]): Promise<Result>;
}

export async function withLab<T>(use: (lab: Lab) => Promise<T>): Promise<T> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "lab-")));
  const mirror = join(folder, "mirror");
  mkdirSync(mirror);
  // An empty mirror as the only source keeps `terraform init` from asking a registry.
  writeFileSync(
    join(folder, "cli.tfrc"),
    `provider_installation {\n  filesystem_mirror {\n    path = ${JSON.stringify(mirror)}\n  }\n}\n`,
  );
  const socketOf = (name: string): string => join(folder, `${name}.sock`);
  const attached = Object.keys(schemas).map((name) => [
    `hashicorp/${name}`,
    {
      Protocol: "grpc",
      ProtocolVersion: 5,
      Pid: process.pid,
      Test: true,
      Addr: { Network: "unix", String: socketOf(name) },
    },
  ]);
  const lab: Lab = {
    folder,
    env: {
      CHECKPOINT_DISABLE: "1",
      TF_CLI_CONFIG_FILE: join(folder, "cli.tfrc"),
      TF_REATTACH_PROVIDERS: JSON.stringify(Object.fromEntries(attached)),
    },
    cloud: {},
    async run(command, args, cwd) {
      const { exitCode, stdout, stderr } = await execa(command, args, {
        cwd,
        env: lab.env,
        reject: false,
        stdin: "ignore",
        stripFinalNewline: false,
      });
      return { status: exitCode, stdout, stderr };
    },
    async terraform(cwd, ...args) {
      const { status, stdout, stderr } = await lab.run("terraform", args, cwd);
      if (status !== 0) throw new Error(`terraform ${args[0]}: ${stderr.replace(/\s+/g, " ").slice(0, 700)}`);
      return stdout;
    },
    async plan(cwd, ...args) {
      await lab.terraform(cwd, "plan", "-no-color", "-input=false", `-out=${join(folder, "tfplan")}`, ...args);
      return lab.terraform(cwd, "show", "-json", join(folder, "tfplan"));
    },
    shiftguard: (cwd, ...args) => lab.run(process.execPath, [join(PROJECT, "dist/cli.js"), ...args], cwd),
  };
  const servers = await Promise.all(
    Object.entries(schemas).map(([name, schema]) => serve(socketOf(name), schema as ProviderSchema, () => lab.cloud)),
  );
  try {
    return await use(lab);
  } finally {
    for (const server of servers) server.forceShutdown();
    rmSync(folder, { recursive: true, force: true });
  }
}
