import type { Outputs } from "@datapod/client";
import { RotateCw } from "lucide-react";
import { type ReactNode, useState } from "react";
import { POLLED, rpc, trpc } from "../pod/client.ts";
import { usePages } from "../pod/use-pages.ts";
import { ActionButton } from "../ui/action.tsx";
import { Select } from "../ui/field.tsx";
import { formatTime } from "../ui/format-time.ts";
import { Section } from "../ui/page.tsx";
import { None, Paged } from "../ui/states.tsx";
import { Time } from "../ui/time.tsx";
import { Badge, type Tone } from "../ui/value.tsx";
import { counted } from "../ui/words.ts";
import { ServiceLink } from "./service-link.tsx";

type Delivery = Outputs["deliveries"]["list"]["deliveries"][number];
type Status = Delivery["status"];

const LABELS: Record<Status, string> = {
  pending: "Waiting",
  sending: "Sending",
  delivered: "Delivered",
  failed: "Failed",
  unrouted: "No service",
};
const TONES: Record<Status, Tone> = {
  pending: "warn",
  sending: "plain",
  delivered: "good",
  failed: "bad",
  unrouted: "warn",
};

/** How a call to a service stands, with the way to send it again if it is stuck. */
export function DeliveryState({
  delivery: { id, status, lastError },
}: {
  delivery: Pick<Delivery, "id" | "status" | "lastError">;
}): ReactNode {
  const isStuck = status === "failed" || status === "unrouted" || (status === "pending" && lastError !== null);
  return (
    <span className="row">
      <Badge tone={TONES[status]}>{LABELS[status]}</Badge>
      {isStuck && (
        <ActionButton run={() => rpc.deliveries.retry.mutate({ id })}>
          <RotateCw /> Retry
        </ActionButton>
      )}
    </span>
  );
}

function DeliveryRow({ delivery }: { delivery: Delivery }): ReactNode {
  const { kind, eventType, capability, serviceId, status, attempts, lastError, nextAttemptAt, createdAt } = delivery;
  return (
    <li className="wraps">
      <div className="grow">
        <p className="title">{{ inbox: "Inbox item", chat: "Chat message", route: eventType }[kind]}</p>
        <p className="byline">
          <Time at={createdAt} />
          {serviceId ? <ServiceLink serviceId={serviceId} /> : <span>For {capability}</span>}
          {attempts > 1 && <span>{counted(attempts, "attempt")}</span>}
          {status === "pending" && nextAttemptAt && <span>Next try {formatTime(nextAttemptAt)}</span>}
        </p>
        {lastError && status !== "delivered" && <p className="small">{lastError}</p>}
      </div>
      <DeliveryState delivery={delivery} />
    </li>
  );
}

export function DeliveriesSection({ serviceId }: { serviceId?: string }): ReactNode {
  const [status, setStatus] = useState<Status | "">("");
  const pages = usePages(
    trpc.deliveries.list,
    { serviceId, status: status || undefined },
    { ...POLLED, limit: serviceId ? 5 : 40 },
  );
  const filter = (
    <Select aria-label="Status" options={{ "": "Any status", ...LABELS }} value={status} onChange={setStatus} />
  );
  return (
    <Section
      title="Deliveries"
      lead="The pod's calls, with chat messages, inbox items and routed events."
      actions={filter}
    >
      <Paged
        pages={pages}
        items={(page) => page.deliveries}
        empty={<None>{status ? "None with this status." : "No calls yet."}</None>}
      >
        {(deliveries) => (
          <ul className="card list">
            {deliveries.map((delivery) => (
              <DeliveryRow key={delivery.id} delivery={delivery} />
            ))}
          </ul>
        )}
      </Paged>
    </Section>
  );
}
