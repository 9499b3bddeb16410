export const FAIL_ON = ["shift", "any-replacement", "never"] as const;
export const EVIDENCE = ["auto", "plan", "source"] as const;

/** What the action and the command line both hand to the pipeline, checked already. */
export interface Settings {
  mode: "check" | "audit";
  /** Paths or globs, or "-". Empty: run Terraform. */
  plans: string[];
  /** Paths or globs. Empty: the current folder, whose source is then read only if Terraform is run there. */
  dirs: string[];
  /** Whether a named folder is the root itself, even for a plan that lies in another. `fix` edits no other. */
  isDirExact?: boolean;
  failOn: (typeof FAIL_ON)[number];
  ignore: string[];
  command: string;
  planArgs: string[];
  initArgs: string[];
  /** The Terraform workspace to plan in. */
  terraformWorkspace: string | undefined;
  /** `auto` has Terraform check a fix whenever the plan was made here, and offers it unchecked where that cannot run. */
  verify: boolean | "auto";
  /** What an audit without a plan file goes by. */
  evidence: (typeof EVIDENCE)[number];
  concurrency: number;
  /** The outer bound of the work tree. */
  workspace?: string | undefined;
  /** Why Terraform must not run at all, if it must not. */
  forbidsTerraform?: string | undefined;
  stdin: AsyncIterable<Buffer>;
  progress(line: string): void;
}
