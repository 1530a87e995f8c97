import { type ReactNode, useState } from "react";
import { spaced } from "./words.ts";

const SHOWN = 12;

interface Props {
  label: string;
  counts: [name: string, count: number][];
  /** For when the list is narrowed some other way too, so that the counts are not its own. */
  hidesCounts?: boolean;
  value: string | undefined;
  onChange(value: string | undefined): void;
}

/** Narrows a list to one kind, and says how many there are of each. */
export function Chips({ label, counts, hidesCounts, value, onChange }: Props): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const shown = counts.filter(([name], at) => showsAll || at < SHOWN || name === value);
  const chip = (name: string | undefined, count: number): ReactNode => (
    <button key={name} type="button" aria-pressed={name === value} onClick={() => onChange(name)}>
      <span className="clipped">{name ? spaced(name) : "All"}</span>{" "}
      {!hidesCounts && <span className="small">{count.toLocaleString()}</span>}
    </button>
  );
  return (
    <fieldset className="chips" aria-label={label}>
      {chip(
        undefined,
        counts.reduce((sum, [, count]) => sum + count, 0),
      )}
      {shown.map(([name, count]) => chip(name, count))}
      {shown.length < counts.length && (
        <button type="button" onClick={() => setShowsAll(true)}>
          {counts.length - shown.length} more
        </button>
      )}
    </fieldset>
  );
}
