import type { Outputs } from "@datapod/client";
import { useMutation, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { trpc } from "./pod.ts";
import { Problem } from "./problem.tsx";

/** The oldest three proposals. Each decision brings up the next. */
export function Review(): ReactNode {
  const proposals = useQuery(trpc.proposals.list.queryOptions({ limit: 3 })).data?.proposals;
  return proposals?.map((proposal) => <Proposal key={proposal.id} proposal={proposal} />);
}

function Proposal({ proposal }: { proposal: Outputs["proposals"]["get"]["proposal"] }): ReactNode {
  const { id: proposalId, serviceId, command, request, entities, reasoning, blocked, widensAccess } = proposal;
  const approve = useMutation(trpc.proposals.approve.mutationOptions());
  const reject = useMutation(trpc.proposals.reject.mutationOptions());
  const isBusy = approve.isPending || reject.isPending;
  const show = (value: unknown): string =>
    entities.find(({ id }) => id === value)?.title ?? (typeof value === "string" ? value : JSON.stringify(value));
  const fields = Object.entries(request).filter(([, value]) => show(value) !== "{}");
  return (
    <article>
      <h2>
        {serviceId ?? "A client"} proposes <code>{command}</code>
      </h2>
      <dl>
        {fields.map(([field, value]) => (
          <div key={field}>
            <dt>{field}</dt>
            <dd dir="auto">{show(value)}</dd>
          </div>
        ))}
      </dl>
      {reasoning && <p>{reasoning}</p>}
      <Problem error={widensAccess} />
      <Problem error={blocked ?? approve.error ?? reject.error} />
      <button
        type="button"
        className="primary"
        disabled={isBusy || !!blocked}
        onClick={() => approve.mutate({ proposalId })}
      >
        Approve
      </button>
      <button type="button" disabled={isBusy} onClick={() => reject.mutate({ proposalId })}>
        Reject
      </button>
    </article>
  );
}
