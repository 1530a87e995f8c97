import { localTime, name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { fitPage, pageInput, pageOutput, placeOf } from "../paging.ts";
import { listed, listedEntity } from "./records.ts";
import { defineTool } from "./tool.ts";

const EARLIEST = "0001-01-01";
const LATEST = "9999-12-31";
const CREATED_NOT_DUE = "These tasks were made in that range. For those that are due in it, use get_agenda.";

export const listEntities = defineTool({
  name: "list_entities",
  title: "List entities",
  description: `Lists entities a page at a time, oldest first, by type and by time. Dates are days in the \
owner's time zone. For what takes place or is due on some days, use get_agenda. To find something by name, use search.`,
  needs: ["entity"],
  input: z
    .strictObject({
      type: name.optional().describe("Such as `note`, `task`, `project`, `event`, `fact` or `person`"),
      updatedAfter: localTime.optional().describe("Only those changed after this ISO 8601 date or time"),
      from: localTime.optional().describe("Only events that last until, and others made since, this date or time"),
      to: localTime.optional().describe("Only events that start, and others made, by this date or time"),
      ...pageInput,
    })
    .refine(
      ({ from, to }) => !from || !to || from.slice(0, 10) <= to.slice(0, 10) || Date.parse(from) <= Date.parse(to),
      "from must not be after to",
    ),
  output: z.object({ entities: z.array(listedEntity), ...pageOutput }),
  async run(hub, { type, updatedAfter, from, to, ...page }) {
    const place = placeOf(page);
    const dateRange = from || to ? { start: from ?? EARLIEST, end: to ?? LATEST } : undefined;
    const timezone = dateRange || updatedAfter ? (await hub.grant()).timezone : undefined;
    const filters = { updatedAfter, dateRange, timezone };
    const { entities, nextCursor } = await hub.call("queryEntities", { type, filters, ...place.page });
    const found = entities.map((entity) => listed(entity));
    const { items, ...rest } = fitPage(place, { items: found, nextCursor, idOf: ({ id }) => id });
    const isByCreationDate = type === "task" && dateRange !== undefined;
    return {
      entities: items,
      ...rest,
      ...(isByCreationDate && { note: `${CREATED_NOT_DUE} ${rest.note ?? ""}`.trim() }),
    };
  },
});
