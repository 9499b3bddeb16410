// Plays random orders of events against the decision. The truth is kept apart: what the comment showed, and when.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decide, remember } from "../../src/github/acceptance.ts";
import { idSet, marker, readMemory } from "../../src/github/marker.ts";

const findings = fc.subarray(["a", "b", "c"]);
const deed = fc.oneof(
  fc.record({ kind: fc.constantFrom("push", "drift"), findings }),
  fc.record({ kind: fc.constantFrom("label", "label", "other label", "re-run"), pick: fc.nat(20) }),
  {
    weight: 3,
    arbitrary: fc.record({
      kind: fc.constant("step"),
      pick: fc.nat(20),
      fails: fc.constantFrom(false, false, false, true),
      isBlind: fc.boolean(),
    }),
  },
);
const stories = fc.array(fc.tuple(deed, fc.nat(2)), { maxLength: 60, size: "max" });

/**
 * `overlaps` lets other things happen between a run's reading and its writing. `isFlaky` lets the timeline fail.
 * Without either, things may also happen within one second.
 */
function play(story, { overlaps = false, isFlaky = false }, judge) {
  let [clock, commits] = [1e12, 0];
  let [head, planned] = ["0".repeat(40), []];
  let [comment, label] = [undefined, undefined];
  const everShown = new Set();
  const [events, running] = [[], []];
  const start = (cause) => {
    const event = { cause, at: clock, stamp: `${clock} ${head}`, commit: head, hadLabel: !!label, by: "reviewer" };
    events.push(event);
    running.push({ ...event, isFirstAttempt: true });
  };

  function prepare(job, { fails, isBlind }, comment) {
    const record = comment ? { memory: readMemory(comment.body), writtenAt: comment.at } : "none";
    job.planned ??= planned;
    const run = { ...job, isOutdated: job.commit !== head, findings: idSet(fails ? [] : job.planned) };
    const labelling = label && !(isFlaky && isBlind) ? { ...label.event, isFollowedByPush: false } : "unknown";
    const acceptance = decide({ isLabelSet: !!label, labelling, record, canComment: true, run });
    judge(acceptance?.findings.ids ?? [], label);
    // A failed run says that the earlier findings stay on record.
    const shows = fails ? (comment?.shows ?? []) : job.planned;
    const isWorthIt = !run.isOutdated && (comment || shows.length);
    const body = marker("key", remember(record, run, acceptance, fails));
    return { body, shows, isWorthIt, fails, sawLabel: !!label, over: comment };
  }

  for (const [what, seconds] of story) {
    clock += (overlaps || isFlaky ? seconds + 1 : seconds) * 1000;
    if (what.findings) planned = what.findings;
    if (what.kind === "push") {
      head = String(++commits).padStart(40, "0");
      start("pushed");
    } else if (what.kind === "label") {
      const event = { event: String(events.length), at: clock, by: "reviewer" };
      label = label ? undefined : { event, shown: comment?.shows ?? [], shownBefore: [...everShown] };
      start(label ? "labelled" : "other");
    } else if (what.kind === "other label") start("other");
    else if (what.kind === "re-run" && events.length)
      running.push({ ...events[what.pick % events.length], isFirstAttempt: false });
    else if (what.kind === "step" && running.length) {
      const job = running[what.pick % running.length];
      const hasRead = job.draft !== undefined;
      job.draft ??= prepare(job, what, comment);
      if (overlaps && !hasRead) continue;
      running.splice(running.indexOf(job), 1);
      const { isWorthIt, sawLabel, fails, over, shows } = job.draft;
      if (!isWorthIt) continue;
      // As the action does, a run looks again after its write, and settles a label that it had missed.
      const { body } = label && !sawLabel ? prepare(job, { ...what, fails }, over) : job.draft;
      comment = { body, shows, at: clock };
      for (const id of comment.shows) everShown.add(id);
    }
  }
}

function check(options, judge) {
  let acceptances = 0;
  const counting = (accepted, label) => {
    if (accepted.length) acceptances++;
    judge(accepted, label);
  };
  fc.assert(
    fc.property(stories, (story) => play(story, options, counting)),
    { seed: 11, numRuns: 500 },
  );
  expect(acceptances).toBeGreaterThan(150);
}

describe("in any order of pushes, drift, labels, errors and re-runs", () => {
  test("the label accepts exactly what the comment showed when it was set", () =>
    check({}, (accepted, label) => expect(accepted).toEqual(label?.shown ?? [])));

  test.each([
    ["runs overlap", { overlaps: true }],
    ["the timeline fails now and then", { isFlaky: true }],
    ["both happen", { overlaps: true, isFlaky: true }],
  ])("it accepts nothing that was first shown after it when %s", (_, options) =>
    check(options, (accepted, label) => expect(accepted.filter((id) => !label?.shownBefore.includes(id))).toEqual([])),
  );
});

describe("a marker of the first release", () => {
  const stored = (memory) =>
    readMemory(`<!-- shiftguard:v1 key=0 memory=${Buffer.from(JSON.stringify(memory)).toString("base64url")} -->`);
  const [reported, accepted] = [idSet(["a", "b"]), idSet(["a"])];
  const run = { cause: "pushed", stamp: "", findings: reported };

  test.each([
    ["keeps its acceptance", { reported, accepted }, 1000, ["a"]],
    ["keeps it if the label and the write share a second", { reported, accepted }, 2000, ["a"]],
    ["gives what it reported to a label that is set again", { reported, accepted }, 3000, ["a", "b"]],
    ["gives what it reported to a first label", { reported }, 3000, ["a", "b"]],
    ["gives nothing to a label that came before it", { reported }, 1000, []],
  ])("%s", (_, memory, at, expected) => {
    const record = { memory: stored(memory), writtenAt: 2000 };
    const history = { isLabelSet: true, labelling: { event: "1", at }, record, canComment: true, run };
    expect(decide(history).findings.ids).toEqual(expected);
  });

  test("names the commit of its stamp, and loses nothing when it is written again", () => {
    const memory = stored({ reported, accepted, stamp: `2026-01-01T00:00:00Z ${"a".repeat(40)}` });
    expect(memory.acceptance.commit).toBe("a".repeat(40));
    expect(readMemory(marker("key", memory))).toEqual({ ...memory, isPositional: false });
  });
});
