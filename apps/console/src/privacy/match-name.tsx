import type { ReactNode } from "react";
import { EntityLink } from "../entity/entity-link.tsx";
import { type Match, partsOf } from "./match.ts";

/** What a rule names, as part of a sentence, with an entity by its title. */
export function MatchName({ match }: { match: Match }): ReactNode {
  const [kind, value] = partsOf(match);
  if (kind === "entityId") return <EntityLink id={value} />;
  if (kind === "under") {
    return (
      <>
        <EntityLink id={value} /> and all below it
      </>
    );
  }
  return (
    <>
      the {kind} <bdi className="title">{value}</bdi>
    </>
  );
}
