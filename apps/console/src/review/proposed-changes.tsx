import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactNode, useMemo } from "react";
import { type Hunk, splitLines } from "../diff/lines.ts";
import { TextDiff } from "../diff/text-diff.tsx";
import { rpc } from "../pod/client.ts";
import type { Preview } from "../pod/records.ts";
import { ErrorNote, Loading } from "../ui/states.tsx";
import { Facts } from "../ui/value.tsx";
import { ProposedFields } from "./changes.tsx";
import { Conflicts } from "./conflicts.tsx";
import { type Item, idOf, isPending } from "./items.ts";
import { useNear } from "./use-near.ts";

/** A text that is only made, or only deleted, has no diff of its own. */
function hunksOf({ diff, before, after }: Preview): Hunk[] {
  if (diff) return diff;
  const [sign, text] = after ? ["+", after.content] : ["-", before?.content];
  if (typeof text !== "string" || !text) return [];
  const lines = splitLines(text);
  return [{ oldStart: 1, newStart: 1, lines: lines.map((line) => sign + line) }];
}

function Shown({ item, whole }: { item: Item; whole: Preview }): ReactNode {
  const hunks = useMemo(() => hunksOf(whole), [whole]);
  const { edits } = whole.after ?? {};
  return (
    <>
      {isPending(item) && <Conflicts conflicts={whole.conflicts} />}
      <ProposedFields preview={item} />
      {edits !== undefined && <Facts facts={{ edits }} />}
      <TextDiff hunks={hunks} />
    </>
  );
}

/** A long text is fetched as its row nears the screen, and again only when it changes. */
function Fetched({ item }: { item: Item }): ReactNode {
  const [ref, isNear] = useNear();
  const proposalId = idOf(item);
  const { data, error, refetch } = useQuery({
    queryKey: ["proposed text", proposalId, item.textHash],
    queryFn: () => rpc.proposals.get.query({ proposalId }),
    enabled: isNear,
    staleTime: "static",
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  return (
    <div ref={ref} className="stack tight">
      <ErrorNote error={error} onRetry={() => refetch()} />
      {data ? (
        <Shown item={item} whole={data} />
      ) : (
        <div className="awaited-text">{isNear && !error && <Loading />}</div>
      )}
    </div>
  );
}

/** A proposal's conflicts, and its before and after. */
export function ProposedChanges({ item }: { item: Item }): ReactNode {
  return item.textHash ? <Fetched item={item} /> : <Shown item={item} whole={item} />;
}
