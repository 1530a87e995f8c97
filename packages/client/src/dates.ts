/** A record with a `Date` for each of its times. What is nested in it, such as `metadata`, stays as it was stored. */
export type Dated<T> = {
  [Key in keyof T]: Key extends `${string}At` ? (null extends T[Key] ? Date | null : Date) : T[Key];
};

export function dated<T extends object>(record: T): Dated<T> {
  const entries = Object.entries(record).map(([key, value]) => [
    key,
    key.endsWith("At") && typeof value === "string" ? new Date(value) : value,
  ]);
  return Object.fromEntries(entries);
}

type TimeField = "asOf" | "since" | "until" | "updatedAfter";
type Given<Input> = Extract<Input, object>;

/**
 * A procedure's input without `cursor` and the fields that a method takes as separate arguments. A time may be a
 * `Date`.
 */
export type Options<Input, Taken extends string = never> = {
  [Key in keyof Given<Input> as Exclude<Key, Taken | "cursor">]: Key extends TimeField
    ? Date | string
    : Given<Input>[Key];
};

/** JSON writes a `Date` as the ISO text that the pod takes, so only the type has to change. */
export function wire<T extends object>(options: T): { [Key in keyof T]: Exclude<T[Key], Date> } {
  return options as never;
}
