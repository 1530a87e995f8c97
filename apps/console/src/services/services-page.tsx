import { useQuery } from "@tanstack/react-query";
import { Plug } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import { POLLED, trpc } from "../pod/client.ts";
import { ServiceReach } from "../privacy/service-reach.tsx";
import { address, serviceAddress, useParameters } from "../shell/address.ts";
import { DialogButton } from "../ui/dialog.tsx";
import { Page, Tabs } from "../ui/page.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { tabIn } from "../ui/tab-in.ts";
import { Badge } from "../ui/value.tsx";
import { ConfigurationDialog, ConnectDialog } from "./connect-dialog.tsx";
import { DeliveriesSection } from "./deliveries-section.tsx";
import { KeysSection } from "./keys-section.tsx";
import { ScopeRequests } from "./scope-requests.tsx";
import { Avatar, Health } from "./service-link.tsx";
import { WeekLine } from "./week-section.tsx";

const TABS = { "": "Connected", keys: "Keys", deliveries: "Deliveries" };

function Connected(): ReactNode {
  const query = useQuery(trpc.intelligenceRegistry.list.queryOptions(undefined, POLLED));
  const empty = (
    <Empty icon={Plug} title="No services yet">
      Connect an MCP client, or <Link href="/services?tab=keys">create a key</Link> with which a service can register
      itself.
    </Empty>
  );
  return (
    <Loaded query={query}>
      {(services) =>
        services.length === 0 ? (
          empty
        ) : (
          <ul className="card list top">
            {services.map((service) => (
              <li key={service.id} className="linked">
                <Avatar name={service.name} />
                <div className="grow stack tight">
                  <div>
                    <div className="row">
                      <Link className="grow title clipped cover" href={serviceAddress(service.serviceId)}>
                        {service.name}
                      </Link>
                      <Health service={service} />
                    </div>
                    {service.description && <p className="muted">{service.description}</p>}
                    <p className="small">
                      <ServiceReach service={service} />
                    </p>
                    <WeekLine serviceId={service.serviceId} />
                  </div>
                  {service.capabilities.length > 0 && (
                    <p className="row">
                      {service.capabilities.map((capability) => (
                        <Badge key={capability}>{capability}</Badge>
                      ))}
                    </p>
                  )}
                </div>
              </li>
            ))}
          </ul>
        )
      }
    </Loaded>
  );
}

export function ServicesPage(): ReactNode {
  const tab = tabIn(TABS, useParameters().tab);
  const [key, setKey] = useState<string>();
  const connect = (
    <DialogButton className="primary" dialog={(close) => <ConnectDialog onConnected={setKey} onClose={close} />}>
      <Plug /> Connect an MCP client
    </DialogButton>
  );
  return (
    <Page title="Services" lead="Who may read your pod, and how far." actions={connect}>
      <Tabs tabs={TABS} current={tab} addressOf={(tab) => address("/services", { tab })} />
      {tab === "" && <ScopeRequests />}
      {tab === "" && <Connected />}
      {tab === "keys" && <KeysSection />}
      {tab === "deliveries" && <DeliveriesSection />}
      {key && <ConfigurationDialog apiKey={key} onClose={() => setKey(undefined)} />}
    </Page>
  );
}
