import type { ReactNode } from "react";
import { Link } from "wouter";
import type { Service } from "../pod/records.ts";
import { useServiceName, useServices } from "../pod/use-services.ts";
import { serviceAddress, setParameters, useParameters } from "../shell/address.ts";
import { Badge } from "../ui/value.tsx";

export function ServiceLink({ serviceId }: { serviceId: string | null }): ReactNode {
  const name = <bdi>{useServiceName(serviceId)}</bdi>;
  return serviceId ? <Link href={serviceAddress(serviceId)}>{name}</Link> : name;
}

export function Avatar({ name }: { name: string }): ReactNode {
  return (
    <span className="avatar" aria-hidden>
      {[...name][0]?.toUpperCase()}
    </span>
  );
}

const HEALTH = {
  healthy: <Badge tone="good">Healthy</Badge>,
  idle: <Badge>Idle</Badge>,
  failing: <Badge tone="bad">Failing</Badge>,
};

export function Health({ service: { status, health } }: { service: Service }): ReactNode {
  return status === "active" ? HEALTH[health] : <Badge tone="warn">Inactive</Badge>;
}

/** Sets `service` in the page's address. */
export function ServiceFilter({ id }: { id?: string }): ReactNode {
  const { service = "" } = useParameters();
  const names = new Map([
    [service, service],
    ["", "All services"],
    ...useServices().map(({ serviceId, name }) => [serviceId, name] as const),
  ]);
  return (
    <select
      id={id}
      aria-label="Service"
      value={service}
      onChange={({ target }) => setParameters({ service: target.value })}
    >
      {[...names].map(([serviceId, name]) => (
        <option key={serviceId} value={serviceId}>
          {name}
        </option>
      ))}
    </select>
  );
}
