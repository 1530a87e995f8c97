import type { Inputs } from "@datapod/client";
import { expect } from "vitest";
import type { ownerAt } from "./owner.ts";
import { type Answer, addReceiver } from "./receiver.ts";

type Owner = ReturnType<typeof ownerAt>;
export type EmbeddingInput = { texts: string[]; kind: "passage" | "query" };

const MEANINGS = [
  /\b(car|automobile|sedan)\b/gi,
  /\b(doctor|physician)\b/gi,
  /\b(dog|puppy|hound)\b/gi,
  /\b(loan|mortgage)\b/gi,
  /\b(boat|vessel|dinghy)\b/gi,
];

/** A model that knows a few synonyms: one dimension for each meaning, and one for all else. */
export function vectorOf(text: string): number[] {
  return [...MEANINGS.map((meaning) => text.match(meaning)?.length ?? 0), 0.1];
}

/**
 * Registers an embedding service. A test may change its `model`, or set `fault` to answer in its place. A pod that has
 * text already can call before this returns, so a fault for the first call is given here.
 */
export async function addEmbedder(
  owner: Owner,
  { fault, ...registration }: Partial<Inputs["intelligenceRegistry"]["register"]> & { fault?: Answer } = {},
) {
  const state: { model: string; fault?: Answer } = { model: "synonyms-1", fault };
  const service = await addReceiver(
    owner,
    "embedding",
    async (call, index) =>
      (await state.fault?.(call, index)) ?? {
        body: { model: state.model, vectors: (call.body.input as EmbeddingInput).texts.map(vectorOf) },
      },
    { scopes: ["entities", "content"], ...registration },
  );
  const sent = (wanted: EmbeddingInput["kind"] = "passage") =>
    service.calls
      .map(({ body }) => body.input as EmbeddingInput)
      .flatMap(({ kind, texts }) => (kind === wanted ? texts : []));
  return Object.assign(state, service, { sent });
}

export const statusOf = (owner: Owner) => owner.embeddings.status();

/** Waits until nothing is pending. */
export async function indexed(owner: Owner) {
  await expect.poll(async () => (await statusOf(owner)).pending).toBe(0);
  return statusOf(owner);
}

export async function addNotes(owner: Owner, notes: Record<string, string>) {
  for (const [id, content] of Object.entries(notes))
    await owner.entities.create({ id, type: "note", title: id, content });
}
