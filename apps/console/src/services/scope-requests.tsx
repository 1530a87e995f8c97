import type { ReactNode } from "react";
import type { Service } from "../pod/records.ts";
import { useServices } from "../pod/use-services.ts";
import { DialogButton } from "../ui/dialog.tsx";
import { useDismissed } from "../ui/use-dismissed.ts";
import { ScopesDialog } from "./scopes-dialog.tsx";
import { Avatar, ServiceLink } from "./service-link.tsx";

/** Asks for the scopes of a service that has none. On the service's own page it cannot be put away. */
export function ScopeRequest({ service, isLasting }: { service: Service; isLasting?: boolean }): ReactNode {
  const [isDismissed, dismiss] = useDismissed(`scopes.${service.id}`);
  if (service.scopes.length > 0 || service.status !== "active" || (isDismissed && !isLasting)) return null;
  return (
    <div className="card padded row wraps request">
      <Avatar name={service.name} />
      <div className="grow">
        <p className="title">
          <ServiceLink serviceId={service.serviceId} /> can read nothing yet
        </p>
        <p className="muted small">It has no scopes. Until you give it some, it knows nothing of your pod.</p>
      </div>
      {!isLasting && (
        <button type="button" className="button quiet" onClick={dismiss}>
          Not now
        </button>
      )}
      <DialogButton className="primary" dialog={(close) => <ScopesDialog service={service} onClose={close} />}>
        Choose what it may read
      </DialogButton>
    </div>
  );
}

export function ScopeRequests(): ReactNode {
  return useServices().map((service) => <ScopeRequest key={service.id} service={service} />);
}
