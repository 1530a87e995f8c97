import {
  MAX_DESCRIPTION,
  MAX_NAME,
  MAX_PAGE,
  MAX_QUERY,
  MAX_TITLE,
  relationTypes,
} from "@datapod/hub-protocol/internal";
import { expect, test } from "vitest";
import * as formats from "../../../../packages/formats/src/fit/limits.ts";
import { METADATA_KILOBYTES } from "../../../../packages/pod/src/base/merge.ts";
import { DEEPEST_NESTING } from "../../../../packages/pod/src/base/nesting.ts";
import { MOST_OF_A_SERIES } from "../../../../packages/pod/src/graph/calendar/occurrences.ts";
import { content } from "../../../../packages/pod/src/graph/documents/document.ts";
import * as pages from "../../../console/src/pod/limits.ts";
import { FILE_MEGABYTES } from "../../src/http/files.ts";
import { UPLOAD_MEGABYTES } from "../../src/http/transfer.ts";

test("the file readers restate the pod's limits exactly", () => {
  expect({ ...formats }).toMatchObject({
    MAX_NAME,
    MAX_TITLE,
    MAX_DESCRIPTION,
    MAX_METADATA_KILOBYTES: METADATA_KILOBYTES,
    MAX_CONTENT_BYTES: content.maxLength,
    MAX_FILE_MEGABYTES: FILE_MEGABYTES,
    MAX_NESTING: DEEPEST_NESTING,
    MAX_OCCURRENCES: MOST_OF_A_SERIES,
  });
});

test("the console restates the pod's limits exactly", () => {
  const { MAX_RELATION_TYPES, ...others } = pages;
  expect(others).toEqual({ MAX_TITLE, MAX_QUERY, MAX_PAGE, FILE_MEGABYTES, UPLOAD_MEGABYTES });
  const takes = (count: number): boolean => relationTypes.safeParse(Array(count).fill("mentions")).success;
  expect([takes(MAX_RELATION_TYPES), takes(MAX_RELATION_TYPES + 1)]).toEqual([true, false]);
});
