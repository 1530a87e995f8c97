import { and, eq, gt, lte } from "drizzle-orm";
import { expect, test } from "vitest";
import { withScratchDatabase } from "./open.ts";

test("a range of seq with two ends is read from the index that has the other conditions too", () =>
  withScratchDatabase(async (session) => {
    const { db, t } = session.dialect;
    const { userId, subjectId, seq } = t.events;
    const { sql, params } = db
      .select()
      .from(t.events)
      .where(and(eq(userId, "u"), eq(subjectId, "s"), gt(seq, 1), lte(seq, 1e6)))
      .orderBy(seq)
      .toSQL();
    const [step] = await session.run(`explain query plan ${sql}`, params);
    expect(step?.[3]).toContain("events_by_subject (user_id=? AND subject_id=? AND seq>? AND seq<?)");
  }));
