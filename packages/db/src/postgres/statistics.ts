import type { Session } from "../database.ts";

const CHECK_MS = 2000;

/** The pod's tables that have doubled since they were analysed. Up to a few pages, any plan is quick. */
const OUTGROWN = `select name from unnest($1::text[]) as name
  where pg_relation_size(to_regclass(name)) / current_setting('block_size')::int
    > 2 * (select relpages from pg_class where oid = to_regclass(name)) + 8`;

/**
 * Keeps the planner's statistics in step with tables that grow quickly. Without them, every index that starts with the
 * user looks as good as the right one, and a prepared lookup reads all of a user's rows until autovacuum comes by.
 */
export class Statistics {
  readonly #session: Session;
  readonly #tableNames: string[];
  #checkedAt = performance.now();
  #checking: Promise<void> | undefined;

  constructor(session: Session, tableNames: string[]) {
    this.#session = session;
    this.#tableNames = tableNames;
  }

  /** Starts a check beside the pod's work, unless there was one just now. */
  noteCommit(): void {
    if (this.#checking || performance.now() - this.#checkedAt < CHECK_MS) return;
    // A failure loses nothing: a later commit starts another.
    this.#checking = this.#analyse()
      .catch(() => {})
      .then(() => {
        this.#checkedAt = performance.now();
        this.#checking = undefined;
      });
  }

  async idle(): Promise<void> {
    await this.#checking;
  }

  async #analyse(): Promise<void> {
    const outgrown = await this.#session.run(OUTGROWN, [this.#tableNames], true);
    if (outgrown.length > 0) await this.#session.run(`analyze (skip_locked) ${outgrown.join()}`);
  }
}
