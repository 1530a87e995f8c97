import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";

interface RowListProps<Row> {
  legend: string;
  /** What one row is called. */
  noun: string;
  rows: Row[];
  blank: Row;
  onChange(rows: Row[]): void;
  children(row: Row, change: (changes: Partial<Row>) => void): ReactNode;
}

/** The rows of a form, to which more can be added. */
export function RowList<Row>({ legend, noun, rows, blank, onChange, children }: RowListProps<Row>): ReactNode {
  return (
    <fieldset>
      <legend>{legend}</legend>
      {rows.map((row, at) => (
        <div key={at} className="form-row">
          {children(row, (changes) => onChange(rows.with(at, { ...row, ...changes })))}
          <button
            type="button"
            className="button quiet"
            aria-label={`Remove ${noun} ${at + 1}`}
            onClick={() => onChange(rows.toSpliced(at, 1))}
          >
            <X />
          </button>
        </div>
      ))}
      <button type="button" className="button quiet" onClick={() => onChange([...rows, blank])}>
        <Plus /> Add a {noun}
      </button>
    </fieldset>
  );
}
