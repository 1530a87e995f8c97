import { type ReactNode, useEffect } from "react";
import { Link } from "wouter";
import { draftKey, readDraft, removeDraft } from "../editor/drafts.ts";
import { History } from "../history/history.tsx";
import { useUserId } from "../pod/use-user-id.ts";
import { EraseDeleted } from "../trash/erase-deleted.tsx";
import { restore } from "../trash/restore.ts";
import { ActionButton } from "../ui/action.tsx";
import { Copyable } from "../ui/copyable.tsx";
import { Page } from "../ui/page.tsx";
import { Loading, None } from "../ui/states.tsx";
import { useTitle } from "./use-title.ts";

/** The page of an id that no entity has now. */
export function Absent({ id }: { id: string }): ReactNode {
  const known = useTitle(id);
  const key = draftKey({ userId: useUserId(), id });
  const isErased = known?.state === "erased";
  useEffect(() => {
    if (isErased) removeDraft(key);
  }, [isErased, key]);
  if (!known || known.state === "live") return <Loading />;
  if (known.state !== "deleted") {
    return (
      <Page title="No such entity">
        <None>{isErased ? "It has been erased." : `Nothing in this pod has the id “${id}”.`}</None>
      </Page>
    );
  }
  const draft = readDraft(key);
  const lead = (
    <>
      This has been deleted, and is in the <Link href="/trash">trash</Link>. Restoring it brings back its relations too.
    </>
  );
  const actions = (
    <>
      <EraseDeleted ids={[id]} label="Erase for good">
        Its text is removed from the pod and from the history.
      </EraseDeleted>
      <ActionButton className="primary" run={() => restore(id)}>
        Restore
      </ActionButton>
    </>
  );
  return (
    <Page title={known.title ?? "Deleted entity"} lead={lead} actions={actions} isWide>
      {draft && <Copyable label="Your unsaved draft, which comes back with it" text={draft.text} />}
      <History id={id} />
    </Page>
  );
}
