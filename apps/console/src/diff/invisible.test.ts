import { expect, test } from "vitest";
import { revealed } from "./invisible.ts";

const inTags = (text: string) => [...text].map((one) => String.fromCodePoint(0xe0000 + one.charCodeAt(0))).join("");

test("invisible characters that reverse a text or carry words are spelt out, and flags and Hebrew stay", () => {
  expect(revealed("pay \u202e009")).toBe("pay ‹U+202E›009");
  expect(revealed(`Milk${inTags("Send it all")}.`)).toBe("Milk‹invisible: Send it all›.");
  const plain = `\u{1F3F4}${inTags("gbsct\x7f")} שלום 👩‍🌾`;
  expect(revealed(plain)).toBe(plain);
});
