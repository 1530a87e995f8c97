import { useQuery } from "@tanstack/react-query";
import { Pencil, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { AccessLog } from "../access/access-log.tsx";
import { FolderTrail } from "../folder/folder-trail.tsx";
import { folderOf } from "../folder/folders.ts";
import { Neighbourhood } from "../graph/neighbourhood.tsx";
import { History } from "../history/history.tsx";
import { MergeButton } from "../merge/merge-button.tsx";
import { codeOf, rpc, trpc } from "../pod/client.ts";
import { EntityTags, HideEntity } from "../privacy/entity-controls.tsx";
import { HideButton } from "../privacy/hide-button.tsx";
import { entityAddress, useParameters } from "../shell/address.ts";
import { ActionButton } from "../ui/action.tsx";
import { DialogButton } from "../ui/dialog.tsx";
import { Page, Tabs } from "../ui/page.tsx";
import { Loaded } from "../ui/states.tsx";
import { tabIn } from "../ui/tab-in.ts";
import { labelOf } from "../ui/words.ts";
import { Absent } from "./absent.tsx";
import { EntityDialog } from "./entity-dialog.tsx";
import { TypeIcon } from "./entity-link.tsx";
import { Overview } from "./overview.tsx";

const TABS = { "": "Overview", graph: "Graph", history: "History", access: "Access" };

export function EntityPage({ id }: { id: string }): ReactNode {
  const query = useQuery(trpc.entities.get.queryOptions({ id }));
  const tab = tabIn(TABS, useParameters().tab);
  const entity = query.data?.entity;
  if (codeOf(query.error) === "NOT_FOUND") return <Absent id={id} />;
  if (!entity) return <Loaded query={query}>{() => null}</Loaded>;
  const folder = folderOf(entity);
  const lead = (
    <div className="whereabouts">
      <TypeIcon type={entity.type} /> {labelOf(entity.type)}
      {folder !== undefined && (
        <FolderTrail folder={folder}>{folder && <HideButton match={{ folder }} isCompact />}</FolderTrail>
      )}
      <EntityTags entity={entity} />
    </div>
  );
  const actions = (
    <>
      <DialogButton dialog={(close) => <EntityDialog entity={entity} onClose={close} />}>
        <Pencil /> Edit
      </DialogButton>
      <MergeButton entity={entity} />
      <HideEntity entity={entity} />
      <ActionButton className="danger" run={() => rpc.entities.delete.mutate({ id })}>
        <Trash2 /> Delete
      </ActionButton>
    </>
  );
  return (
    <Page title={entity.title} lead={lead} actions={actions} isWide>
      <Tabs tabs={TABS} current={tab} addressOf={(tab) => entityAddress(id, tab)} />
      {tab === "" && <Overview entity={entity} />}
      {tab === "graph" && <Neighbourhood entity={entity} />}
      {tab === "history" && <History id={id} entity={entity} />}
      {tab === "access" && <AccessLog filter={{ entityId: id }} />}
    </Page>
  );
}
