import { tables } from "@datapod/db";
import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { PodError } from "../../base/errors.ts";
import { pacer } from "../../base/pace.ts";
import type { Context } from "../../base/pod.ts";
import { deleteEntityCommand } from "../../graph/entities/delete.ts";
import type { EntityRow } from "../../graph/entities/entity.ts";
import { existingIds } from "../../graph/entities/read.ts";
import { allRelationsOf } from "../../graph/relations/lookup.ts";
import { run } from "../../log/command.ts";
import { write } from "../../log/transaction.ts";
import { provenanceOf } from "../transfer/plan-entity.ts";
import { newRow } from "./shapes.ts";
import { requireSource } from "./sources.ts";

export const keepRecordsInput = z.strictObject({
  sourceId: name,
  ids: z.array(name).min(1).max(200_000).describe("Every record that the calendar or contacts source has now"),
});

/** Whether only imports have written the entity, and nobody else has linked to it. */
async function isOnlyImported(userDb: Context, entity: EntityRow): Promise<boolean> {
  const { isEdited } = await provenanceOf(userDb, entity);
  return !isEdited && (await allRelationsOf(userDb, entity.id)).every(({ createdBy }) => createdBy.type === "import");
}

/**
 * Deletes the records that have left the source since its last pass, unless the owner has edited or linked them, or
 * another source has them.
 */
export function keepRecords(
  ctx: Context,
  { sourceId, ids }: z.infer<typeof keepRecordsInput>,
): Promise<{ removed: number; kept: number }> {
  return write(ctx, async (tx) => {
    if ((await requireSource(tx, sourceId)).kind === "folder") {
      throw new PodError("BAD_REQUEST", "sourceId: must be a calendar's or an address book's.");
    }
    const added = new Set(ids);
    const counts = { removed: 0, kept: 0 };
    const pace = pacer();
    for (const { path: id } of await tables.syncFiles.list(tx, {
      where: { sourceId, kind: "record" },
      orderBy: "path",
    })) {
      if (added.delete(id)) continue;
      await tables.syncFiles.remove(tx, { sourceId, path: id });
      const entity = (await tables.syncFiles.find(tx, { entityId: id }))
        ? undefined
        : await tables.entities.find(tx, { id });
      if (!entity) continue;
      const goes = await isOnlyImported(tx, entity);
      // Recorded as an undo of its import, so that a later import may create the record again.
      const actor = { type: "import" as const, id: sourceId, revertsCorrelationId: entity.createdBy.id };
      if (goes) await run(tx, deleteEntityCommand, { id }, { actor });
      counts[goes ? "removed" : "kept"]++;
      await pace();
    }
    const live = await existingIds(tx, [...added]);
    await tables.syncFiles.insert(
      tx,
      [...live].map((id) => newRow(sourceId, id, { kind: "record", entityId: id })),
    );
    return counts;
  });
}
