import { LIMITS } from "@datapod/client";
import { FILE_MEGABYTES, MAX_DESCRIPTION, MAX_NAME, MAX_TITLE, MAX_UPLOAD_FILES } from "@datapod/hub-protocol/internal";
import { expect, test } from "vitest";
import * as formats from "../../../../packages/formats/src/fit/limits.ts";
import { METADATA_KILOBYTES } from "../../../../packages/pod/src/base/merge.ts";
import { DEEPEST_NESTING } from "../../../../packages/pod/src/base/nesting.ts";
import { MAX_OF_A_SERIES } from "../../../../packages/pod/src/graph/calendar/occurrences.ts";
import { content } from "../../../../packages/pod/src/graph/documents/document.ts";
import { startPod } from "../support/pod.ts";
import { post } from "../support/wire.ts";

test("the file readers restate the pod's limits exactly", () => {
  expect({ ...formats }).toMatchObject({
    MAX_NAME,
    MAX_TITLE,
    MAX_DESCRIPTION,
    MAX_METADATA_KILOBYTES: METADATA_KILOBYTES,
    MAX_CONTENT_BYTES: content.maxLength,
    MAX_FILE_MEGABYTES: FILE_MEGABYTES,
    MAX_UPLOAD_FILES,
    MAX_NESTING: DEEPEST_NESTING,
    MAX_OCCURRENCES: MAX_OF_A_SERIES,
  });
});

test("the pod takes an input at each limit that the client gives, and refuses one past it", async () => {
  const pod = await startPod();
  const letters = (count: number) => "a".repeat(count);
  const names = (count: number) => Array.from({ length: count }, (_, at) => `n${at}`);
  const calls: [string, number, (count: number) => object][] = [
    ["entities.create", LIMITS.titleLength, (count) => ({ type: "note", title: letters(count) })],
    ["entities.search", LIMITS.queryLength, (count) => ({ query: letters(count) })],
    ["entities.list", LIMITS.pageSize, (limit) => ({ limit })],
    ["entities.titles", LIMITS.titleIds, (count) => ({ ids: names(count) })],
    ["relations.get", LIMITS.relationTypes, (count) => ({ entityId: "n", types: names(count) })],
    ["proposals.reject", LIMITS.rejectionReasonLength, (count) => ({ proposalId: "p", reason: letters(count) })],
    ["proposals.approveMany", LIMITS.decisions, (count) => ({ proposalIds: names(count) })],
  ];
  for (const [path, limit, inputOf] of calls) {
    const isRefused = async (count: number) => (await post(pod, path, inputOf(count))).status === 400;
    expect([await isRefused(limit), await isRefused(limit + 1)], path).toEqual([false, true]);
  }
});
