import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { rpc, trpc } from "../pod/client.ts";
import type { Service } from "../pod/records.ts";
import { type Closable, FormDialog } from "../ui/dialog.tsx";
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
  const submit = (): Promise<unknown> =>
    rpc.intelligenceRegistry.update.mutate({ id: service.id, updates: { scopes } });
  return (
    <FormDialog
      title={`What may ${service.name} read?`}
      action={isFirst ? "Allow" : "Save"}
      isDisabled={isFirst && scopes.length === 0}
      onSubmit={submit}
      onClose={onClose}
    >
      <ScopeChoices value={scopes} onChange={setChosen} writes={[]} />
      <p className="muted small">Taking a scope away holds at once. What a privacy rule hides stays hidden.</p>
    </FormDialog>
  );
}
