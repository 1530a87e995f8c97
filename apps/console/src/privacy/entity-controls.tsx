import type { Outputs } from "@datapod/client";
import { useQuery } from "@tanstack/react-query";
import { EyeOff } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import { trpc } from "../pod/client.ts";
import type { Entity } from "../pod/records.ts";
import { HideButton } from "./hide-button.tsx";
import { covers, type Match } from "./match.ts";
import { hidesFromAll } from "./rules.ts";

const TAGS_SHOWN = 6;

function useExplanation({ id }: Entity): Outputs["visibilityRules"]["explain"] | undefined {
  return useQuery(trpc.visibilityRules.explain.queryOptions({ entityId: id, withTags: true })).data;
}

/** Hiding a tag hides what has it, and hiding a project takes its tasks and notes along. */
function matchFor({ id, type, title }: Entity): Match {
  if (type === "tag") return { tag: title };
  return type === "project" ? { under: id } : { entityId: id };
}

/** Hides an entity from every service. One that is hidden with its folder, tag or parent leads to the rules instead. */
export function HideEntity({ entity }: { entity: Entity }): ReactNode {
  const hiding = useExplanation(entity)?.rules.filter(hidesFromAll) ?? [];
  const ways: Match[] = [matchFor(entity), { entityId: entity.id }, { under: entity.id }];
  const own = ways.find((way) => hiding.some(({ match }) => covers(match, way)));
  if (own || hiding.length === 0) return <HideButton match={own ?? matchFor(entity)} title={entity.title} />;
  return (
    <Link className="button hide" data-hidden href="/privacy">
      <EyeOff /> Hidden by a rule
    </Link>
  );
}

/** An entity's tags, wherever they are written, each a press away from hidden. */
export function EntityTags({ entity }: { entity: Entity }): ReactNode {
  const tags = useExplanation(entity)?.tags ?? [];
  const [showsAll, setShowsAll] = useState(false);
  if (tags.length === 0) return null;
  return (
    <ul className="entity-tags" aria-label="Tags">
      {tags.slice(0, showsAll ? undefined : TAGS_SHOWN).map((tag) => (
        <li key={tag}>
          <bdi className="clipped">#{tag}</bdi>
          <HideButton match={{ tag }} isCompact />
        </li>
      ))}
      {!showsAll && tags.length > TAGS_SHOWN && (
        <li>
          <button type="button" className="link" onClick={() => setShowsAll(true)}>
            {tags.length - TAGS_SHOWN} more
          </button>
        </li>
      )}
    </ul>
  );
}
