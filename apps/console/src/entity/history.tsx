import type { ReactNode } from "react";
import { Link } from "wouter";
import { trpc } from "../pod/client.ts";
import type { Actor, PodEvent } from "../pod/records.ts";
import { usePages } from "../pod/use-pages.ts";
import { Changes } from "../review/changes.tsx";
import { ServiceLink } from "../services/service-link.tsx";
import { proposalAddress } from "../shell/address.ts";
import { None, Paged } from "../ui/states.tsx";
import { Time } from "../ui/time.tsx";

const DEEDS = new Map([
  ["entities.create.validated", "Created"],
  ["entities.update.validated", "Changed"],
  ["entities.revise.validated", "Document changed"],
  ["entities.delete.validated", "Deleted"],
  ["entities.restore.validated", "Restored"],
  ["entities.erase.validated", "Erased"],
]);

/** Who made a change and, if a proposal led to it, the way there. */
export function Author({ actor: { type, id, proposalId, revertsProposalId } }: { actor: Actor }): ReactNode {
  const proposal = proposalId ?? revertsProposalId;
  return (
    <>
      {type === "service" ? (
        <ServiceLink serviceId={id} />
      ) : (
        { user: "you", import: "an import", key: "a key of yours" }[type]
      )}
      {proposal && (
        <>
          , {proposalId ? "through" : "undoing"} <Link href={proposalAddress(proposal)}>a proposal</Link>
        </>
      )}
    </>
  );
}

function Entry({ event: { eventType, actor, createdAt, data } }: { event: PodEvent }): ReactNode {
  const isUpdate = eventType === "entities.update.validated" && data.after !== undefined;
  const isOfDocument = isUpdate && Object.keys(data.after as object).every((name) => name === "documentId");
  return (
    <li>
      <div className="grow stack tight">
        <p>
          <strong>
            {isOfDocument
              ? "Document changed"
              : data.keptEntityId
                ? "Merged into another"
                : (DEEDS.get(eventType) ?? "Change proposed")}
          </strong>{" "}
          by <Author actor={actor} />
        </p>
        {isUpdate && <Changes before={data.before} after={data.after} except={["documentId"]} />}
      </div>
      <span className="muted small">
        <Time at={createdAt} />
      </span>
    </li>
  );
}

/** The owner's own request says nothing that the change after it does not. */
function isWorthShowing({ eventType, actor }: PodEvent): boolean {
  return (
    DEEDS.has(eventType) || (eventType.endsWith(".requested") && (actor.type === "service" || actor.type === "key"))
  );
}

export function History({ id }: { id: string }): ReactNode {
  const pages = usePages(trpc.events.list, { subjectId: id, order: "newest" });
  return (
    <Paged
      pages={pages}
      items={(page) => page.events.filter(isWorthShowing)}
      empty={<None>The log holds nothing about it.</None>}
    >
      {(events) => (
        <ol className="card list top" aria-label="History">
          {events.map((event) => (
            <Entry key={event.id} event={event} />
          ))}
        </ol>
      )}
    </Paged>
  );
}
