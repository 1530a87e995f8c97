import { type ComponentProps, cloneElement, type ReactElement, type ReactNode, useId } from "react";

interface FieldProps {
  label: string;
  hint?: string;
  children: ReactElement<{ id?: string; "aria-describedby"?: string }>;
}

export function Field({ label, hint, children }: FieldProps): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {cloneElement(children, { id, "aria-describedby": hint && `${id}-hint` })}
      {hint && (
        <span id={`${id}-hint`} className="muted small">
          {hint}
        </span>
      )}
    </div>
  );
}

type Valued<Tag extends "input" | "textarea" | "select", Value = string> = Omit<
  ComponentProps<Tag>,
  "value" | "onChange"
> & {
  value: Value;
  onChange(value: NoInfer<Value>): void;
};

export function Input({
  onChange,
  suggestions,
  ...rest
}: Valued<"input"> & { suggestions?: readonly string[] }): ReactNode {
  const id = useId();
  return (
    <>
      <input autoComplete="off" list={suggestions && id} onChange={(event) => onChange(event.target.value)} {...rest} />
      {suggestions && (
        <datalist id={id}>
          {[...new Set(suggestions)].map((suggestion) => (
            <option key={suggestion} value={suggestion} />
          ))}
        </datalist>
      )}
    </>
  );
}

export function TextArea({ onChange, ...rest }: Valued<"textarea">): ReactNode {
  return <textarea onChange={(event) => onChange(event.target.value)} {...rest} />;
}

/** `options` gives each value's label. */
export function Select<Value extends string>({
  onChange,
  options,
  ...rest
}: Valued<"select", Value> & { options: Record<Value, string> }): ReactNode {
  return (
    <select onChange={(event) => onChange(event.target.value as Value)} {...rest}>
      {Object.entries<string>(options).map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}

interface ChoicesProps<Value extends string> {
  legend: string;
  options: Partial<Record<Value, string>>;
  value: Value[];
  onChange(value: Value[]): void;
}

export function Choices<Value extends string>({ legend, options, value, onChange }: ChoicesProps<Value>): ReactNode {
  return (
    <fieldset>
      <legend>{legend}</legend>
      <div className="choices">
        {(Object.entries(options) as [Value, string][]).map(([option, label]) => (
          <label key={option}>
            <input
              type="checkbox"
              checked={value.includes(option)}
              onChange={({ target }) =>
                onChange(target.checked ? [...value, option] : value.filter((one) => one !== option))
              }
            />
            {label}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
