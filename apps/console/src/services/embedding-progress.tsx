import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { POLLED, trpc } from "../pod/client.ts";
import { Fact } from "../ui/value.tsx";
import { counted } from "../ui/words.ts";

/** How far a service that offers `embedding` has come with the owner's entities. */
export function EmbeddingProgress({ serviceId }: { serviceId: string }): ReactNode {
  const { data } = useQuery(trpc.embeddings.status.queryOptions(undefined, POLLED));
  if (!data?.serviceId) return null;
  if (data.serviceId !== serviceId) return <Fact label="Search by meaning">Another service does this</Fact>;
  const { model, done, pending, problem } = data;
  const all = counted(done + pending, "entity", "entities");
  return (
    <Fact label="Search by meaning">
      <div className="stack tight">
        <p>
          {pending > 0 ? `${done.toLocaleString()} of ${all}` : all} indexed
          {model && <span className="muted"> with {model}</span>}
        </p>
        {pending > 0 && <progress aria-label="Indexing" value={done} max={done + pending} />}
        {problem && <p className="note warn small">{problem}</p>}
      </div>
    </Fact>
  );
}
