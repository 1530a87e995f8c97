import { LIMITS } from "@datapod/client";
import type { Insight, Preview } from "../pod/records.ts";
import { counted, shortTitle } from "../ui/words.ts";
import { wasDecidedHere } from "./under-way.ts";

/** A proposal with what it changes. With `textHash`, its text is too long for a list and must be fetched. */
export type Item = Preview & { textHash?: string | null };

/** The proposals of one call. */
export interface Group {
  groupId: string;
  insight?: Insight | null;
  items: Item[];
  /** More of it is still to be loaded. */
  continues?: boolean;
}

export const idOf = ({ proposal }: Item): string => proposal.id;
export const isPending = ({ proposal }: Item): boolean => proposal.status === "pending";
const isErased = ({ proposal }: Item): boolean => Object.keys(proposal.request).length === 0;
export const isApplied = ({ proposal }: Item): boolean => proposal.status === "validated" && !proposal.revertedAt;
export const canReopen = (item: Item): boolean => !isPending(item) && !isApplied(item) && !isErased(item);

/** Whether something of the owner's would be gone afterwards, if only a field's value. */
export const isDestructive = ({ impact }: Item): boolean => impact.destroys || impact.fieldsReplaced.length > 0;

/** Whether approving it among others needs a second look. */
export function isRisky(item: Item): boolean {
  return isDestructive(item) || item.proposal.widensAccess !== null;
}

/** Marks as destructive the small edits that together take as much out of one text as a destructive one does. */
export function withJointLosses(items: Item[]): Item[] {
  const textOf = ({ before, proposal }: Item): unknown => before?.documentId ?? proposal.targetId;
  const isSmall = ({ impact }: Item): boolean => !impact.destroys && impact.wordsRemoved > 0;
  const lost = new Map<unknown, number>();
  for (const item of items.filter(isSmall))
    lost.set(textOf(item), (lost.get(textOf(item)) ?? 0) + item.impact.wordsRemoved);
  return items.map((item) => {
    if (!isSmall(item) || (lost.get(textOf(item)) ?? 0) < LIMITS.destructiveWords) return item;
    const textLost = { words: item.impact.wordsRemoved, isWhole: false };
    return { ...item, impact: { ...item.impact, textLost, destroys: true } };
  });
}

/** What a proposal does, as a heading counts it, from the gravest to the mildest. */
const KINDS = {
  deletion: ["deletion"],
  replacement: ["text replaced", "texts replaced"],
  cut: ["edit that removes", "edits that remove"],
  overwrite: ["edit that overwrites", "edits that overwrite"],
  merge: ["merge"],
  unlink: ["link removed", "links removed"],
  edit: ["edit"],
  addition: ["addition"],
  link: ["link"],
} satisfies Record<string, [one: string, many?: string]>;

export type Kind = keyof typeof KINDS;
const ORDER = Object.keys(KINDS) as Kind[];

export function kindOf({ proposal: { command }, impact, before }: Item): Kind {
  if (command.startsWith("relations.")) return command.endsWith(".delete") ? "unlink" : "link";
  if (command.endsWith(".delete")) return "deletion";
  if (command === "entities.merge") return "merge";
  if (impact.textLost?.isWhole) return "replacement";
  if (impact.destroys) return "cut";
  if (impact.fieldsReplaced.length > 0) return "overwrite";
  return command.endsWith(".create") && !before ? "addition" : "edit";
}

/** How many there are of each kind, such as "3 deletions" and "5 edits". */
export function tallyOf(items: Item[]): { text: string; destroys: boolean }[] {
  return ORDER.flatMap((kind) => {
    const some = items.filter((item) => kindOf(item) === kind);
    const [one, many]: [string, string?] = KINDS[kind];
    return some[0] ? { text: counted(some.length, one, many), destroys: isDestructive(some[0]) } : [];
  });
}

/** What destroys comes first. The rest stay in the order proposed, in which each follows what it needs. */
export function removalsFirst(items: Item[]): Item[] {
  const rank = (item: Item): number => (isDestructive(item) ? ORDER.indexOf(kindOf(item)) : ORDER.length);
  return items.toSorted((a, b) => rank(a) - rank(b));
}

/** Those that can be approved together: not stale or invalid, and waiting only for others among them. */
export function readyAmong(items: Item[]): Item[] {
  const possible = items.filter((item) => isPending(item) && (item.proposal.blocked?.kind ?? "waiting") === "waiting");
  const ids = new Set(possible.map(idOf));
  // The list may be older than an approval of a moment ago.
  const isMet = ({ proposalId, state }: Item["awaits"][number]): boolean =>
    ids.has(proposalId) || (state === "pending" && wasDecidedHere(proposalId));
  return possible.filter(({ awaits }) => awaits.every(isMet));
}

export function groupsOf(items: Item[]): Group[] {
  const groups = new Map<string, Group>();
  for (const item of items) {
    const { groupId } = item.proposal;
    if (!groups.get(groupId)?.items.push(item)) groups.set(groupId, { groupId, items: [item] });
  }
  return [...groups.values()];
}

/** The pod names entities by id in some of its reasons. */
export function withTitles(reason: string, { proposal }: Item): string {
  const named = [...proposal.entities, ...proposal.deletedEntities].filter(({ id }) => /^[\da-f-]{36}$/.test(id));
  return named.reduce((text, { id, title }) => text.replaceAll(id, () => shortTitle(title)), reason);
}
