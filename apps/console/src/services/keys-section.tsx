import type { Outputs } from "@datapod/client";
import { useQuery } from "@tanstack/react-query";
import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { rpc, trpc } from "../pod/client.ts";
import type { KeyScope, Service } from "../pod/records.ts";
import { usePages } from "../pod/use-pages.ts";
import { Copyable } from "../ui/copyable.tsx";
import { type Closable, ConfirmButton, Dialog, DialogButton, FormDialog } from "../ui/dialog.tsx";
import { Field, Input, Select } from "../ui/field.tsx";
import { formatTime } from "../ui/format-time.ts";
import { Section } from "../ui/page.tsx";
import { None, Paged } from "../ui/states.tsx";
import { Time } from "../ui/time.tsx";
import { Badge } from "../ui/value.tsx";
import { ScopeChoices } from "./scope-choices.tsx";
import { describeScopes, scopesBeyond } from "./scopes.ts";
import { ServiceLink } from "./service-link.tsx";

type ApiKey = Outputs["apiKeys"]["list"]["keys"][number];

const LIFETIMES = { "1": "In a day", "30": "In 30 days", "365": "In a year", never: "Never" };

function KeyDialog({
  service,
  onCreated,
  onClose,
}: Closable & { service?: Service; onCreated(key: string): void }): ReactNode {
  const [name, setName] = useState("");
  const [holder, setHolder] = useState<"service" | "owner">("service");
  const [scopes, setScopes] = useState([...(service?.scopes ?? []), "write:proposals"] as KeyScope[]);
  const [lifetime, setLifetime] = useState<keyof typeof LIFETIMES>("never");
  async function submit(): Promise<void> {
    const expiresInDays = lifetime === "never" ? undefined : Number(lifetime);
    const input = { name, serviceId: service?.serviceId, expiresInDays };
    onCreated((await rpc.apiKeys.create.mutate({ ...input, scopes: holder === "owner" ? ["owner"] : scopes })).key);
  }
  return (
    <FormDialog title="New key" action="Create key" onSubmit={submit} onClose={onClose}>
      <div className="pair">
        <Field label="Name">
          <Input required value={name} onChange={setName} />
        </Field>
        <Field label="Expires">
          <Select options={LIFETIMES} value={lifetime} onChange={setLifetime} />
        </Field>
      </div>
      {!service && (
        <Field label="For">
          <Select
            options={{ service: "A service, with the scopes below", owner: "Me, with full access and no review" }}
            value={holder}
            onChange={setHolder}
          />
        </Field>
      )}
      {holder === "service" && (
        <ScopeChoices
          value={scopes}
          onChange={setScopes}
          writes={["write:proposals", "write:events", "write:registry"]}
        />
      )}
      {service && <p className="muted small">What this key may read is added to the service's own scopes.</p>}
    </FormDialog>
  );
}

function endingOf({ revokedAt, expiresAt }: ApiKey): string | undefined {
  return revokedAt ? "Revoked" : expiresAt && Date.parse(expiresAt) < Date.now() ? "Expired" : undefined;
}

function KeyRow({ apiKey, namesService }: { apiKey: ApiKey; namesService: boolean }): ReactNode {
  const { id, name, scopes, serviceId, createdAt, expiresAt } = apiKey;
  const isThisSession = useQuery(trpc.apiKeys.current.queryOptions(undefined, { staleTime: 60_000 })).data?.id === id;
  const ending = endingOf(apiKey);
  return (
    <li>
      <div className="grow">
        <p className="title">
          {name} {isThisSession && <Badge tone="good">This session</Badge>}
        </p>
        <p className="muted small">{describeScopes(scopes)}</p>
        <p className="byline">
          {namesService && serviceId && <ServiceLink serviceId={serviceId} />}
          <span>
            Created <Time at={createdAt} />
          </span>
          {expiresAt && !ending && <span>Expires {formatTime(expiresAt)}</span>}
        </p>
      </div>
      {ending ? (
        <Badge>{ending}</Badge>
      ) : (
        <ConfirmButton label="Revoke" question={`Revoke “${name}”?`} run={() => rpc.apiKeys.revoke.mutate({ id })}>
          It stops working at once, with its tokens and its browser sessions.
          {isThisSession && " You will be signed out, and will need another key or a new link to come back."}
        </ConfirmButton>
      )}
    </li>
  );
}

/** A key reads only what both it and its service may, so a scope that was added later needs a new key. */
function KeyGap({ service: { scopes, webhookUrl }, keys }: { service: Service; keys: ApiKey[] }): ReactNode {
  const live = keys.filter((key) => !endingOf(key));
  const beyond = scopesBeyond(live, scopes);
  if (live.length === 0 || beyond.length === 0) return null;
  return (
    <p className="note warn">
      Its keys are narrower than its scopes: they lack {describeScopes(beyond).toLowerCase()}.{" "}
      {webhookUrl
        ? "It reads those only when the pod calls it, until you give it a new key."
        : "To let it read those, give it a new key, or connect it again."}
    </p>
  );
}

/** One service's keys, or else all. */
export function KeysSection({ service }: { service?: Service }): ReactNode {
  const [secret, setSecret] = useState<string>();
  const pages = usePages(trpc.apiKeys.list, { serviceId: service?.serviceId });
  const create = (
    <DialogButton dialog={(close) => <KeyDialog service={service} onCreated={setSecret} onClose={close} />}>
      <Plus /> New key
    </DialogButton>
  );
  const lead = !service && "A service of your own needs a key that may register itself.";
  return (
    <Section title="Keys" lead={lead} actions={create}>
      {service && !pages.hasNextPage && (
        <KeyGap service={service} keys={pages.data?.pages.flatMap((page) => page.keys) ?? []} />
      )}
      <Paged
        pages={pages}
        items={(page) => page.keys}
        empty={<None>No keys. It reads only with the tokens that the pod's calls bring it.</None>}
      >
        {(keys) => (
          <ul className="card list">
            {keys.map((key) => (
              <KeyRow key={key.id} apiKey={key} namesService={!service} />
            ))}
          </ul>
        )}
      </Paged>
      {secret && (
        <Dialog title="Your new key" onClose={() => setSecret(undefined)}>
          <div className="stack">
            <p className="note warn">It is shown only now.</p>
            <Copyable label="Key" text={secret} />
          </div>
        </Dialog>
      )}
    </Section>
  );
}
