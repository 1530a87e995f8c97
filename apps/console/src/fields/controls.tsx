import { Mail, Phone } from "lucide-react";
import type { ReactNode } from "react";
import { formatDay } from "../calendar/day-words.ts";
import { ZoneSelect } from "../calendar/zone.tsx";
import { type KnownField, VALUES_OF_FIELD } from "../entity/known-fields.ts";
import { ownValue } from "../pod/records.ts";
import { Field, Input, Select } from "../ui/field.tsx";
import { labelOf } from "../ui/words.ts";
import { BIRTHDAY, type Moment, momentOf, valueOfMoment } from "./field-values.ts";
import { usePartialValue } from "./use-partial-value.ts";

interface Props {
  field: KnownField;
  value: unknown;
  /** `null` removes the field. */
  onChange(value: unknown): void;
  ownerZone: string;
  /** An event's own zone, in which its times are then shown. */
  ownZone?: string;
}

const REPEATS: Record<string, string> = {
  "": "Never",
  "FREQ=DAILY": "Every day",
  "FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR": "Every weekday",
  "FREQ=WEEKLY": "Every week",
  "FREQ=WEEKLY;INTERVAL=2": "Every two weeks",
  "FREQ=MONTHLY": "Every month",
  "FREQ=YEARLY": "Every year",
};

/** `other` names a present value that is none of the options, so that it stays until another is chosen. */
function Choice({
  field,
  value,
  onChange,
  options,
  other,
}: Props & { options: Record<string, string>; other: string }): ReactNode {
  const isListed = value == null || (typeof value === "string" && Object.hasOwn(options, value));
  return (
    <Field label={field.label}>
      <Select
        options={isListed ? options : { ...options, other }}
        value={isListed ? (value ?? "") : "other"}
        onChange={(chosen) => onChange(chosen || null)}
      />
    </Field>
  );
}

function MomentControl({ field: { label }, value, onChange, ownerZone, ownZone }: Props): ReactNode {
  const zone = ownZone ?? ownerZone;
  const [draft, setDraft] = usePartialValue<Moment & { isUnfinished?: boolean }>(
    value,
    onChange,
    momentOf(value, zone, ownZone),
    (moment) => (moment.isUnfinished ? undefined : valueOfMoment(moment, zone)),
  );
  // A half-filled input has the value of an empty one, and must not clear the field.
  const change = (part: keyof Moment, input: HTMLInputElement): void =>
    setDraft({ ...draft, [part]: input.value, isUnfinished: input.validity.badInput });
  const bind = (part: keyof Moment) => ({
    value: draft[part],
    onChange: ({ target }: { target: HTMLInputElement }) => change(part, target),
    // Emptying its last segment fires no change.
    onKeyUp: ({ currentTarget }: { currentTarget: HTMLInputElement }) =>
      draft.isUnfinished && change(part, currentTarget),
  });
  return (
    <div className="parts moment">
      <Field label={label}>
        <input type="date" max="9999-12-31" {...bind("day")} />
      </Field>
      <input type="time" aria-label={`${label}, time of day`} disabled={draft.day === ""} {...bind("clock")} />
    </div>
  );
}

function BirthdayControl({ field, value, onChange }: Props): ReactNode {
  const [, year = "", month = "", day = ""] = BIRTHDAY.exec(String(value)) ?? [];
  const [draft, setDraft] = usePartialValue(value, onChange, { year: year === "-" ? "" : year, month, day }, (date) => {
    const written = `${date.year || "-"}-${date.month}-${date.day.padStart(2, "0")}`;
    const inLeapYear = written.replace(/^-/, "2000");
    if (!date.year && !date.month && !date.day) return null;
    return BIRTHDAY.test(written) && new Date(inLeapYear).toJSON()?.startsWith(inLeapYear) ? written : undefined;
  });
  const months = Array.from({ length: 12 }, (_, at) => String(at + 1).padStart(2, "0"));
  return (
    <fieldset className="field">
      <legend>{field.label}</legend>
      <div className="parts birthday">
        <Input
          aria-label="Day of birth"
          placeholder="Day"
          inputMode="numeric"
          maxLength={2}
          value={draft.day}
          onChange={(day) => setDraft({ ...draft, day })}
        />
        <select
          aria-label="Month of birth"
          value={draft.month}
          onChange={({ target }) => setDraft({ ...draft, month: target.value })}
        >
          <option value="">Month</option>
          {months.map((month) => (
            <option key={month} value={month}>
              {formatDay(`2000-${month}-01`, { month: "long" })}
            </option>
          ))}
        </select>
        <Input
          aria-label="Year of birth, if known"
          placeholder="Year"
          inputMode="numeric"
          maxLength={4}
          value={draft.year}
          onChange={(year) => setDraft({ ...draft, year })}
        />
      </div>
    </fieldset>
  );
}

/** One input for each address or number, and an empty one for the next. */
function ListControl({ field: { label, kind }, value, onChange }: Props): ReactNode {
  const [items, setItems, tidy] = usePartialValue(value, onChange, (value ?? []) as string[], (items) => {
    const filled = items.map((item) => item.trim()).filter(Boolean);
    return filled.length > 0 ? filled : null;
  });
  const shown = items.at(-1) === "" ? items : [...items, ""];
  const isMail = kind === "emails";
  return (
    <fieldset
      className="field"
      onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || tidy()}
    >
      <legend>{label}</legend>
      {shown.map((item, at) => (
        <div key={at} className="parts">
          <Input
            inputMode={isMail ? "email" : "tel"}
            aria-label={`${label} ${at + 1}`}
            placeholder={isMail ? "Add an address" : "Add a number"}
            value={item}
            onChange={(text) => setItems(shown.with(at, text))}
          />
          {item && (
            <a
              className="button quiet"
              aria-label={`${isMail ? "Write to" : "Call"} ${item}`}
              href={
                isMail
                  ? `mailto:${encodeURIComponent(item).replace("%40", "@")}`
                  : `tel:${item.replace(/[^\d+,;]/g, "")}`
              }
            >
              {isMail ? <Mail /> : <Phone />}
            </a>
          )}
        </div>
      ))}
    </fieldset>
  );
}

export function FieldControl(props: Props): ReactNode {
  const { field, value, onChange } = props;
  const text = { value: String(value ?? ""), onChange: (text: string) => onChange(text || null) };
  switch (field.kind) {
    case "choice": {
      const options = (VALUES_OF_FIELD.get(field.name) ?? []).map((one) => [one, labelOf(one)]);
      return <Choice {...props} options={{ "": "None", ...Object.fromEntries(options) }} other={String(value)} />;
    }
    case "repeat":
      return <Choice {...props} options={REPEATS} other={repeatInWords(ownValue(value, "rule") ?? value)} />;
    case "moment":
      return <MomentControl {...props} />;
    case "birthday":
      return <BirthdayControl {...props} />;
    case "emails":
    case "phones":
      return <ListControl {...props} />;
    default:
      return (
        <Field label={field.label}>
          {field.kind === "zone" ? <ZoneSelect none="Yours" {...text} /> : <Input {...text} />}
        </Field>
      );
  }
}

function repeatInWords(rule: unknown): string {
  const frequency = /FREQ=(\w+)/i.exec(JSON.stringify(rule ?? ""))?.[1]?.toLowerCase();
  return frequency ? `${labelOf(frequency)}, by its own rule` : "By its own rule";
}
