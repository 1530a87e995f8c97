import { QueryClient } from "@tanstack/react-query";
import { createTRPCOptionsProxy } from "@trpc/tanstack-react-query";
import { expect, test } from "vitest";
import { everyCall } from "../support/every-call.ts";
import { refusal } from "../support/owner.ts";
import { PAGED } from "../support/paged.ts";
import { startPod, type TestPod } from "../support/pod.ts";

const at = (root: object, path: string) => path.split(".").reduce((parent, name) => parent[name], root);

/** Reads a list to its end as `useInfiniteQuery` would. */
async function pagesOf({ rpc }: TestPod, path: string, input: object) {
  const queryClient = new QueryClient();
  const trpc = createTRPCOptionsProxy({ client: rpc, queryClient });
  const options = at(trpc, path).infiniteQueryOptions(input, { getNextPageParam: (page) => page.nextCursor });
  return (await queryClient.fetchInfiniteQuery({ ...options, pages: 1000, gcTime: Infinity })).pages;
}

test("every paged call gives the same pages through tRPC's infinite queries as by its cursors", async () => {
  const pod = await startPod();
  const inputs = await everyCall(pod);
  await pod.add("task", "t1", "t2");
  for (const id of ["t1", "t2"]) await pod.relations.create("a", id, "mentions");

  const longer: string[] = [];
  for (const { path } of PAGED) {
    const input = { ...inputs[path], cursor: undefined, asOf: undefined, limit: 1 };
    const pages = await pagesOf(pod, path, input);
    const expected = [];
    do expected.push(await at(pod.rpc, path).query({ ...input, cursor: expected.at(-1)?.nextCursor }));
    while (expected.at(-1).nextCursor !== null);
    expect(pages, path).toEqual(expected);
    if (pages.length > 1) longer.push(path);
  }
  expect(longer).toEqual(expect.arrayContaining(["relations.get", "relations.getRelated", "hub.getRelated"]));
});

test("wherever a paged call has direction, end is its second name, and forward and backward count as none", async () => {
  const pod = await startPod();
  await pod.add("task", "a", "out1", "in", "out2");
  await pod.relations.create("a", "out1", "mentions");
  await pod.relations.create("in", "a", "mentions");
  await pod.relations.create("a", "out2", "mentions");
  const { token } = await (await pod.addService()).mint();
  const otherEnds = ({ entities, relations }) =>
    entities?.map(({ id }) => id) ??
    relations.map(({ sourceEntityId, targetEntityId }) => (sourceEntityId === "a" ? targetEntityId : sourceEntityId));

  const directed = PAGED.filter(({ fields }) => fields.includes("direction"));
  expect(directed.length).toBeGreaterThanOrEqual(3);
  for (const { path } of directed) {
    const input = { token, entityId: "a" };
    const call = (given: object) => at(pod.rpc, path).query({ ...input, ...given });
    const scrolled = async (end?: string) => (await pagesOf(pod, path, { ...input, end, limit: 1 })).flatMap(otherEnds);
    expect(await scrolled("source")).toEqual(["out1", "out2"]);
    expect(await scrolled("target")).toEqual(["in"]);
    expect(await scrolled()).toEqual(["out1", "in", "out2"]);
    expect(otherEnds(await call({ direction: "backward" }))).toEqual(["out1", "in", "out2"]);
    for (const given of [{ direction: "target" }, { end: "target" }, { end: "target", direction: "target" }])
      expect(otherEnds(await call(given))).toEqual(["in"]);
    expect(await refusal(call({ end: "source", direction: "target" }))).toEqual({
      code: "BAD_REQUEST",
      message: "end: is another name for direction, so give only one of them",
    });
    for (const given of [{ end: "forward" }, { direction: "sideways" }])
      expect((await refusal(call(given))).code).toBe("BAD_REQUEST");
  }
});
