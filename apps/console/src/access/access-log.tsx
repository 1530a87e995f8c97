import type { Inputs } from "@datapod/client";
import { Download, Eye, KeyRound, Lightbulb, type LucideIcon, Send, ShieldX } from "lucide-react";
import { type ReactNode, useState } from "react";
import { revealed } from "../diff/invisible.ts";
import { EntityLink } from "../entity/entity-link.tsx";
import { POLLED, trpc } from "../pod/client.ts";
import type { AuditEntry } from "../pod/records.ts";
import { usePages } from "../pod/use-pages.ts";
import { describeScopes } from "../services/scopes.ts";
import { ServiceLink } from "../services/service-link.tsx";
import { formatTime } from "../ui/format-time.ts";
import { Empty, Paged } from "../ui/states.tsx";
import { Badge, type Tone } from "../ui/value.tsx";
import { counted, spaced } from "../ui/words.ts";

const LOOKS: Record<AuditEntry["action"], [LucideIcon, Tone]> = {
  read: [Eye, "good"],
  mint: [KeyRound, "plain"],
  submission: [Lightbulb, "warn"],
  delivery: [Send, "plain"],
  refusal: [ShieldX, "bad"],
  export: [Download, "plain"],
};

const REFUSALS: Record<string, string> = {
  FORBIDDEN: "it asked for more than it may",
  NOT_FOUND: "it asked for something hidden or absent",
  UNAUTHORIZED: "its key or token was not valid",
  BAD_REQUEST: "its request was malformed",
  TOO_MANY_REQUESTS: "it called too often",
};

function describeAccess({ action, operation, outcome, entityIds, recordIds, query }: AuditEntry): string {
  const entities = entityIds.length > 0 && counted(entityIds.length, "entity", "entities");
  const records = recordIds.length > 0 && counted(recordIds.length, entities ? "other record" : "record");
  const found = [entities, records].filter(Boolean).join(" and ");
  if (query !== null && action === "read") return `searched for “${revealed(query)}”, and got ${found || "nothing"}`;
  // An erasure takes out the words of a search that spoke of what it erased.
  if (operation === "hub.search" && action === "read") return `searched, and got ${found || "nothing"}`;
  if (query !== null && action === "delivery") return `was sent the search “${revealed(query)}”`;
  return {
    read: found ? `read ${found}` : "looked, and found nothing",
    export: "exported data",
    mint: "got a token",
    submission: entities ? "proposed changes" : "made a submission",
    delivery: found ? `was sent ${found}` : "was called by the pod",
    refusal: `was refused: ${REFUSALS[outcome] ?? spaced(outcome).toLowerCase()}`,
  }[action];
}

/** The entity that the log is narrowed to comes first, and then those whose text left the pod. */
function EntityLinks({ entry: { entityIds, textIds }, first }: { entry: AuditEntry; first?: string }): ReactNode {
  const [shown, setShown] = useState(3);
  const withText = new Set(textIds);
  const ids = [...new Set([...entityIds.filter((id) => id === first), ...textIds, ...entityIds])];
  return (
    <p className="named">
      {ids.slice(0, shown).map((id) => (
        <span key={id} className="disclosed">
          <EntityLink id={id} />
          {withText.has(id) && <Badge tone="good">text</Badge>}
        </span>
      ))}
      {ids.length > shown && (
        <button type="button" className="link" onClick={() => setShown(shown + 50)}>
          and {(ids.length - shown).toLocaleString()} more
        </button>
      )}
    </p>
  );
}

function Entry({ entry, entityId }: { entry: AuditEntry; entityId?: string }): ReactNode {
  const { action, operation, serviceId, scopes, entityIds, textIds, createdAt } = entry;
  const [Icon, tone] = LOOKS[action];
  return (
    <li>
      <span className={`tile ${tone}`}>
        <Icon />
      </span>
      <div className="grow">
        <p>
          <span className="title">{action === "export" ? "You" : <ServiceLink serviceId={serviceId} />}</span>{" "}
          {describeAccess(entry)}
        </p>
        {entityIds.length > 0 && <EntityLinks entry={entry} first={entityId} />}
        <p className="byline">
          <time dateTime={createdAt} title={createdAt}>
            {formatTime(createdAt)}
          </time>
          <span>{operation}</span>
          {textIds.length > 0 && <span>with the text of {counted(textIds.length, "entity", "entities")}</span>}
          {scopes.length > 0 && action === "mint" && <span>{describeScopes(scopes)}</span>}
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
            <Entry key={entry.seq} entry={entry} entityId={filter?.entityId} />
          ))}
        </ol>
      )}
    </Paged>
  );
}
