import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { POLLED, trpc } from "../pod/client.ts";
import { EmbeddingProgress } from "../services/embedding-progress.tsx";
import { ServiceLink } from "../services/service-link.tsx";
import { Section } from "../ui/page.tsx";
import { Loaded, None } from "../ui/states.tsx";
import { Fact } from "../ui/value.tsx";

export function EmbeddingsSection(): ReactNode {
  const query = useQuery(trpc.embeddings.status.queryOptions(undefined, POLLED));
  return (
    <Section title="Search index" lead="Words are found as soon as they are saved. Finding by meaning takes a model.">
      <Loaded query={query}>
        {({ serviceId }) =>
          serviceId ? (
            <dl className="card padded facts">
              <EmbeddingProgress serviceId={serviceId} />
              <Fact label="Text is sent to">
                <ServiceLink serviceId={serviceId} />
              </Fact>
            </dl>
          ) : (
            <None>
              Search by meaning is off: no service offers <code>embedding</code>.
            </None>
          )
        }
      </Loaded>
    </Section>
  );
}
