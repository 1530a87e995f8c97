import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { rpc, trpc } from "../pod/client.ts";
import type { Service } from "../pod/records.ts";
import { address } from "../shell/address.ts";
import { type Closable, FormDialog } from "../ui/dialog.tsx";
import { useKeyGap } from "./keys.ts";
import { ScopeChoices } from "./scope-choices.tsx";
import { READ_SCOPES, type ReadScope } from "./scopes.ts";

/** For a service that has no scopes, it starts with those that its capabilities call for. */
export function ScopesDialog({ service, onClose }: Closable & { service: Service }): ReactNode {
  const [isFirst] = useState(service.scopes.length === 0);
  const { capabilities } = service;
  const suggested = useQuery(trpc.apiKeys.suggestScopes.queryOptions({ capabilities }, { enabled: isFirst })).data;
  const [chosen, setChosen] = useState<ReadScope[]>();
  const offered: string[] = isFirst ? (suggested?.scopes ?? []) : service.scopes;
  const scopes = chosen ?? offered.filter((scope): scope is ReadScope => scope in READ_SCOPES);
  // A service that the pod calls gets its scopes with each call. Any other reads only by its key.
  const needsKey = useKeyGap(service, scopes).length > 0 && !service.webhookUrl;
  async function submit(): Promise<void> {
    await rpc.intelligenceRegistry.update.mutate({ id: service.id, updates: { scopes } });
    if (needsKey && location.pathname !== "/service") navigate(address("/service", { id: service.serviceId }));
  }
  return (
    <FormDialog
      title={`What may ${service.name} read?`}
      action={isFirst ? "Allow" : "Save"}
      isDisabled={isFirst && scopes.length === 0}
      onSubmit={submit}
      onClose={onClose}
    >
      <ScopeChoices value={scopes} onChange={setChosen} writes={[]} />
      {needsKey && <p className="note plain">Its key does not cover all of these. You can make it a new one next.</p>}
      <p className="muted small">Taking a scope away holds at once. What a privacy rule hides stays hidden.</p>
    </FormDialog>
  );
}
