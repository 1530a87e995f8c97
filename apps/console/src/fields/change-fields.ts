import { rpc } from "../pod/client.ts";
import { type Entity, type JsonObject, ownValue } from "../pod/records.ts";
import { act } from "../ui/act.ts";
import { toast } from "../ui/toast.ts";

let lastChange: Promise<unknown> = Promise.resolve();

/** Changes that follow each other quickly, as by a held key, must reach the pod in that order. */
export function inTurn<T>(change: () => Promise<T>): Promise<T> {
  const turn = lastChange.then(change);
  lastChange = turn.catch(() => {});
  return turn;
}

export function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a ?? null) === JSON.stringify(b ?? null);
}

/** Puts the former values back, unless one of those fields has changed again since `changed`. */
export function undoFields(changed: Entity, before: JsonObject): Promise<void> {
  return inTurn(async () => {
    const { id, version, metadata } = (await rpc.entities.get.query({ id: changed.id })).entity;
    if (Object.keys(before).some((name) => !isSame(ownValue(metadata, name), ownValue(changed.metadata, name))))
      throw new Error(`Nothing was undone, since “${changed.title}” has been changed again.`);
    await rpc.entities.update.mutate({ id, metadata: before, expectedVersion: version });
    toast({ text: "Undone." });
  });
}

/** Sets some of an entity's metadata, and says so, with a way to undo it. */
export function changeFields(id: string, metadata: JsonObject, text: string): Promise<void> {
  return inTurn(async () => {
    const { entity: was } = await rpc.entities.get.query({ id });
    const before = Object.fromEntries(
      Object.keys(metadata).map((name) => [name, ownValue(was.metadata, name) ?? null]),
    );
    const { entity } = await rpc.entities.update.mutate({ id, metadata });
    if (entity.version !== was.version) toast({ text, undo: () => act(() => undoFields(entity, before)) });
  });
}
