import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { rpc, trpc } from "../pod/client.ts";
import { Copyable } from "../ui/copyable.tsx";
import { type Closable, Dialog, FormDialog } from "../ui/dialog.tsx";
import { Field, Input } from "../ui/field.tsx";
import { ScopeChoices } from "./scope-choices.tsx";
import type { ClientScope } from "./scopes.ts";

function configurationOf(server: object): string {
  return JSON.stringify({ mcpServers: { datapod: server } }, null, 2);
}

export function ConnectDialog({ onClose, onConnected }: Closable & { onConnected(key: string): void }): ReactNode {
  const [name, setName] = useState("");
  const usual = useQuery(trpc.apiKeys.suggestScopes.queryOptions({})).data?.scopes;
  const [chosen, setScopes] = useState<ClientScope[]>();
  const scopes = chosen ?? usual ?? [];
  const submit = async (): Promise<void> =>
    onConnected((await rpc.intelligenceRegistry.connect.mutate({ name, scopes })).key.key);
  return (
    <FormDialog
      title="Connect an MCP client"
      action="Connect"
      isDisabled={scopes.length === 0}
      onSubmit={submit}
      onClose={onClose}
    >
      <Field label="Name" hint="Shown on its proposals and in the access log.">
        <Input required placeholder="Desktop assistant" value={name} onChange={setName} />
      </Field>
      {usual && <ScopeChoices value={scopes} onChange={setScopes} />}
      <p className="muted small">
        A client that signs in by OAuth, as hosted assistants do, needs no key. Give it{" "}
        <code>{location.origin}/mcp</code>.
      </p>
    </FormDialog>
  );
}

export function ConfigurationDialog({ apiKey, onClose }: Closable & { apiKey: string }): ReactNode {
  const overHttp = { type: "http", url: `${location.origin}/mcp`, headers: { Authorization: `Bearer ${apiKey}` } };
  const onStdio = { command: "datapod", args: ["mcp"], env: { DATAPOD_URL: location.origin, DATAPOD_API_KEY: apiKey } };
  return (
    <Dialog title="Paste one of these into the client" onClose={onClose}>
      <div className="stack">
        <p className="note warn">The key is shown only now.</p>
        <Copyable label="Over HTTP" text={configurationOf(overHttp)} />
        <Copyable label="As a command" text={configurationOf(onStdio)} />
        <p className="muted small">
          If the client cannot find <code>datapod</code>, give its whole path, as <code>datapod connect</code> prints
          it.
        </p>
      </div>
    </Dialog>
  );
}
