import type { Outputs } from "@datapod/client";
import type { ReactNode } from "react";
import { draftKey, removeDraft } from "../editor/drafts.ts";
import { rpc } from "../pod/client.ts";
import { useUserId } from "../pod/use-user-id.ts";
import { EraseButton } from "../ui/erase-button.tsx";

interface Props {
  ids: string[];
  label: string;
  className?: string;
  /** What will happen. */
  children: ReactNode;
}

/** Erases entities that are in the trash, with any drafts of them. */
export function EraseDeleted({ ids, ...button }: Props): ReactNode {
  const userId = useUserId();
  async function erase({ dryRun }: { dryRun: boolean }): Promise<Outputs["entities"]["erase"]> {
    // The pod erases a live entity too, and sync or another tab may have just restored one.
    const { entities } = await rpc.entities.titles.query({ ids });
    const back = entities.find(({ state }) => state === "live");
    if (back) throw new Error(`“${back.title}” has been restored meanwhile, so nothing was erased.`);
    const erasure = await rpc.entities.erase.mutate({ ids, dryRun });
    if (!dryRun) for (const id of erasure.entityIds) removeDraft(draftKey({ userId, id }));
    // The dialog takes the first id for the entity itself, and the others for what goes with it.
    const others = erasure.entityIds.filter((id) => !ids.includes(id));
    return { ...erasure, entityIds: [...ids.slice(0, 1), ...others] };
  }
  return <EraseButton {...button} erase={erase} />;
}
