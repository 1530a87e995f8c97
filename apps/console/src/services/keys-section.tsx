import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { rpc, trpc } from "../pod/client.ts";
import type { Service } from "../pod/records.ts";
import { usePages } from "../pod/use-pages.ts";
import { ConfirmButton } from "../ui/dialog.tsx";
import { formatTime } from "../ui/format-time.ts";
import { Section } from "../ui/page.tsx";
import { None, Paged } from "../ui/states.tsx";
import { Time } from "../ui/time.tsx";
import { Badge } from "../ui/value.tsx";
import { type ApiKey, endingOf } from "./keys.ts";
import { NewKey } from "./new-key.tsx";
import { describeScopes } from "./scopes.ts";
import { ServiceLink } from "./service-link.tsx";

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

/** One service's keys, or else all. */
export function KeysSection({ service }: { service?: Service }): ReactNode {
  const pages = usePages(trpc.apiKeys.list, { serviceId: service?.serviceId });
  const create = <NewKey service={service}>{(button) => button}</NewKey>;
  const lead = !service && "A service of your own needs a key that may register itself.";
  return (
    <Section title="Keys" lead={lead} actions={create}>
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
    </Section>
  );
}
