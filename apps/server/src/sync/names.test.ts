import { expect, test } from "vitest";
import { stemOf } from "./names.ts";

test.for(["con", "NUL.txt", "aux .old", "CONIN$", "conout$", "COM1", "com¹", "LPT³.log"])(
  "the title %s does not become a name that Windows reserves",
  (title) => expect(stemOf(title)).toBe(`_${title}`),
);

test.for(["Console", "con artist", "COM10", "node_modules"])("the title %s is a file's name as it stands", (title) =>
  expect(stemOf(title)).toBe(title),
);
