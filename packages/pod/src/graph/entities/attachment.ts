import type { Context } from "../../base/pod.ts";
import type { Change } from "../../log/event.ts";
import { newRelation } from "../relations/plan.ts";
import { ATTACHED_TO } from "../relations/relation.ts";
import { entityCreated } from "./events.ts";

/** The events that give a document an entity of its own, which is `attached_to` another. */
export function newAttachment(
  ctx: Context,
  targetEntityId: string,
  { type, title, documentId }: { type: string; title: string; documentId: string },
): Change[] {
  const entityId = ctx.pod.newId();
  return [
    entityCreated(entityId, { entityId, type, title, description: null, metadata: {}, documentId }),
    newRelation(ctx.pod.newId(), { sourceEntityId: entityId, targetEntityId, type: ATTACHED_TO }),
  ];
}
