import { name, time } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { fitPage, pageInput, pageOutput, placeOf } from "../paging.ts";
import { listed, listedEntity } from "./records.ts";
import { defineTool } from "./tool.ts";

const EARLIEST = "0001-01-01";
const LATEST = "9999-12-31";

export const listEntities = defineTool({
  name: "list_entities",
  title: "List entities",
  description: `Lists entities a page at a time, oldest first, by type and by time. For the calendar, give the type \
"event" with from and to. To find something by name, use search.`,
  needs: ["entity"],
  input: z
    .strictObject({
      type: name.optional().describe("Such as `note`, `task`, `project`, `event`, `fact` or `person`"),
      updatedAfter: time().optional().describe("Only those changed after this ISO 8601 date or time"),
      from: time("start").optional().describe("Only events that last until, and others made since, this date or time"),
      to: time("end").optional().describe("Only events that start, and others made, by this date or time"),
      ...pageInput,
    })
    .refine(({ from, to }) => !from || !to || from <= to, "from must not be after to"),
  output: z.object({ entities: z.array(listedEntity), ...pageOutput }),
  async run(hub, { type, updatedAfter, from, to, ...page }) {
    const place = placeOf(page);
    const dateRange = from || to ? { start: from ?? EARLIEST, end: to ?? LATEST } : undefined;
    const filters = { updatedAfter, dateRange };
    const { entities, nextCursor } = await hub.call("queryEntities", { type, filters, ...place.page });
    const found = entities.map((entity) => listed(entity));
    const { items, ...rest } = fitPage(place, { items: found, nextCursor, idOf: ({ id }) => id });
    return { entities: items, ...rest };
  },
});
