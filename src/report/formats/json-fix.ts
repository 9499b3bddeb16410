import { anotherWay, type FixReport, type Offer } from "../fix-model.ts";
import { plain, type Text } from "../text.ts";

const offerJson = (offer: Offer, more: Text[] = []): object => ({
  status: offer.status,
  summary: plain(offer.summary),
  notes: [...offer.notes, ...more].map((note) => plain(note)),
  findings: offer.findings,
  patch: offer.patch?.toString(),
  moved: offer.moves,
  script: offer.script,
});

export const fixJson = (fix: FixReport): object => ({
  ...(fix.status === "declined" ? { status: fix.status, reason: fix.reason } : offerJson(fix, anotherWay(fix))),
  inCode: fix.inCode && offerJson(fix.inCode),
});
