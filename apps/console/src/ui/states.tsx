import type { UseQueryResult } from "@tanstack/react-query";
import { CircleAlert, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { codeOf, messageOf } from "../pod/client.ts";
import type { Pages } from "../pod/use-pages.ts";

export function Loading(): ReactNode {
  return (
    <div className="loading" role="status" aria-label="Loading">
      <span />
      <span />
      <span />
    </div>
  );
}

export function Empty({
  icon: Icon,
  title,
  children,
}: {
  icon: LucideIcon;
  title: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="empty">
      <Icon />
      <strong>{title}</strong>
      <p className="muted">{children}</p>
    </div>
  );
}

/** An empty state that fits inside a section. */
export function None({ children }: { children: ReactNode }): ReactNode {
  return <p className="none">{children}</p>;
}

export function ErrorNote({ error, onRetry }: { error: unknown; onRetry?(): void }): ReactNode {
  if (!error) return null;
  return (
    <div className="note bad" role="alert">
      <CircleAlert />
      <span className="grow">{messageOf(error)}</span>
      {onRetry && (
        <button type="button" className="link" onClick={onRetry}>
          Try again
        </button>
      )}
    </div>
  );
}

/** What was loaded stays on screen while the pod is out of reach, with any half-written form in it. */
export function Loaded<T>({
  query,
  children,
}: {
  query: UseQueryResult<T, unknown>;
  children(data: T): ReactNode;
}): ReactNode {
  const { data, error, isPending, refetch } = query;
  return (
    <>
      <ErrorNote error={error} onRetry={() => refetch()} />
      {isPending && <Loading />}
      {data !== undefined && codeOf(error) !== "NOT_FOUND" && children(data)}
    </>
  );
}

export function More({ pages, label = "Show more" }: { pages: Pages<unknown>; label?: string }): ReactNode {
  // The query tells a component only of changes to what it has read while rendering.
  const { hasNextPage, isRefetching } = pages;
  if (!hasNextPage) return null;
  async function showMore(): Promise<void> {
    // Asking for a page would cancel a refresh, and leave the earlier pages out of date.
    if (isRefetching) await pages.refetch({ cancelRefetch: false });
    await pages.fetchNextPage();
  }
  return (
    <button type="button" className="button more" aria-busy={pages.isFetchingNextPage} onClick={showMore}>
      {label}
    </button>
  );
}

interface PagedProps<Page, Item> {
  pages: Pages<Page>;
  items(page: Page): Item[];
  empty: ReactNode;
  children(items: Item[]): ReactNode;
}

/** A paged list with its loading, error and empty states, and the button for the next page. */
export function Paged<Page, Item>({ pages, items, empty, children }: PagedProps<Page, Item>): ReactNode {
  const all = pages.data?.pages.flatMap(items);
  return (
    <>
      <ErrorNote error={pages.error} onRetry={() => pages.refetch()} />
      {pages.isPending && <Loading />}
      {all && (all.length > 0 ? children(all) : empty)}
      <More pages={pages} />
    </>
  );
}
