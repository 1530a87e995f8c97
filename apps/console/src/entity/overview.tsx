import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { AttachmentsSection } from "../attachments/attachments-section.tsx";
import { EntityFields } from "../fields/entity-fields.tsx";
import { Author } from "../history/author.tsx";
import { LinkSourceContext, useLinkSource } from "../markdown/link-source.ts";
import { LinkedText } from "../markdown/linked-text.tsx";
import { trpc } from "../pod/client.ts";
import type { Entity } from "../pod/records.ts";
import { proposalAddress } from "../shell/address.ts";
import { Section } from "../ui/page.tsx";
import { Time } from "../ui/time.tsx";
import { Fact } from "../ui/value.tsx";
import { Backlinks } from "./backlinks.tsx";
import { DocumentSection } from "./document-section.tsx";
import { Readers } from "./readers.tsx";
import { RelationsSection } from "./relations-section.tsx";

/** An entity's text and relations, with all that is known about it beside them. */
export function Overview({ entity }: { entity: Entity }): ReactNode {
  const { id, description, createdBy, createdAt, updatedAt } = entity;
  const proposed = useQuery(trpc.proposals.list.queryOptions({ targetId: id, limit: 1 })).data?.proposals[0];
  const source = useLinkSource(entity);
  return (
    <LinkSourceContext value={source}>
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
              <LinkedText text={description} />
            </p>
          )}
          <DocumentSection entity={entity} />
          <RelationsSection entity={entity} />
        </div>
        <div className="stack loose aside">
          <EntityFields entity={entity} />
          <Backlinks id={id} />
          <Readers entity={entity} />
          {entity.type !== "file" && <AttachmentsSection entityId={id} />}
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
        </div>
      </div>
    </LinkSourceContext>
  );
}
