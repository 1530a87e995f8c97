import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { describeMatch, type Match } from "../privacy/match.ts";
import { Field, TextArea } from "../ui/field.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { useSettled } from "../ui/use-settled.ts";
import { counted } from "../ui/words.ts";
import { callStep, type Hidden, hiddenOf } from "./request.ts";

/** Counting reads every entity, so it waits for a real pause in typing. */
const PAUSE_MS = 600;

interface HideTexts {
  folders: string;
  tags: string;
}

interface Props {
  /** What rules hide from this client already. */
  hidden: Match[];
  value: HideTexts;
  onChange(value: HideTexts): void;
}

/** What one folder or tag would hide. Each is counted once, however the others change. */
function Count({ of }: { of: Hidden }): ReactNode {
  const { data, error } = useQuery({
    queryKey: ["consent", of],
    queryFn: () => callStep<[{ match: Match; matched: number }]>("matches", of),
    staleTime: Number.POSITIVE_INFINITY,
  });
  if (!data) return error ? <ErrorNote error={error} /> : <p className="muted">Counting…</p>;
  const [{ match, matched }] = data;
  if (matched === 0) return <p className="note warn">Nothing has {describeMatch(match)} yet. Check its spelling.</p>;
  return (
    <p className="muted">
      Hides {counted(matched, "entity", "entities")} by {describeMatch(match)}.
    </p>
  );
}

export function HideFields({ hidden, value, onChange }: Props): ReactNode {
  const settled = hiddenOf(useSettled(value.folders, PAUSE_MS), useSettled(value.tags, PAUSE_MS));
  return (
    <div className="stack tight">
      <div className="pair">
        <Field label="Folders to hide" hint="One on each line, with all below it.">
          <TextArea rows={2} value={value.folders} onChange={(folders) => onChange({ ...value, folders })} />
        </Field>
        <Field label="Tags to hide" hint="Separated by commas.">
          <TextArea rows={2} value={value.tags} onChange={(tags) => onChange({ ...value, tags })} />
        </Field>
      </div>
      <div className="stack tight small" role="status">
        {settled.folders.map((folder) => (
          <Count key={folder} of={{ folders: [folder], tags: [] }} />
        ))}
        {settled.tags.map((tag) => (
          <Count key={tag} of={{ folders: [], tags: [tag] }} />
        ))}
      </div>
      {hidden.length > 0 && (
        <p className="muted small">
          Hidden from it already: {[...new Set(hidden.map((match) => describeMatch(match)))].join(", ")}.
        </p>
      )}
    </div>
  );
}
