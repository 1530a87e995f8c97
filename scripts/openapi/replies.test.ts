import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ROUTER_FILE, SourceTypes } from "../source-types.ts";
import { REPLIES_FILE, repliesText } from "./replies.ts";

test("the OpenAPI document's replies are those of the router's types", () => {
  const current = repliesText(new SourceTypes([ROUTER_FILE]));
  expect(readFileSync(REPLIES_FILE, "utf8").split("\n"), "Run `pnpm openapi`.").toEqual(current.split("\n"));
}, 300_000);
