import { UserError } from "../base/errors.ts";

/** `output` is Terraform's own account. It can quote source, so it is scrubbed before it is shown. */
export class TerraformFailure extends UserError {
  constructor(
    message: string,
    readonly output: string,
  ) {
    super(message);
  }
}
