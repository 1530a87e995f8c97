import type { Inputs } from "@datapod/client";

/** What a visibility rule names. */
export type Match = Inputs["visibilityRules"]["create"]["match"];
export type MatchKind = "folder" | "tag" | "type" | "entityId" | "under";

export function partsOf(match: Match): [kind: MatchKind, value: string] {
  return Object.entries(match)[0] as [MatchKind, string];
}

/** The name as the pod compares it: folders and tags ignore case, and the marks around them. */
function keyOf(match: Match): string {
  const [kind, value] = partsOf(match);
  const folded = value.trim().normalize("NFC").toLowerCase();
  if (kind === "tag") return folded.replace(/^\[\[(.*)\]\]$/s, "$1").replace(/^#+|\/+$/g, "");
  if (kind !== "folder") return value;
  return folded
    .split(/[\\/]/)
    .filter((part) => part !== "" && part !== ".")
    .join("/");
}

/** Whether `wider` names the same thing, or a folder or tag above it. */
export function covers(wider: Match, match: Match): boolean {
  const [kind] = partsOf(match);
  if (partsOf(wider)[0] !== kind) return false;
  const isNested = kind === "folder" || kind === "tag";
  return keyOf(wider) === keyOf(match) || (isNested && keyOf(match).startsWith(`${keyOf(wider)}/`));
}

/** As in "the folder Journal". `title` is that of the entity which the match names, if it names one. */
export function describeMatch(match: Match, title?: string): string {
  const [kind, value] = partsOf(match);
  if (kind !== "entityId" && kind !== "under") return `the ${kind} ${value}`;
  const entity = title === undefined ? "an entity" : `“${title}”`;
  return kind === "under" ? `${entity} and all below it` : entity;
}
