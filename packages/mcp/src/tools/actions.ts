import { actionSchema } from "@datapod/hub-protocol";
import { MAX_ACTIONS, name } from "@datapod/hub-protocol/internal";
import { ACTIONS_GUIDE } from "@datapod/pod/service";
import { z } from "zod";

const GUIDE = `Each action is {eventType, data}. The data of each eventType, where ? marks an optional field:

${ACTIONS_GUIDE}
Example: [{"eventType":"entities.create.requested","data":{"id":"lisbon-trip","type":"project","title":"Lisbon trip"}},\
{"eventType":"entities.create.requested","data":{"id":"book-flights","type":"task","title":"Book flights",\
"metadata":{"priority":"high","dueDate":"2031-04-09"}}},{"eventType":"relations.create.requested",\
"data":{"sourceEntityId":"lisbon-trip","targetEntityId":"book-flights","type":"parent_of"}}]`;

/** The hub checks each action by itself, so that one with a mistake does not take the others with it. */
export const actions = z
  .array(
    z.object({
      ...actionSchema.shape,
      subjectId: name.optional(),
      eventType: name.describe("Such as `entities.create.requested`"),
    }),
  )
  .min(1, "must hold at least one action")
  .max(MAX_ACTIONS, `must be at most ${MAX_ACTIONS} actions`)
  .describe(GUIDE);
