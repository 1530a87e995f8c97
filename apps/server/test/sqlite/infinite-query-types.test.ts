import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PAGED } from "../support/paged.ts";
import { compile, workspace } from "../support/workspace.ts";

test("every paged call has infinite query options, whose pages have the type of its output", async () => {
  const lines = PAGED.map(({ path }) => {
    const index = path.replace(/\.?(\w+)/g, '["$1"]');
    return `{
      const { data } = useInfiniteQuery(
        trpc.${path}.infiniteQueryOptions(given<Inputs${index}>(), { getNextPageParam: (page) => page.nextCursor }),
      );
      data?.pages satisfies Outputs${index}[] | undefined;
      // @ts-expect-error A page is not \`any\`.
      data?.pages[0]?.noSuchField;
    }`;
  });
  const folder = workspace();
  writeFileSync(
    join(folder, "pages.mts"),
    `import type { AppRouter, Inputs, Outputs } from "@datapod/client";
    import { useInfiniteQuery } from "@tanstack/react-query";
    import type { TRPCOptionsProxy } from "@trpc/tanstack-react-query";
    declare const trpc: TRPCOptionsProxy<AppRouter>;
    declare function given<Input>(): Input;
    trpc.relations.get.infiniteQueryOptions({ entityId: "a", end: "source" }, { getNextPageParam: () => null });
    ${lines.join("\n")}`,
  );
  expect(lines.length).toBeGreaterThan(30);
  expect(await compile(folder)).toEqual({ code: 0, output: "" });
});
