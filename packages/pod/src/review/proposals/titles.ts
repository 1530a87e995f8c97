import { tables, type UserDb } from "@datapod/db";
import { MAX_TITLE_IDS, name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { pacer } from "../../base/pace.ts";
import { pastOf } from "../../graph/entities/history.ts";
import { idInLog } from "../../log/erased-id.ts";

export const entityTitlesInput = z.object({ ids: z.array(name).max(MAX_TITLE_IDS) });

interface Titled {
  id: string;
  /** `proposed` is one that a service asked to create, and that never was. */
  state: "live" | "deleted" | "erased" | "proposed" | "unknown";
  title: string | null;
  type: string | null;
  proposalId: string | null;
}

function textOrNull(value: unknown): string | null {
  return typeof value === "string" ? value : null;
}

async function titleOf(userDb: UserDb, id: string): Promise<Titled> {
  const untitled = { id, title: null, type: null, proposalId: null };
  const live = await tables.entities.find(userDb, { id });
  const { state, last } = live
    ? { state: "live" as const, last: live }
    : await pastOf(userDb, await idInLog(userDb, id));
  if (state !== "unknown") return { ...untitled, state, title: last?.title ?? null, type: last?.type ?? null };
  const proposal = await tables.proposals.find(userDb, { targetId: id, command: "entities.create" });
  if (!proposal) return { ...untitled, state };
  const { title, type } = proposal.request;
  return { id, state: "proposed", title: textOrNull(title), type: textOrNull(type), proposalId: proposal.id };
}

/**
 * The titles of the entities that the audit, a rule or an undo names, which may be gone or may never have been made.
 */
export async function entityTitles(
  userDb: UserDb,
  { ids }: z.infer<typeof entityTitlesInput>,
): Promise<{ entities: Titled[] }> {
  const entities: Titled[] = [];
  const pace = pacer();
  for (const id of ids) {
    entities.push(await titleOf(userDb, id));
    await pace();
  }
  return { entities };
}
