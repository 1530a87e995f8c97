import type { Row } from "@datapod/db";
import { tables } from "@datapod/db";
import { defineEvent, each, originOf } from "../../log/event.ts";

export const visibilityRuleCreated = defineEvent<Pick<Row<"visibilityRules">, "effect" | "match" | "serviceId">>(
  "visibilityRules.create.validated",
  each((userDb, event) => tables.visibilityRules.insert(userDb, [{ ...originOf(event), ...event.data }])),
);

export const visibilityRuleDeleted = defineEvent<{ ruleId: string }>(
  "visibilityRules.delete.validated",
  each((userDb, { subjectId }) => tables.visibilityRules.remove(userDb, { id: subjectId })),
);
