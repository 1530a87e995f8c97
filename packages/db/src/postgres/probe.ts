import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";

/** Asks the database, on a connection of its own, what has become of a statement that gets no answer. */

const PATIENCE_MS = 4000;
const TICK_MS = 250;

/** Whether the backend with this process id is running a statement. */
export type IsWorking = (processId: number) => boolean;

const WORKING = `select pg_backend_pid(), array(
  select pid from pg_stat_activity
  where datname = current_database() and usename = session_user and pid <> pg_backend_pid()
    and state not like 'idle%' and wait_event_type is distinct from 'Client')`;
const END_ORPHAN = `select pg_terminate_backend(pid) from pg_stat_activity
  where pid = $1 and pg_backend_pid() = $2 and datname = current_database() and usename = session_user
    and application_name = current_setting('application_name') and state like 'idle in transaction%'`;

export function processIdOf(client: pg.ClientBase): number {
  return (client as pg.ClientBase & { processID: number }).processID;
}

/** Time is counted in ticks, so that a pause of this process is not held against the database. */
async function outOfPatience(signal: AbortSignal): Promise<never> {
  for (let waited = 0; waited < PATIENCE_MS; waited += TICK_MS) await sleep(TICK_MS, undefined, { signal, ref: false });
  throw new Error("The database does not answer.");
}

async function ask<T>(config: pg.ClientConfig, question: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = new pg.Client({ ...config, connectionTimeoutMillis: 0 }).on("error", () => {});
  const settled = new AbortController();
  try {
    const answer = await Promise.race([client.connect().then(() => question(client)), outOfPatience(settled.signal)]);
    client.end().catch(() => {});
    return answer;
  } finally {
    settled.abort();
    setImmediate(() => client.connection.stream.destroy());
  }
}

/** Gives nothing if the database cannot be reached. */
export async function probe(config: pg.ClientConfig): Promise<IsWorking | undefined> {
  try {
    return await ask(config, async (client): Promise<IsWorking> => {
      const { rows } = await client.query<[number, number[]]>({ text: WORKING, rowMode: "array" });
      const [own, working = []] = rows[0] ?? [];
      // A pooler makes up process ids. Behind one, any statement that is running may be the one in question.
      return own === processIdOf(client) ? (processId) => working.includes(processId) : () => working.length > 0;
    });
  } catch (error) {
    // A database that refuses this connection, as when it has too many, is reachable, and may still be running the
    // statement.
    return error instanceof pg.DatabaseError && !/^(08|57P)/.test(error.code ?? "") ? () => true : undefined;
  }
}

/** Ends the backend of a connection that was lost, which would otherwise hold its locks until it timed out. */
export async function endOrphan(config: pg.ClientConfig, processId: number): Promise<void> {
  await ask(config, (client) => client.query(END_ORPHAN, [processId, processIdOf(client)])).catch(() => {});
}
