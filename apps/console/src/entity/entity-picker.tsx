import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactNode, useId, useState } from "react";
import { trpc } from "../pod/client.ts";
import { Field, Input } from "../ui/field.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { useSettled } from "../ui/use-settled.ts";
import { EntityLink } from "./entity-link.tsx";

interface Props {
  label: string;
  /** An entity's id. */
  value: string | undefined;
  onChange(id: string | undefined): void;
}

/** Chooses an entity by searching for it. */
export function EntityPicker({ label, value, onChange }: Props): ReactNode {
  const id = useId();
  const [text, setText] = useState("");
  const [active, setActive] = useState(0);
  const query = useSettled(text.trim());
  const search = useQuery(
    trpc.entities.search.queryOptions(
      { query, limit: 6 },
      { enabled: query !== "", placeholderData: keepPreviousData },
    ),
  );
  const found = (text && query && search.data?.entities) || [];

  function choose(chosen: string | undefined): void {
    setText("");
    onChange(chosen);
  }
  if (value) {
    return (
      <div className="field">
        <span className="label">{label}</span>
        <div className="chosen">
          <span className="grow clipped">
            <EntityLink id={value} />
          </span>
          <button type="button" className="link" aria-label={`Clear: ${label}`} onClick={() => choose(undefined)}>
            Clear
          </button>
        </div>
      </div>
    );
  }
  return (
    <div className="picker">
      <Field label={label}>
        <Input
          role="combobox"
          placeholder="Search…"
          aria-expanded={found.length > 0}
          aria-controls={id}
          aria-activedescendant={found[active] && `${id}-${active}`}
          value={text}
          onChange={(next) => {
            setText(next);
            setActive(0);
          }}
          onKeyDown={(event) => {
            if (event.key === "ArrowDown") setActive(Math.max(0, Math.min(active + 1, found.length - 1)));
            else if (event.key === "ArrowUp") setActive(Math.max(active - 1, 0));
            else if (event.key !== "Enter") return;
            else if (found[active]) choose(found[active].id);
            event.preventDefault();
          }}
        />
      </Field>
      <div id={id} role="listbox" aria-label="Matches" className="options" hidden={found.length === 0}>
        {found.map((entity, at) => (
          <button
            key={entity.id}
            id={`${id}-${at}`}
            type="button"
            role="option"
            tabIndex={-1}
            aria-selected={at === active}
            onClick={() => choose(entity.id)}
          >
            <span className="grow clipped">{entity.title}</span>
            <span className="muted small">{entity.type}</span>
          </button>
        ))}
      </div>
      {text && search.data?.entities.length === 0 && <p className="muted small">Nothing matches.</p>}
      <ErrorNote error={search.error} />
    </div>
  );
}
