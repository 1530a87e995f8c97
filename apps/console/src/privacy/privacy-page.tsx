import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { trpc } from "../pod/client.ts";
import type { Service } from "../pod/records.ts";
import { useServices } from "../pod/use-services.ts";
import { previewAddress } from "../services/addresses.ts";
import { Avatar, ServiceLink } from "../services/service-link.tsx";
import { Page, Section } from "../ui/page.tsx";
import { None } from "../ui/states.tsx";
import { counted } from "../ui/words.ts";
import { readsOtherTexts } from "./other-texts.ts";
import { PlacesSection } from "./places-section.tsx";
import { PrivacyRules } from "./rules-section.tsx";
import { ServiceReach } from "./service-reach.tsx";

function Reach({ service }: { service: Service }): ReactNode {
  const { serviceId, name } = service;
  const { data } = useQuery(trpc.visibilityRules.preview.queryOptions({ serviceId, limit: 1 }));
  return (
    <li className="wraps">
      <Avatar name={name} />
      <div className="grow">
        <p>
          <span className="title">
            <ServiceLink serviceId={serviceId} />
          </span>{" "}
          {data &&
            `sees ${data.visible.toLocaleString()} of ${counted(data.visible + data.hidden, "entity", "entities")}`}
          {data && readsOtherTexts(service) && ", and the text of any other that no rule keeps from it"}
        </p>
        <p className="muted small">
          <ServiceReach service={service} />
        </p>
      </div>
      <Link className="button trailing" href={previewAddress(serviceId)} aria-label={`See what it sees: ${name}`}>
        See what it sees
      </Link>
    </li>
  );
}

export function PrivacyPage(): ReactNode {
  const services = useServices();
  const lead = (
    <>
      What services can see, and what you keep from them. What they did read is in the{" "}
      <Link href="/access">access log</Link>.
    </>
  );
  return (
    <Page title="Privacy" lead={lead}>
      <Section title="Who sees how much">
        {services.length === 0 ? (
          <None>
            No <Link href="/services">service</Link> is connected. What you hide now is hidden from those that come.
          </None>
        ) : (
          <ul className="card list">
            {services.map((service) => (
              <Reach key={service.id} service={service} />
            ))}
          </ul>
        )}
      </Section>
      <PrivacyRules />
      <PlacesSection />
    </Page>
  );
}
