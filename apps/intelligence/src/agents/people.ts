import type { EntitySummary } from "@datapod/hub-protocol";
import type { Job } from "../job.ts";
import { keywordsOf, wordsOf } from "../text/words.ts";

const MAX_SEARCHES = 12;

/** The people in the pod whom these names mean. A name that fits several equally is left out, and listed as unclear. */
export async function findPeople(job: Job, names: string[]): Promise<{ people: EntitySummary[]; unclear: string[] }> {
  if (!job.scopes.includes("entities")) return { people: [], unclear: [] };
  const people = new Map<string, EntitySummary>();
  const unclear: string[] = [];
  const hits = new Map<string, EntitySummary[]>();
  for (const name of names) {
    // Word by word, since "Call Ana" is capitalised like a name.
    const words = wordsOf(name).filter((word) => word.length < 100 && keywordsOf(word).length > 0);
    for (const word of words) {
      if (hits.has(word) || hits.size >= MAX_SEARCHES) continue;
      hits.set(word, await job.hub.search({ query: `"${word}"`, type: "person", limit: 20 }));
    }
    const candidates = new Map(words.flatMap((word) => hits.get(word) ?? []).map((hit) => [hit.id, hit]));
    const fits = [...candidates.values()].map((person) => ({ person, fit: fitOf(words, wordsOf(person.title)) }));
    const most = Math.max(1, ...fits.map(({ fit }) => fit));
    const best = fits.filter(({ fit }) => fit === most).map(({ person }) => person);
    if (best.length > 1) unclear.push(best.map(({ title }) => title).join(" or "));
    else if (best[0]) people.set(best[0].id, best[0]);
  }
  return { people: [...people.values()], unclear };
}

/** How many words agree. "Ana Costa" does not fit "Ana Reis": a word that follows her name must be hers too. */
function fitOf(words: string[], title: string[]): number {
  const first = words.findIndex((word) => title.includes(word));
  const name = words.slice(first, first + title.length);
  return first >= 0 && name.every((word) => title.includes(word)) ? name.length : 0;
}
