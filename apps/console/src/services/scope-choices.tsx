import { type ReactNode, useId } from "react";
import type { KeyScope } from "../pod/records.ts";
import { MEANINGS, READ_SCOPES, scopesInWords, WRITE_SCOPES } from "./scopes.ts";

interface Props<Scope extends KeyScope> {
  value: Scope[];
  onChange(value: Scope[]): void;
}

function Explained<Scope extends KeyScope>(props: Props<Scope> & { legend: string; options: object }): ReactNode {
  const { legend, options, value, onChange } = props;
  const id = useId();
  return (
    <fieldset>
      <legend>{legend}</legend>
      <div className="explained">
        {(Object.entries(options) as [Scope, string][]).map(([scope, label]) => (
          <div key={scope}>
            <label>
              <input
                type="checkbox"
                aria-describedby={id + scope}
                checked={value.includes(scope)}
                onChange={({ target }) =>
                  onChange(target.checked ? [...value, scope] : value.filter((one) => one !== scope))
                }
              />
              {label}
            </label>
            <p id={id + scope}>{MEANINGS[scope]}</p>
          </div>
        ))}
      </div>
    </fieldset>
  );
}

/** Scopes to choose from, each with its meaning, and what the choice comes to. `writes` are offered beside reading. */
export function ScopeChoices<Scope extends KeyScope>({
  writes = ["write:proposals"],
  ...bound
}: Props<Scope> & { writes?: (keyof typeof WRITE_SCOPES)[] }): ReactNode {
  const offered = Object.fromEntries(writes.map((scope) => [scope, WRITE_SCOPES[scope]]));
  return (
    <>
      <Explained legend="It may read" options={READ_SCOPES} {...bound} />
      {writes.length > 0 && <Explained legend="It may also" options={offered} {...bound} />}
      <p className="note plain" aria-live="polite">
        {scopesInWords(bound.value)}
      </p>
    </>
  );
}
