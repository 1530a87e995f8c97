import type { ReactNode } from "react";
import { ownValue, type Preview, type Proposal } from "../pod/records.ts";
import { entityAddress } from "../shell/address.ts";
import { spaced } from "../ui/words.ts";
import { SentenceTitle } from "./sentence-title.tsx";

/** A proposal in words, such as "Link *Book flights* to *Lisbon trip*". */
export function Sentence({ proposal, preview }: { proposal: Proposal; preview?: Preview }): ReactNode {
  const { command, targetId, targetType } = proposal;
  const entities = [...proposal.entities, ...proposal.deletedEntities];
  if (Object.keys(proposal.request).length === 0) return `A change to an erased ${targetType}`;
  const request: Proposal["request"] = { ...proposal.request, ...proposal.review?.edits };
  const was = { ...request, ...preview?.before };
  const entity = (id: unknown, title: unknown = id): ReactNode => {
    const known = entities.find((named) => named.id === id);
    const href = known && !known.pending ? entityAddress(known.id) : undefined;
    return <SentenceTitle title={known?.title ?? String(title ?? "an entity")} href={href} />;
  };
  const kind = spaced(String(was.type ?? entities.find(({ id }) => id === targetId)?.type ?? "entity"));
  // An end that was merged into another entity is shown as the one that it now goes to.
  const ends = { ...was, ...preview?.after };
  const replaces = preview?.impact.textLost?.isWhole;
  const target = entity(targetId, was.title);
  const name = <SentenceTitle title={String(was.title ?? was.name ?? targetId)} />;
  const type = was.type !== undefined && <span className="badge plain">{spaced(String(was.type))}</span>;

  switch (command) {
    case "entities.create":
      if (proposal.review?.merged && !proposal.revertedAt) {
        const keptId = entities.find(({ id }) => id === targetId)?.keptEntityId;
        return (
          <>
            Merge the proposed {kind} {name} into {entity(keptId, "another")}
          </>
        );
      }
      return (
        <>
          Create the {kind} {target}
          {request.parentId !== undefined && <> in {entity(ends.parentId ?? request.parentId)}</>}
        </>
      );
    case "entities.update":
      if (proposal.eventType === "task.completion.requested" && ownValue(request.metadata, "recurrence")) {
        return <>Tick off the repeating task {target}</>;
      }
      return isCompletion(request) && !changesText(preview) ? (
        <>Mark {target} as done</>
      ) : (
        <>
          {replaces ? "Replace the text of" : "Change"} the {kind} {target}
        </>
      );
    case "entities.edit":
      return (
        <>
          {replaces ? "Replace" : "Edit"} the text of the {kind} {target}
        </>
      );
    case "entities.merge":
      return (
        <>
          Merge {entity(request.mergeId)} into the {kind} {target}
        </>
      );
    case "entities.delete":
      return (
        <>
          Delete the {kind} {target}
        </>
      );
    case "relations.create":
      return (
        <>
          Link {entity(ends.sourceEntityId)} to {entity(ends.targetEntityId)} {type}
        </>
      );
    case "relations.delete":
      return (
        <>
          Unlink {entity(was.sourceEntityId)} from {entity(was.targetEntityId)} {type}
        </>
      );
    case "documents.create":
      if (preview?.before)
        return (
          <>
            {replaces ? "Replace" : "Change"} the text of {entity(request.entityId)}
          </>
        );
      return (
        <>
          Write the document {name}
          {request.entityId !== undefined && <> for {entity(request.entityId)}</>}
        </>
      );
    case "views.create":
      return <>Create the view {name}</>;
    default:
      return (
        <>
          {command.endsWith(".delete") ? "Delete" : replaces ? "Replace the text of" : "Change"} the {targetType} {name}
        </>
      );
  }
}

/** A list leaves the text out of a request. */
function changesText(preview: Preview | undefined): boolean {
  return preview !== undefined && preview.impact.linesAdded + preview.impact.linesRemoved > 0;
}

function isCompletion({ id: _id, expectedVersion: _version, metadata, ...rest }: Proposal["request"]): boolean {
  return (
    Object.keys({ ...rest, ...(metadata as object) }).length === 1 &&
    ownValue(metadata, "status") === "done" &&
    !("status" in rest)
  );
}
