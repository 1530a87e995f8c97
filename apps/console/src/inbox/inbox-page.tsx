import type { Outputs } from "@datapod/client";
import { Inbox, Mail } from "lucide-react";
import type { ReactNode } from "react";
import { POLLED, rpc, trpc } from "../pod/client.ts";
import { usePages } from "../pod/use-pages.ts";
import { DeliveryState } from "../services/deliveries-section.tsx";
import { ServiceLink } from "../services/service-link.tsx";
import { EraseButton } from "../ui/erase-button.tsx";
import { Page } from "../ui/page.tsx";
import { ServiceAnswer } from "../ui/service-answer.tsx";
import { Empty, Paged } from "../ui/states.tsx";
import { Time } from "../ui/time.tsx";
import { Badge, Facts } from "../ui/value.tsx";

type Item = Outputs["inbox"]["list"]["items"][number];

function ItemRow({ item: { id, title, provider, createdAt, data, analysis, delivery } }: { item: Item }): ReactNode {
  return (
    <li>
      <span className="tile plain">
        <Mail />
      </span>
      <div className="grow stack tight">
        <div className="head">
          <div className="grow">
            <p className="title" dir="auto">
              {title}
            </p>
            <p className="byline">
              <span>{provider}</span>
              <Time at={createdAt} />
              {delivery?.serviceId && <ServiceLink serviceId={delivery.serviceId} />}
            </p>
          </div>
          {analysis ? <Badge tone="good">Analyzed</Badge> : delivery && <DeliveryState delivery={delivery} />}
          <EraseButton label="Erase" className="quiet" erase={(options) => rpc.inbox.erase.mutate({ id, ...options })}>
            The item is removed from the pod and from the history, and is not taken again.
          </EraseButton>
        </div>
        {analysis ? (
          <ServiceAnswer answer={analysis} />
        ) : (
          delivery?.lastError && <p className="muted small">{delivery.lastError}</p>
        )}
        {Object.keys(data).length > 0 && (
          <details>
            <summary>As received</summary>
            <Facts facts={data} />
          </details>
        )}
      </div>
    </li>
  );
}

export function InboxPage(): ReactNode {
  const pages = usePages(trpc.inbox.list, {}, { ...POLLED, limit: 20 });
  const empty = (
    <Empty icon={Inbox} title="Your inbox is empty">
      Mail, messages and anything else sent to <code>POST /webhooks/inbox</code> arrive here, and go to a service for
      analysis.
    </Empty>
  );
  return (
    <Page title="Inbox" lead="What has come in from outside, and what a service made of it.">
      <Paged pages={pages} items={(page) => page.items} empty={empty}>
        {(items) => (
          <ul className="card list top">
            {items.map((item) => (
              <ItemRow key={item.id} item={item} />
            ))}
          </ul>
        )}
      </Paged>
    </Page>
  );
}
