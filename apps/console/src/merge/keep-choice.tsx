import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useId } from "react";
import { trpc } from "../pod/client.ts";
import { Time } from "../ui/time.tsx";
import { spaced } from "../ui/words.ts";

/** Duplicates share a title, so each is told apart by its place and its age. */
export function DuplicateLabel({ id }: { id: string }): ReactNode {
  const entity = useQuery(trpc.entities.get.queryOptions({ id })).data?.entity;
  if (!entity) return "…";
  return (
    <span className="grow">
      <span className="title clipped" dir="auto">
        {entity.title}
      </span>
      <span className="byline">
        <span>{entity.path ?? spaced(entity.type)}</span>
        <span>
          created <Time at={entity.createdAt} />
        </span>
      </span>
    </span>
  );
}

interface Props {
  ids: string[];
  value: string;
  onChange(id: string): void;
}

/** Chooses which of several entities stays. */
export function KeepChoice({ ids, value, onChange }: Props): ReactNode {
  const name = useId();
  return (
    <fieldset className="twins">
      <legend>Keep</legend>
      {ids.map((id) => (
        <label key={id}>
          <input type="radio" name={name} checked={id === value} onChange={() => onChange(id)} />
          <DuplicateLabel id={id} />
        </label>
      ))}
    </fieldset>
  );
}
