import type { Inputs } from "@datapod/client";
import { Download, Eye, KeyRound, Lightbulb, type LucideIcon, Send, ShieldX } from "lucide-react";
import { type ReactNode, useState } from "react";
import { EntityLink } from "../entity/entity-link.tsx";
import { POLLED, trpc } from "../pod/client.ts";
import type { AuditEntry } from "../pod/records.ts";
import { usePages } from "../pod/use-pages.ts";
import { describeScopes } from "../services/scopes.ts";
import { ServiceLink } from "../services/service-link.tsx";
import { formatTime } from "../ui/format-time.ts";
import { Empty, Paged } from "../ui/states.tsx";
import type { Tone } from "../ui/value.tsx";
import { counted, spaced } from "../ui/words.ts";

const LOOKS: Record<AuditEntry["action"], [LucideIcon, Tone]> = {
  read: [Eye, "good"],
  mint: [KeyRound, "plain"],
  submission: [Lightbulb, "warn"],
  delivery: [Send, "plain"],
  refusal: [ShieldX, "bad"],
  export: [Download, "plain"],
};

function deedOf({ action, outcome, entityIds, recordIds }: AuditEntry): string {
  const entities = entityIds.length > 0 && counted(entityIds.length, "entity", "entities");
  const records = recordIds.length > 0 && counted(recordIds.length, entities ? "other record" : "record");
  return {
    read:
      entities || records ? `read ${[entities, records].filter(Boolean).join(" and ")}` : "looked, and found nothing",
    export: "exported data",
    mint: "got a token",
    submission: "made a submission",
    delivery: "was called by the pod",
    refusal: `was refused: ${spaced(outcome).toLowerCase()}`,
  }[action];
}

function Named({ ids }: { ids: string[] }): ReactNode {
  const [shown, setShown] = useState(3);
  return (
    <p className="named">
      {ids.slice(0, shown).map((id) => (
        <EntityLink key={id} id={id} />
      ))}
      {ids.length > shown && (
        <button type="button" className="link" onClick={() => setShown(shown + 50)}>
          and {(ids.length - shown).toLocaleString()} more
        </button>
      )}
    </p>
  );
}

function Entry({ entry }: { entry: AuditEntry }): ReactNode {
  const { action, operation, serviceId, scopes, entityIds, textIds, query, createdAt } = entry;
  const [Icon, tone] = LOOKS[action];
  return (
    <li>
      <span className={`tile ${tone}`}>
        <Icon />
      </span>
      <div className="grow">
        <p>
          <span className="title">{action === "export" ? "You" : <ServiceLink serviceId={serviceId} />}</span>{" "}
          {deedOf(entry)}
        </p>
        {entityIds.length > 0 && <Named ids={entityIds} />}
        <p className="byline">
          <time dateTime={createdAt} title={createdAt}>
            {formatTime(createdAt)}
          </time>
          <span>{operation}</span>
          {query !== null && <span>for “{query}”</span>}
          {textIds.length > 0 && <span>with the text of {counted(textIds.length, "entity", "entities")}</span>}
          {scopes.length > 0 && action !== "submission" && action !== "export" && <span>{describeScopes(scopes)}</span>}
        </p>
      </div>
    </li>
  );
}

export function AccessLog({ filter }: { filter: Inputs["audit"]["list"] }): ReactNode {
  const pages = usePages(trpc.audit.list, filter, { ...POLLED, limit: 30 });
  const empty = (
    <Empty icon={Eye} title="Nothing on record">
      {Object.values(filter ?? {}).some(Boolean)
        ? "No access matches."
        : "Each time a service reads, proposes or is refused, it is listed here."}
    </Empty>
  );
  return (
    <Paged pages={pages} items={(page) => page.entries} empty={empty}>
      {(entries) => (
        <ol className="card list top" aria-label="Access log">
          {entries.map((entry) => (
            <Entry key={entry.seq} entry={entry} />
          ))}
        </ol>
      )}
    </Paged>
  );
}
