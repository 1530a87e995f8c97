/** Compiles only for `never`, and otherwise names what was found. */
export type None<Found extends never> = Found;

type Below<Value, Path extends string, Depth extends 0[]> = Value extends
  | AsyncIterable<infer Item>
  | readonly (infer Item)[]
  ? AnyIn<Item, `${Path}[]`, [...Depth, 0]>
  : Value extends Date
    ? never
    : Value extends object
      ? { [Key in keyof Value & string]-?: AnyIn<Value[Key], `${Path}.${Key}`, [...Depth, 0]> }[keyof Value & string]
      : never;

/** The paths in a type at which it is `any`, ten levels deep. */
export type AnyIn<Value, Path extends string = "", Depth extends 0[] = []> = 0 extends 1 & Value
  ? Path
  : Depth["length"] extends 10
    ? never
    : Below<Value, Path, Depth>;

/** With every field required, since a missing optional field is no obstacle to assignment. */
type Whole<Value> =
  Value extends AsyncIterable<infer Item>
    ? { yields: Whole<Item> }
    : Value extends string | number | boolean | null | undefined
      ? Value
      : Value extends object
        ? { [Key in keyof Value]-?: [Whole<Value[Key]>] }
        : Value;

type Field<Record, Key> = Key extends keyof Record ? Record[Key] : "missing";
type Same<A, B> = [A, B, Whole<A>, Whole<B>] extends [B, A, Whole<B>, Whole<A>] ? true : false;

/** The procedures that differ between two routers' inputs, or their outputs. */
export type Differences<A, B> = {
  [Noun in (keyof A | keyof B) & string]: {
    [Verb in (keyof Field<A, Noun> | keyof Field<B, Noun>) & string]: Same<
      Field<Field<A, Noun>, Verb>,
      Field<Field<B, Noun>, Verb>
    > extends true
      ? never
      : `${Noun}.${Verb}`;
  }[(keyof Field<A, Noun> | keyof Field<B, Noun>) & string];
}[(keyof A | keyof B) & string];
