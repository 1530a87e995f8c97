import { LIMITS, type Outputs } from "@datapod/client";
import { useQuery } from "@tanstack/react-query";
import { Search, TriangleAlert } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import { TypeIcon } from "../entity/entity-link.tsx";
import { trpc } from "../pod/client.ts";
import type { Service } from "../pod/records.ts";
import { usePages } from "../pod/use-pages.ts";
import { previewAddress } from "../services/addresses.ts";
import { entityAddress, serviceAddress, setParameters, useParameters } from "../shell/address.ts";
import { Chips } from "../ui/chips.tsx";
import { Input } from "../ui/field.tsx";
import { Page, Tabs } from "../ui/page.tsx";
import { None, Paged } from "../ui/states.tsx";
import { useSettled } from "../ui/use-settled.ts";
import { HideButton } from "./hide-button.tsx";
import { readsOtherTexts } from "./other-texts.ts";
import { Depth, WhyNot } from "./reading.tsx";
import { ServiceReach } from "./service-reach.tsx";

type Seen = Outputs["visibilityRules"]["preview"]["entities"][number];

function Row({ entity, serviceId, isVisible }: { entity: Seen; serviceId: string; isVisible: boolean }): ReactNode {
  const { id, type, title, path, description, snippet, documentId } = entity;
  const { data } = useQuery(trpc.visibilityRules.explain.queryOptions({ entityId: id }));
  const reading = data?.services.find((one) => one.serviceId === serviceId);
  const detail = (snippet !== title && snippet) || path || description?.slice(0, 300);
  return (
    <li>
      <span className="tile plain">
        <TypeIcon type={type} />
      </span>
      <div className="grow">
        <Link className="title clipped" href={entityAddress(id)} dir="auto">
          {title}
        </Link>
        {reading && !isVisible ? (
          <p className="muted small">
            {reading.reads === "nothing" ? (
              <WhyNot reading={reading} type={type} />
            ) : (
              "Its scopes leave this type out, but “Every document” still reads its text."
            )}
          </p>
        ) : (
          detail && <p className="muted small clipped">{detail}</p>
        )}
      </div>
      {reading && reading.reads !== "nothing" && (
        <>
          {documentId && <Depth reads={reading.reads} />}
          <HideButton match={{ entityId: id }} title={title} serviceId={serviceId} isCompact />
        </>
      )}
    </li>
  );
}

/** The pod as one service sees it, and what is kept from it. */
export function PreviewPage({ service }: { service: Service }): ReactNode {
  const { serviceId, name } = service;
  const { show, type } = useParameters();
  const isVisible = show !== "hidden";
  const [text, setText] = useState("");
  const query = useSettled(text.trim());
  const input = isVisible ? { serviceId, type, query: query || undefined } : { serviceId, show: "hidden" as const };
  const pages = usePages(trpc.visibilityRules.preview, input, { limit: 30, keepsLast: isVisible && query !== "" });
  const { data: counts } = useQuery(trpc.visibilityRules.preview.queryOptions({ serviceId, limit: 1 }));
  const tabs = {
    "": `It sees ${counts?.visible.toLocaleString() ?? ""}`,
    hidden: `${readsOtherTexts(service) ? "The rest" : "Kept from it"} ${counts?.hidden.toLocaleString() ?? ""}`,
  };
  const back = (
    <Link className="button" href={serviceAddress(serviceId)}>
      Scopes and rules
    </Link>
  );
  const nothing = isVisible ? (query ? "It would find nothing." : "It sees no entities.") : "Nothing is kept from it.";
  return (
    <Page title={`The pod as ${name} sees it`} lead={<ServiceReach service={service} />} actions={back}>
      {readsOtherTexts(service) && (
        <p className="note warn">
          <TriangleAlert />
          <span>
            “Every document” also gives it the title and text of notes and files that it cannot list. They are marked
            “With text” under <Link href={previewAddress(serviceId, "hidden")}>the rest</Link>.
          </span>
        </p>
      )}
      <Tabs tabs={tabs} current={isVisible ? "" : "hidden"} addressOf={(tab) => previewAddress(serviceId, tab)} />
      {isVisible && (
        <>
          <div className="search">
            <Search />
            <Input
              type="search"
              aria-label="Search as it would"
              placeholder="Search as it would"
              maxLength={LIMITS.queryLength}
              value={text}
              onChange={setText}
            />
          </div>
          {counts && counts.types.length > 0 && (
            <Chips
              label="Type"
              counts={counts.types.map((one) => [one.type, one.count])}
              hidesCounts={query !== ""}
              value={type}
              onChange={(next) => setParameters({ type: next })}
            />
          )}
        </>
      )}
      <Paged pages={pages} items={(page) => page.entities} empty={<None>{nothing}</None>}>
        {(entities) => (
          <ul className="card list" aria-label="Entities">
            {entities.map((entity) => (
              <Row key={entity.id} entity={entity} serviceId={serviceId} isVisible={isVisible} />
            ))}
          </ul>
        )}
      </Paged>
    </Page>
  );
}
