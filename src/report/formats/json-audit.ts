import type { Coverage, RiskFacts } from "../audit-model.ts";
import { plain } from "../text.ts";

export const riskJson = (risk: RiskFacts): object => ({
  lists: risk.lists.map(({ name, location, isLive }) => ({ name, location: location ?? null, live: isLive })),
  edit: plain(risk.edit),
  loss: plain(risk.loss),
  severity: risk.severity,
  estimate: risk.isEstimate,
  command: risk.command,
  reaches: risk.reaches.map(({ root, environment, calls }) => ({ root, environment: environment ?? null, calls })),
  tried: risk.tried,
});

export const coverageJson = ({ isExample, ...rest }: Coverage): object => ({ example: isExample, ...rest });
