import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { rpc } from "../pod/client.ts";
import type { KeyScope, Service } from "../pod/records.ts";
import { Copyable } from "../ui/copyable.tsx";
import { type Closable, Dialog, FormDialog } from "../ui/dialog.tsx";
import { Field, Input, Select } from "../ui/field.tsx";
import { useKeyGap, useLiveKeys } from "./keys.ts";
import { ScopeChoices } from "./scope-choices.tsx";
import { describeScopes } from "./scopes.ts";

const LIFETIMES = { "1": "In a day", "30": "In 30 days", "365": "In a year", never: "Never" };

function KeyDialog({
  service,
  onCreated,
  onClose,
}: Closable & { service?: Service; onCreated(key: string): void }): ReactNode {
  const [name, setName] = useState("");
  const [holder, setHolder] = useState<"service" | "owner">("service");
  // A key that takes the place of another must be able to do what that one does, such as register the service.
  const writes = useLiveKeys(service).flatMap((key) => key.scopes.filter((scope) => scope.startsWith("write:")));
  const [chosen, setScopes] = useState<KeyScope[]>();
  const offered = [...(service?.scopes ?? []), ...(writes.length > 0 ? new Set(writes) : ["write:proposals"])];
  const scopes = chosen ?? (offered as KeyScope[]);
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

/** `children` places the button. The dialogs stand apart from it, since a new key may take that place away. */
export function NewKey({
  service,
  children,
}: {
  service?: Service;
  children(button: ReactNode): ReactNode;
}): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const [secret, setSecret] = useState<string>();
  return (
    <>
      {children(
        <button type="button" className="button" onClick={() => setOpen(true)}>
          <Plus /> New key
        </button>,
      )}
      {isOpen && <KeyDialog service={service} onCreated={setSecret} onClose={() => setOpen(false)} />}
      {secret && (
        <Dialog title="Your new key" onClose={() => setSecret(undefined)}>
          <div className="stack">
            <p className="note warn">It is shown only now.</p>
            <Copyable label="Key" text={secret} />
          </div>
        </Dialog>
      )}
    </>
  );
}

/** Offers a new key to a service that has been given scopes since its keys were made. */
export function KeyGap({ service }: { service: Service }): ReactNode {
  const gap = useKeyGap(service, service.scopes);
  return (
    <NewKey service={service}>
      {(button) =>
        gap.length > 0 && (
          <section className="card padded row wraps request" aria-label="It needs a new key">
            <div className="grow">
              <p className="title">It needs a new key</p>
              <p className="muted small">
                Its keys are narrower than its scopes: they lack {describeScopes(gap).toLowerCase()}.{" "}
                {service.webhookUrl
                  ? "It reads those only when the pod calls it, until you give it a new key."
                  : "To let it read those, give it a new key, or connect it again."}
              </p>
            </div>
            {button}
          </section>
        )
      }
    </NewKey>
  );
}
