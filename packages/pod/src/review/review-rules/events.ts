import { type Row, tables } from "@datapod/db";
import { defineEvent, each, originOf } from "../../log/event.ts";

export const ruleCreated = defineEvent<Pick<Row<"reviewRules">, "serviceId" | "eventTypes" | "minConfidence">>(
  "reviewRules.create.validated",
  each((userDb, event) => tables.reviewRules.insert(userDb, [{ ...originOf(event), ...event.data }])),
);

export const ruleDeleted = defineEvent<{ ruleId: string }>(
  "reviewRules.delete.validated",
  each((userDb, { subjectId }) => tables.reviewRules.remove(userDb, { id: subjectId })),
);
