import { rpc } from "../pod/client.ts";
import { toast } from "../ui/toast.ts";
import { counted } from "../ui/words.ts";

/** Takes an entity out of the trash, and says what did not come back with it. */
export async function restore(id: string): Promise<void> {
  const { entity, skipped } = await rpc.entities.restore.mutate({ id });
  const left = skipped[0] ? ` ${counted(skipped.length, "relation")} could not come back. ${skipped[0].reason}` : "";
  toast({ text: `Restored “${entity.title}”.${left}` });
}
