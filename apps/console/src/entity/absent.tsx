import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { rpc, trpc } from "../pod/client.ts";
import { ActionButton } from "../ui/action.tsx";
import { EraseButton } from "../ui/erase-button.tsx";
import { Page } from "../ui/page.tsx";
import { None } from "../ui/states.tsx";
import { History } from "./history.tsx";

/** The page of an id that no entity has now. */
export function Absent({ id, title }: { id: string; title?: string }): ReactNode {
  const { data } = useQuery(trpc.events.list.queryOptions({ subjectId: id, order: "newest", limit: 20 }));
  const last = data?.events.find(({ eventType }) => /^entities\.\w+\.validated$/.test(eventType));
  if (last?.eventType !== "entities.delete.validated") {
    return (
      <Page title="No such entity">
        {data && <None>{last ? "It has been erased." : `Nothing in this pod has the id “${id}”.`}</None>}
      </Page>
    );
  }
  const actions = (
    <>
      <EraseButton label="Erase for good" erase={(options) => rpc.entities.erase.mutate({ id, ...options })}>
        Its text is removed from the pod and from the history.
      </EraseButton>
      <ActionButton className="primary" run={() => rpc.entities.restore.mutate({ id })}>
        Restore
      </ActionButton>
    </>
  );
  return (
    <Page
      title={title ?? "Deleted entity"}
      lead="This has been deleted. Restoring it brings back its relations too."
      actions={actions}
      isWide
    >
      <History id={id} />
    </Page>
  );
}
