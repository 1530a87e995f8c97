import { tables, type UserDb } from "@datapod/db";
import { pacer } from "../../base/pace.ts";
import { allRules, freshMatching, hiddenDocumentsOf } from "./match-index.ts";
import { checkTallies } from "./tallies.ts";

/** The first way in which the index differs from what the rules match, for `verify`. */
export async function checkMatches(userDb: UserDb): Promise<string[]> {
  const rules = await allRules(userDb);
  const { changed: expected } = await freshMatching(userDb, rules);
  const documents = new Map<string, string>();
  const keyOf = (row: Record<"entityId" | "documentId" | "ruleId", string>): string =>
    `${row.entityId}\0${row.documentId}\0${row.ruleId}`;
  const pace = pacer();
  for (const [entityId, { after }] of expected) {
    const matched = rules.filter(({ id }) => after.has(id));
    for (const row of await hiddenDocumentsOf(userDb, entityId, matched)) documents.set(keyOf(row), row.documentId);
    await pace();
  }

  for await (const rows of tables.ruleEntities.scan(userDb, 1000)) {
    const stray = rows.find(({ entityId, ruleId }) => !expected.get(entityId)?.after.delete(ruleId));
    if (stray) return [`ruleEntities: "${stray.entityId}" is not matched by the rule ${stray.ruleId}`];
  }
  const [missing] = [...expected].find(([, { after }]) => after.size > 0) ?? [];
  if (missing !== undefined) return [`ruleEntities: "${missing}" is missing`];

  for await (const rows of tables.ruleDocuments.scan(userDb, 1000)) {
    const stray = rows.find((row) => !documents.delete(keyOf(row)));
    if (stray) return [`ruleDocuments: "${stray.documentId}" is not hidden by the rule ${stray.ruleId}`];
  }
  const [missingDocument] = documents.values();
  return missingDocument === undefined ? checkTallies(userDb) : [`ruleDocuments: "${missingDocument}" is missing`];
}
