import type { ReactNode } from "react";
import { boundsOf } from "../calendar/days.ts";
import { useOwnerZone } from "../calendar/owner-zone.ts";
import { EntityPicker } from "../entity/entity-picker.tsx";
import type { AuditEntry } from "../pod/records.ts";
import { ServiceFilter } from "../services/service-link.tsx";
import { setParameters, useParameters } from "../shell/address.ts";
import { Field, Input, Select } from "../ui/field.tsx";
import { Page } from "../ui/page.tsx";
import { AccessLog } from "./access-log.tsx";

const ACTIONS: Record<AuditEntry["action"] | "", string> = {
  "": "Everything",
  read: "Reads",
  submission: "Submissions",
  mint: "Tokens",
  delivery: "Calls",
  refusal: "Refusals",
  export: "Exports",
};

export function AccessPage(): ReactNode {
  const { service, kind, entity, request, from = "", to = "" } = useParameters();
  const action = (Object.keys(ACTIONS) as (keyof typeof ACTIONS)[]).find((one) => one === kind) ?? "";
  const { zone } = useOwnerZone();
  const filter = {
    serviceId: service,
    action: action || undefined,
    entityId: entity,
    requestId: request,
    since: boundsOf(from, zone)?.first,
    until: boundsOf(to, zone)?.last,
  };
  return (
    <Page title="Access log" lead="Who read what, and when.">
      <div className="filters">
        <Field label="Service">
          <ServiceFilter />
        </Field>
        <Field label="Kind">
          <Select options={ACTIONS} value={action} onChange={(kind) => setParameters({ kind })} />
        </Field>
        <Field label="From">
          <Input type="date" value={from} onChange={(from) => setParameters({ from })} />
        </Field>
        <Field label="To">
          <Input type="date" value={to} onChange={(to) => setParameters({ to })} />
        </Field>
        <EntityPicker label="Entity" value={entity} onChange={(entity) => setParameters({ entity })} />
      </div>
      {request && (
        <p className="note plain">
          <span className="grow">This is one request. A service may have read more under others.</span>
          <button type="button" className="link" onClick={() => setParameters({ request: undefined })}>
            Show all
          </button>
        </p>
      )}
      <AccessLog filter={filter} />
    </Page>
  );
}
