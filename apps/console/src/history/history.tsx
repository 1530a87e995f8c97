import { skipToken, useInfiniteQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { trpc } from "../pod/client.ts";
import type { Actor, Entity, PodEvent } from "../pod/records.ts";
import { useDocument } from "../pod/use-document.ts";
import { type Pages, usePages } from "../pod/use-pages.ts";
import { Changes } from "../review/changes.tsx";
import { ErrorNote, Loading, More, None } from "../ui/states.tsx";
import { Time } from "../ui/time.tsx";
import { Author } from "./author.tsx";
import { TextChange } from "./text-change.tsx";

const EVENT_LABELS = new Map([
  ["entities.create.validated", "Created"],
  ["entities.update.validated", "Changed"],
  ["entities.revise.validated", "Text changed"],
  ["entities.delete.validated", "Deleted"],
  ["entities.restore.validated", "Restored"],
  ["entities.erase.validated", "Erased"],
]);
/** Each difference needs two whole texts, so only the latest are shown unasked. */
const OPEN_VERSIONS = 5;

interface HistoryItem {
  key: string;
  label: string;
  actor: Actor;
  createdAt: string;
  detail?: ReactNode;
}

/** `listedId` is the document whose versions are listed, and which therefore needs no entry for its changes. */
function itemOf({ id, eventType, actor, createdAt, data }: PodEvent, listedId?: string): HistoryItem | [] {
  const after = eventType === "entities.update.validated" ? (data.after as Partial<Entity> | undefined) : undefined;
  const isOfText =
    eventType === "entities.revise.validated" || (after && Object.keys(after).every((name) => name === "documentId"));
  const documentId = data.documentId ?? (after && "documentId" in after ? after.documentId : listedId);
  if (isOfText && listedId && documentId === listedId) return [];
  // The owner's own request says nothing that the change after it does not.
  const isProposed = eventType.endsWith(".requested") && (actor.type === "service" || actor.type === "key");
  if (!isProposed && !EVENT_LABELS.has(eventType)) return [];
  const label = isOfText ? "Text changed" : data.keptEntityId ? "Merged into another" : EVENT_LABELS.get(eventType);
  const detail = after && <Changes before={data.before} after={after} except={["documentId"]} />;
  return { key: id, label: label ?? "Change proposed", actor, createdAt, detail };
}

function Entry({ item: { label, actor, createdAt, detail } }: { item: HistoryItem }): ReactNode {
  return (
    <li>
      <div className="grow stack tight">
        <div className="row">
          <p className="grow">
            <strong>{label}</strong> by <Author actor={actor} />
          </p>
          <span className="muted small">
            <Time at={createdAt} />
          </span>
        </div>
        {detail}
      </div>
    </li>
  );
}

/** An entity's events and the versions of its text, as one list. A deleted one has only its events. */
export function History({ id, entity }: { id: string; entity?: Entity }): ReactNode {
  const documentId = entity?.documentId ?? undefined;
  const { data, error } = useDocument(entity);
  const eventPages = usePages(trpc.events.list, { subjectId: id, order: "newest" });
  const versionPages = useInfiniteQuery(
    trpc.documents.versions.infiniteQueryOptions(documentId ? { id: documentId, limit: 20 } : skipToken, {
      getNextPageParam: (page) => page.nextCursor,
    }),
  );
  const events = eventPages.data?.pages.flatMap((page) => page.events);
  const versions = versionPages.data?.pages.flatMap((page) => page.versions) ?? [];
  if (!events || (documentId && !(data && versionPages.data))) {
    const failure = eventPages.error ?? versionPages.error ?? error;
    return failure ? <ErrorNote error={failure} /> : <Loading />;
  }

  const edits = versions.map((version, at): HistoryItem => {
    const what = data?.document.content === null ? "File" : "Text";
    const startsOpen = at < OPEN_VERSIONS && version.version > 1;
    return {
      key: `${documentId} ${version.version}`,
      label: `${what} ${version.version > 1 ? "changed" : "added"}`,
      actor: version.createdBy,
      createdAt: version.createdAt,
      detail: data && <TextChange entityId={id} document={data.document} version={version} startsOpen={startsOpen} />,
    };
  });
  // The two lists are paged apart. Show only the time span that both have loaded, or the merged list would have gaps.
  const eventsReach = (eventPages.hasNextPage && events.at(-1)?.createdAt) || "";
  const versionsReach = (versionPages.hasNextPage && versions.at(-1)?.createdAt) || "";
  const items = [...edits, ...events.flatMap((event) => itemOf(event, documentId))]
    .filter(({ createdAt }) => createdAt >= eventsReach && createdAt >= versionsReach)
    .sort((a, b) => Date.parse(b.createdAt) - Date.parse(a.createdAt));
  return (
    <>
      {items.length === 0 ? (
        <None>The log holds nothing about it.</None>
      ) : (
        <ol className="card list top" aria-label="History">
          {items.map((item) => (
            <Entry key={item.key} item={item} />
          ))}
        </ol>
      )}
      <More pages={eventsReach > versionsReach ? eventPages : (versionPages as Pages<unknown>)} />
    </>
  );
}
