import fc from "fast-check";
import { expect, test } from "vitest";
import { metadataPatch, rowsOf } from "./metadata-rows.ts";

test("fields that are opened and saved untouched change nothing", () => {
  const metadata = fc.dictionary(fc.string({ minLength: 1 }), fc.jsonValue());
  fc.assert(
    fc.property(metadata, (fields) => metadataPatch(fields, rowsOf(fields)) === undefined),
    { seed: 1 },
  );
});

test("a patch holds what was changed, added and removed, and text stays text", () => {
  const patch = metadataPatch({ kept: 1, gone: "x", code: "006" }, [
    { name: "kept", text: "1", kind: "json" },
    { name: "code", text: "007", kind: "text" },
    { name: "__proto__", text: "[1]", kind: "json" },
    { name: "", text: "", kind: "text" },
  ]);
  expect(JSON.stringify(patch)).toBe('{"gone":null,"code":"007","__proto__":[1]}');
});

test("a row that cannot be saved is named", () => {
  const row = { name: "size", text: "big", kind: "text" } as const;
  expect(() => metadataPatch({}, [{ ...row, kind: "json" }])).toThrow('"size" is not valid JSON');
  expect(() => metadataPatch({}, [row, row])).toThrow('two fields named "size"');
  expect(() => metadataPatch({}, [{ ...row, name: "" }])).toThrow('"big" needs a field name');
});
