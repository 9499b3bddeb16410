import type { Member } from "../model.ts";

/** Position, what the plan does, and what would happen with stable keys. `stress` marks a loss. */
export function memberCells(
  { from, to, destroyed, altered, loses }: Member,
  stress: (text: string) => string,
): [string, string, string] {
  if (from === undefined) return [`new at ${to}`, "added", "added"];
  if (to === undefined) return [`${from} → gone`, "removed", "removed"];
  const lost = loses.length ? `, ${loses.join(" and ")} lost` : "";
  const planned = destroyed
    ? stress(`${destroyed} destroyed`) + lost
    : altered
      ? stress(`${altered} changed in place`)
      : "kept";
  return [from === to ? String(from) : `${from} → ${to}`, planned, "kept"];
}

/** In a long list, the members that stay put are the first to be left out. */
export function notableMembers(members: Member[], most: number): Member[] {
  if (members.length <= most) return members;
  const edited = members.filter(({ from, to }) => from === undefined || to === undefined);
  const shown = new Set(
    [...edited.slice(0, most / 2), ...members.filter(({ destroyed, altered }) => destroyed || altered)].slice(0, most),
  );
  return members.filter((member) => shown.has(member));
}
