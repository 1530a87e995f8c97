import type { Outputs } from "@datapod/client";
import { Eye, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { EntityLink } from "../entity/entity-link.tsx";
import { Facts } from "../ui/value.tsx";
import { counted, spaced } from "../ui/words.ts";

export type Merge = Omit<Outputs["entities"]["merge"], "dryRun">;

/** What a dry run of a merge has found. */
export function MergeOutcome({ merge }: { merge: Merge }): ReactNode {
  const { entity, movedRelations, dropped, skipped, widensAccess } = merge;
  const lost = dropped.map(({ field, value }) => [field.replace(/^metadata\./, ""), value]);
  return (
    <>
      <p>
        <strong dir="auto">{entity.title}</strong> stays. It gains the other’s text below its own
        {movedRelations > 0 ? `, ${counted(movedRelations, "relation")},` : ""} and any field that it lacks.
      </p>
      {Object.keys(entity.metadata).length > 0 && (
        <section className="stack tight small" aria-label="Fields afterwards">
          <h3>Fields afterwards</h3>
          <Facts facts={entity.metadata} />
        </section>
      )}
      {(lost.length > 0 || skipped.length > 0) && (
        <section className="note warn" aria-label="Not carried over">
          <TriangleAlert />
          <div className="stack tight grow small">
            <h3>Not carried over</h3>
            {lost.length > 0 && <Facts facts={Object.fromEntries(lost)} />}
            {skipped.map(({ sourceEntityId, type, targetEntityId }) => (
              <p key={`${sourceEntityId} ${type} ${targetEntityId}`}>
                <EntityLink id={sourceEntityId} /> {spaced(type)} <EntityLink id={targetEntityId} />, which would close
                a cycle
              </p>
            ))}
          </div>
        </section>
      )}
      {widensAccess && (
        <p className="note warn">
          <Eye />
          <span>{widensAccess.message}</span>
        </p>
      )}
    </>
  );
}
