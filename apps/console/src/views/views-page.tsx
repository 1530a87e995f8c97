import { CalendarDays, Columns3, LayoutGrid, List, Plus, Table, Waypoints } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { trpc } from "../pod/client.ts";
import { usePages } from "../pod/use-pages.ts";
import { viewAddress } from "../shell/address.ts";
import { DialogButton } from "../ui/dialog.tsx";
import { Page } from "../ui/page.tsx";
import { Empty, Paged } from "../ui/states.tsx";
import { describeView } from "./describe-view.ts";
import { Starters } from "./starters.tsx";
import { ViewDialog } from "./view-dialog.tsx";

const ICONS = { list: List, table: Table, board: Columns3, calendar: CalendarDays, graph: Waypoints };

export function ViewsPage(): ReactNode {
  const pages = usePages(trpc.views.list, {});
  const create = (
    <DialogButton className="primary" dialog={(close) => <ViewDialog onClose={close} />}>
      <Plus /> New view
    </DialogButton>
  );
  const empty = (
    <Empty icon={LayoutGrid} title="No views yet">
      Start with one of these, and change it as you like. <Starters />
    </Empty>
  );
  return (
    <Page title="Views" lead="Saved filters, each as a list, table, board, calendar or graph." actions={create}>
      <Paged pages={pages} items={(page) => page.views} empty={empty}>
        {(views) => (
          <ul className="card list">
            {views.map((view) => {
              const Icon = ICONS[view.layout];
              return (
                <li key={view.id} className="linked" data-row>
                  <span className="tile plain">
                    <Icon />
                  </span>
                  <div className="grow">
                    <Link className="title clipped cover" href={viewAddress(view.id)}>
                      {view.name}
                    </Link>
                    <p className="muted small clipped">{describeView(view)}</p>
                  </div>
                </li>
              );
            })}
          </ul>
        )}
      </Paged>
    </Page>
  );
}
