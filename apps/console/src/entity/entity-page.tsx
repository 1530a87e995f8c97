import { useQuery } from "@tanstack/react-query";
import { Pencil, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { AccessLog } from "../access/access-log.tsx";
import { Neighbourhood } from "../graph/neighbourhood.tsx";
import { codeOf, POLLED, rpc, trpc } from "../pod/client.ts";
import type { Entity } from "../pod/records.ts";
import { ServiceLink } from "../services/service-link.tsx";
import { entityAddress, proposalAddress, useParameters } from "../shell/address.ts";
import { ActionButton } from "../ui/action.tsx";
import { DialogButton } from "../ui/dialog.tsx";
import { EraseButton } from "../ui/erase-button.tsx";
import { Page, Section, Tabs } from "../ui/page.tsx";
import { Loaded, None } from "../ui/states.tsx";
import { tabIn } from "../ui/tab-in.ts";
import { Time } from "../ui/time.tsx";
import { Fact, Facts } from "../ui/value.tsx";
import { labelOf } from "../ui/words.ts";
import { DocumentSection } from "./document-section.tsx";
import { EntityDialog } from "./entity-dialog.tsx";
import { TypeIcon } from "./entity-link.tsx";
import { Author, History } from "./history.tsx";
import { RelationsSection } from "./relations-section.tsx";

const TABS = { "": "Overview", graph: "Graph", history: "History", access: "Access" };

export function EntityPage({ id }: { id: string }): ReactNode {
  const query = useQuery(trpc.entities.get.queryOptions({ id }));
  const tab = tabIn(TABS, useParameters().tab);
  const entity = query.data?.entity;
  if (codeOf(query.error) === "NOT_FOUND") return <Absent id={id} title={entity?.title} />;
  if (!entity) return <Loaded query={query}>{() => null}</Loaded>;
  const lead = (
    <>
      <TypeIcon type={entity.type} /> {labelOf(entity.type)}
    </>
  );
  const actions = (
    <>
      <DialogButton dialog={(close) => <EntityDialog entity={entity} onClose={close} />}>
        <Pencil /> Edit
      </DialogButton>
      <ActionButton className="danger" run={() => rpc.entities.delete.mutate({ id })}>
        <Trash2 /> Delete
      </ActionButton>
    </>
  );
  return (
    <Page title={entity.title} lead={lead} actions={actions} isWide>
      <Tabs tabs={TABS} current={tab} addressOf={(tab) => entityAddress(id, tab)} />
      {tab === "" && <Overview entity={entity} />}
      {tab === "graph" && <Neighbourhood entity={entity} />}
      {tab === "history" && <History id={id} />}
      {tab === "access" && <AccessLog filter={{ entityId: id }} />}
    </Page>
  );
}

function Overview({ entity }: { entity: Entity }): ReactNode {
  const { id, description, metadata, createdBy, createdAt, updatedAt } = entity;
  const proposed = useQuery(trpc.proposals.list.queryOptions({ targetId: id, limit: 1 })).data?.proposals[0];
  return (
    <div className="split">
      <div className="stack loose">
        {proposed && (
          <p className="note warn">
            <span className="grow">A change to this is waiting for your review.</span>
            <Link href={proposalAddress(proposed.id)}>See it</Link>
          </p>
        )}
        {description && (
          <p className="text" dir="auto">
            {description}
          </p>
        )}
        <DocumentSection entity={entity} />
        <RelationsSection entity={entity} />
      </div>
      <div className="stack loose aside">
        {Object.keys(metadata).length > 0 && (
          <Section title="Fields">
            <Facts facts={metadata} />
          </Section>
        )}
        <Section title="Origin">
          <dl className="facts">
            <Fact label="Created by">
              <Author actor={createdBy} />
            </Fact>
            <Fact label="Created">
              <Time at={createdAt} />
            </Fact>
            <Fact label="Changed">
              <Time at={updatedAt} />
            </Fact>
            <Fact label="Id">
              <code>{id}</code>
            </Fact>
          </dl>
        </Section>
        <Readers id={id} />
      </div>
    </div>
  );
}

function Readers({ id }: { id: string }): ReactNode {
  const query = useQuery(trpc.audit.list.queryOptions({ entityId: id, action: "read" }, POLLED));
  return (
    <Section title="Read by">
      <Loaded query={query}>
        {({ entries, nextCursor }) => {
          const latest = entries.filter(
            (entry, at) => entries.findIndex((one) => one.serviceId === entry.serviceId) === at,
          );
          if (latest.length === 0) return <p className="muted">No service has read this.</p>;
          return (
            <ul className="stack tight">
              {latest.map(({ seq, serviceId, createdAt }) => (
                <li key={seq} className="row">
                  <span className="grow">
                    <ServiceLink serviceId={serviceId} />
                  </span>
                  <span className="muted small">
                    <Time at={createdAt} />
                  </span>
                </li>
              ))}
              {nextCursor && (
                <li className="muted small">
                  Of the latest {entries.length} reads. <Link href={entityAddress(id, "access")}>See all</Link>
                </li>
              )}
            </ul>
          );
        }}
      </Loaded>
    </Section>
  );
}

function Absent({ id, title }: { id: string; title?: string }): ReactNode {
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
