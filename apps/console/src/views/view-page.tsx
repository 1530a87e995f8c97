import { useQuery } from "@tanstack/react-query";
import { Pencil } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { Link } from "wouter";
import { navigate } from "wouter/use-browser-location";
import { Calendar } from "../calendar/calendar.tsx";
import { useOwnerZone } from "../calendar/owner-zone.ts";
import { KNOWN_FIELDS } from "../entity/known-fields.ts";
import { EntityList } from "../explore/entity-list.tsx";
import { Graph } from "../graph/graph.tsx";
import { edgeOf, nodeOf } from "../graph/picture.ts";
import { rpc, trpc } from "../pod/client.ts";
import type { Entity, View } from "../pod/records.ts";
import { usePages } from "../pod/use-pages.ts";
import { entityAddress } from "../shell/address.ts";
import { OverdueMark } from "../tasks/task-marks.tsx";
import { ConfirmButton, DialogButton } from "../ui/dialog.tsx";
import { Page } from "../ui/page.tsx";
import { Loaded, Paged } from "../ui/states.tsx";
import { Board } from "./board.tsx";
import { describeView } from "./describe-view.ts";
import { FieldValue } from "./field-value.tsx";
import { fieldLabel, fullField } from "./fields.ts";
import { NoMatches } from "./no-matches.tsx";
import { ViewDialog } from "./view-dialog.tsx";

/** More nodes than this are a tangle. */
const MAX_NODES = 150;

function usualColumns({ filter: { types = [] } }: View): string[] {
  const known = (types.length === 1 && KNOWN_FIELDS.get(types[0] ?? "")) || [];
  const columns = known.filter(({ kind }) => kind !== "repeat" && kind !== "zone").map(({ name }) => fullField(name));
  return columns.length > 0 ? columns : ["type", "updatedAt"];
}

function Table({ view, entities }: { view: View; entities: Entity[] }): ReactNode {
  const columns = (view.columns.length > 0 ? [...new Set(view.columns)] : usualColumns(view)).filter(
    (field) => field !== "title",
  );
  return (
    <div className="card scrolls">
      <table>
        <thead>
          <tr>
            {["title", ...columns].map((field) => (
              <th key={field}>{fieldLabel(field)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {entities.map((entity) => (
            <tr key={entity.id} data-row>
              <td className="title">
                <Link href={entityAddress(entity.id)}>{entity.title}</Link> <OverdueMark entity={entity} />
              </td>
              {columns.map((field) => (
                <td key={field}>
                  <FieldValue entity={entity} field={field} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Listing({ view }: { view: View }): ReactNode {
  const pages = usePages(trpc.views.run, { id: view.id, timezone: view.timezone }, { limit: 50 });
  return (
    <Paged pages={pages} items={(page) => page.entities} empty={<NoMatches />}>
      {(entities) =>
        view.layout === "table" ? <Table view={view} entities={entities} /> : <EntityList entities={entities} />
      }
    </Paged>
  );
}

/** One page only, since a page brings just the relations within it. */
function Network({ view }: { view: View }): ReactNode {
  const query = useQuery(trpc.views.run.queryOptions({ id: view.id, timezone: view.timezone, limit: MAX_NODES }));
  const { data } = query;
  const picture = useMemo(
    () => ({ nodes: data?.entities.map(nodeOf) ?? [], edges: data?.relations.map(edgeOf) ?? [] }),
    [data],
  );
  return (
    <Loaded query={query}>
      {({ entities, nextCursor }) =>
        entities.length === 0 ? (
          <NoMatches />
        ) : (
          <Graph picture={picture} onPick={({ entity }) => entity && navigate(entityAddress(entity.id, "graph"))}>
            <span className="muted">
              {nextCursor && `These are the first ${entities.length}; narrow the filter to see others. `}Click a node to
              open it.
            </span>
          </Graph>
        )
      }
    </Loaded>
  );
}

const LAYOUTS = { list: Listing, table: Listing, board: Board, calendar: Calendar, graph: Network };

export function ViewPage({ id }: { id: string }): ReactNode {
  const query = useQuery(trpc.views.get.queryOptions({ id }));
  const { zone, isKnown } = useOwnerZone();
  return (
    <Loaded query={query}>
      {({ view }) => {
        const Layout = LAYOUTS[view.layout];
        const remove = (): Promise<void> => rpc.views.delete.mutate({ id }).then(() => navigate("/views"));
        const actions = (
          <>
            <DialogButton dialog={(close) => <ViewDialog view={view} onClose={close} />}>
              <Pencil /> Edit
            </DialogButton>
            <ConfirmButton label="Delete" question="Delete this view?" run={remove}>
              The entities in it stay as they are.
            </ConfirmButton>
          </>
        );
        return (
          <Page title={view.name} lead={describeView(view)} actions={actions} isWide>
            {isKnown && <Layout view={{ ...view, timezone: view.timezone ?? zone }} />}
          </Page>
        );
      }}
    </Loaded>
  );
}
