import { type Row, tables } from "@datapod/db";
import { defineEvent, each, originOf } from "../../log/event.ts";

export const insightSubmitted = defineEvent<Omit<Row<"insights">, "userId" | "id" | "seq" | "createdAt">>(
  "insights.submit.validated",
  each((userDb, event) => tables.insights.insert(userDb, [{ ...event.data, ...originOf(event) }])),
);
