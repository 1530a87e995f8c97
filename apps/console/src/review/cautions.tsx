import { useQuery } from "@tanstack/react-query";
import { Clock, Copy, Eye, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { trpc } from "../pod/client.ts";
import { entityAddress } from "../shell/address.ts";
import { shortTitle } from "../ui/words.ts";
import { awaitedNames } from "./awaited.ts";
import { DecideButton } from "./decide-button.tsx";
import { reopen } from "./decisions.ts";
import { type Item, withTitles } from "./items.ts";
import { OtherHolders } from "./other-holders.tsx";

function Blocked({ item }: { item: Item }): ReactNode {
  const { blocked } = item.proposal;
  if (!blocked) return null;
  const closed = item.awaits.filter(({ state }) => state !== "pending");
  if (blocked.kind === "waiting" && closed.length === 0) {
    return (
      <p className="hint">
        <Clock />
        <span>It needs {awaitedNames(item)}, so far only proposed.</span>
      </p>
    );
  }
  return (
    <p className="note warn">
      <TriangleAlert />
      <span>
        {withTitles(blocked.message, item)}
        {closed.length > 0 && (
          <DecideButton className="inline" data-key="o" run={() => reopen(closed.map(({ proposalId }) => proposalId))}>
            Reopen {awaitedNames({ awaits: closed })}
          </DecideButton>
        )}
      </span>
    </p>
  );
}

function SharedText({ documentId }: { documentId: string }): ReactNode {
  const title = useQuery(trpc.documents.get.queryOptions({ id: documentId })).data?.document.title;
  return (
    <p className="note warn">
      <TriangleAlert />
      <span>
        Its text would be {title ? <bdi>“{shortTitle(title)}”</bdi> : "another document"} itself, and not a copy.
        Changing the one would change the other.
      </span>
    </p>
  );
}

/** What the owner should know before deciding a pending proposal. */
export function Cautions({ item }: { item: Item }): ReactNode {
  const { widensAccess, duplicateOf, request, entities } = item.proposal;
  const duplicate = entities.find(({ id }) => id === duplicateOf[0]);
  return (
    <>
      <Blocked item={item} />
      {widensAccess && (
        <p className="note warn">
          <Eye />
          <span>{widensAccess.message}</span>
        </p>
      )}
      {typeof request.documentId === "string" && request.documentId !== item.before?.documentId && (
        <SharedText documentId={request.documentId} />
      )}
      <OtherHolders item={item} />
      {duplicate && (
        <p className="note warn">
          <Copy />
          {duplicate.pending ? (
            <span>
              An earlier proposal creates one with the same type and title. Approve that, and merge this into it.
            </span>
          ) : (
            <span>
              You already have{" "}
              <Link href={entityAddress(duplicate.id)} dir="auto">
                {shortTitle(duplicate.title)}
              </Link>
              , with the same type and title.
            </span>
          )}
        </p>
      )}
      {request.createMissing === true && <p className="hint">An end that does not exist yet is created too.</p>}
    </>
  );
}
