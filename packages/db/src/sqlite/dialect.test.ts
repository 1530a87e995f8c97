import { and, eq, gt, sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { query } from "../query.ts";
import { withScratchDatabase } from "./open.ts";

const [RELATIONS, TYPES, PAGE] = [20_000, 5, 10];

const firstPage = query(({ db, t: { relations }, firstOfAnyType }, p) => {
  const atEnd = and(eq(relations.userId, p.userId), eq(relations.sourceEntityId, "hub"));
  const condition = and(atEnd, gt(relations.seq, p.after), sql`looked_at(${relations.seq})`);
  return db
    .select({ seq: relations.seq })
    .from(relations)
    .where(firstOfAnyType(atEnd, condition, p.limit));
});

test.each([
  ["mixed", `n % ${TYPES}`],
  ["each later than the next", `${TYPES} - (n - 1) * ${TYPES} / ${RELATIONS}`],
])("a page of any type looks at no more than a page of each, with the types %s", (_, type) =>
  withScratchDatabase(async (session) => {
    let lookedAt = 0;
    session.driver.function("looked_at", { varargs: true }, () => ++lookedAt);
    await session.run("pragma defer_foreign_keys = on");
    await session.run(`with recursive counted(n) as (select 1 union all select n + 1 from counted limit ${RELATIONS})
      insert into relations select 'u', n, n, '{}', '', 'hub', n, ${type}, null from counted`);

    const page = await firstPage({ session, userId: "u" }, { after: 100, limit: PAGE });
    expect(page.map(({ seq }) => seq).sort()).toEqual(Array.from({ length: PAGE }, (_, at) => 101 + at));
    expect(lookedAt).toBeGreaterThanOrEqual(PAGE);
    expect(lookedAt).toBeLessThanOrEqual(TYPES * (PAGE + 1));
  }),
);
