import { LIMITS } from "@datapod/client";
import { useQuery } from "@tanstack/react-query";
import { Plus, Search, SearchX, Sprout } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { EntityDialog } from "../entity/entity-dialog.tsx";
import { trpc } from "../pod/client.ts";
import { usePages } from "../pod/use-pages.ts";
import { setParameters, useParameters } from "../shell/address.ts";
import { Chips } from "../ui/chips.tsx";
import { DialogButton } from "../ui/dialog.tsx";
import { Input } from "../ui/field.tsx";
import { Page } from "../ui/page.tsx";
import { Empty, Paged } from "../ui/states.tsx";
import { useSettled } from "../ui/use-settled.ts";
import { EntityList } from "./entity-list.tsx";

export function ExplorePage(): ReactNode {
  const { q = "", type } = useParameters();
  const query = useSettled(q.trim());
  const types = useQuery(trpc.entities.types.queryOptions()).data?.types ?? [];
  const pages = usePages(
    query ? trpc.entities.search : trpc.entities.list,
    query ? { query, type, match: "best" } : { type, order: "newest" },
    { keepsLast: true },
  );
  const create = (
    <DialogButton className="primary" dialog={(close) => <EntityDialog onClose={close} />}>
      <Plus /> New entity
    </DialogButton>
  );
  const empty =
    query || type ? (
      <Empty icon={SearchX} title="Nothing matches">
        Search looks at titles, descriptions, tags, fields and documents. Try other words{type && ", or all types"}.
      </Empty>
    ) : (
      <Empty icon={Sprout} title="Your pod is empty">
        Create a note or a task, or <Link href="/transfer">import what you already have</Link>.
      </Empty>
    );
  return (
    <Page title="Explore" lead="Everything in your pod." actions={create}>
      <search className="search">
        <Search />
        <Input
          type="search"
          aria-label="Search"
          placeholder="Search, or ask a question…"
          maxLength={LIMITS.queryLength}
          value={q}
          onChange={(q) => setParameters({ q })}
        />
      </search>
      {types.length > 0 && (
        <Chips
          label="Filter by type"
          hidesCounts={query !== ""}
          counts={types.map(({ type, count }) => [type, count])}
          value={type}
          onChange={(type) => setParameters({ type })}
        />
      )}
      <Paged pages={pages} items={(page) => page.entities} empty={empty}>
        {(entities) => <EntityList entities={entities} />}
      </Paged>
    </Page>
  );
}
