import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { type Closable, FormDialog } from "../ui/dialog.tsx";
import { ErrorNote, Loading } from "../ui/states.tsx";
import { type Merge, MergeOutcome } from "./merge-outcome.tsx";

interface Props extends Closable {
  /** The ids of what is kept and what is merged, once both are chosen. */
  pair: [keep: string, merge: string] | undefined;
  dryRun(): Promise<Merge>;
  onSubmit(): Promise<unknown>;
  /** The fields that choose the pair. */
  children: ReactNode;
}

/** Shows what a merge would do, and then makes it. */
export function MergeDialog({ pair, dryRun, children, ...dialog }: Props): ReactNode {
  const { data, error, isLoading } = useQuery({
    queryKey: ["merge", pair],
    queryFn: dryRun,
    enabled: pair !== undefined,
    // A dry run is a write that is rolled back, so it is not repeated when other queries are refreshed.
    staleTime: "static",
    gcTime: 0,
  });
  return (
    <FormDialog title="Merge a duplicate" action="Merge" isDisabled={!data} {...dialog}>
      {children}
      <ErrorNote error={error} />
      {isLoading && <Loading />}
      {data && <MergeOutcome merge={data} />}
    </FormDialog>
  );
}
