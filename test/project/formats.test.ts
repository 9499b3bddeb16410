// What a release has stored, every later one has to read. These values stay as they are.
import { expect, test } from "vitest";
import { planPath, planText, report, scratch } from "../support/files.ts";
import { withGitHub } from "../support/github.ts";
import { runAction } from "../support/runner.ts";

const MARKER_V1 =
  "<!-- shiftguard:v1 key=13542f86593dfe93 memory=eyJyZXBvcnRlZCI6eyJpZHMiOlsiYmZmZjQzYTc3M2JjIl0sImRpZ2VzdCI6ImJiMzU2OWU1NmViOSJ9fQ -->";

test("a version 1 marker is found under the default key, and its finding is accepted by the label", () =>
  withGitHub(async (github) => {
    github.comments.push({ id: 1, body: `${MARKER_V1}\nAn earlier report.`, user: { login: "github-actions[bot]" } });
    github.pull.labels = [{ name: "allow-replacement" }];
    const { outputs } = await runAction({
      github,
      workspace: scratch({ "plan.json": planText("remove-middle-zone") }),
      inputs: { "plan-file": "plan.json" },
    });
    expect(outputs).toMatchObject({ verdict: "warn", "comment-id": "1" });
  }));

test("the report has the fields of schema version 1", async () => {
  const { stdout, findings } = await report(["check", planPath("index-derived-cidr")]);
  expect(JSON.parse(stdout)).toMatchObject({
    schemaVersion: 1,
    mode: "check",
    verdict: "block",
    plans: [
      {
        name: "fixtures/index-derived-cidr/plan.json",
        verdict: "block",
        evidence: ["plan"],
        otherReplacements: [],
        ignored: 0,
        notes: [],
      },
    ],
  });
  expect(findings).toMatchObject([
    {
      id: "c2a9ec9376634616",
      cause: "index-shift",
      confidence: "certain",
      latent: false,
      status: "blocks",
      triggers: ["var.azs"],
      blocks: ["aws_subnet.private", "aws_route_table_association.private"],
      intended: ["aws_subnet.private[1]", "aws_route_table_association.private[1]"],
      altered: [],
      keys: { "aws_subnet.private[2]": "us-east-1c" },
      members: [
        { name: "us-east-1a", from: 0, to: 0, destroyed: 0 },
        { from: 1, to: null },
        { from: 2, to: 1, destroyed: 2 },
      ],
      pins: [
        { address: "aws_subnet.private[2]", attribute: "cidr_block", keep: "10.0.2.0/24", planned: "10.0.1.0/24" },
      ],
      moved: expect.arrayContaining([{ from: "aws_subnet.private[2]", to: 'aws_subnet.private["us-east-1c"]' }]),
    },
  ]);
  expect(findings[0].avoidable.toSorted()).toEqual(["aws_route_table_association.private[2]", "aws_subnet.private[2]"]);
});
