import type { ReactNode } from "react";
import { Link } from "wouter";
import type { Actor } from "../pod/records.ts";
import { ServiceLink } from "../services/service-link.tsx";
import { proposalAddress } from "../shell/address.ts";

/** Who made a change and, if a proposal led to it, the way there. */
export function Author({ actor: { type, id, proposalId, revertsProposalId, viaSync } }: { actor: Actor }): ReactNode {
  const proposal = proposalId ?? revertsProposalId;
  return (
    <>
      {type === "service" ? (
        <ServiceLink serviceId={id} />
      ) : (
        { user: viaSync ? "sync" : "you", import: "an import", key: "a key of yours" }[type]
      )}
      {proposal && (
        <>
          , {proposalId ? "through" : "undoing"} <Link href={proposalAddress(proposal)}>a proposal</Link>
        </>
      )}
    </>
  );
}
