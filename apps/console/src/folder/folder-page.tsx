import { useQuery } from "@tanstack/react-query";
import { Folder } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { EntityList } from "../explore/entity-list.tsx";
import { trpc } from "../pod/client.ts";
import { usePages } from "../pod/use-pages.ts";
import { HideButton } from "../privacy/hide-button.tsx";
import { useParameters } from "../shell/address.ts";
import { Page } from "../ui/page.tsx";
import { Empty, Paged } from "../ui/states.tsx";
import { FolderTrail } from "./folder-trail.tsx";
import { folderAddress, parentOf } from "./folders.ts";

const nameOf = (folder: string): string => folder.slice(folder.lastIndexOf("/") + 1);

export function FolderPage(): ReactNode {
  const folder = (useParameters().path ?? "").split("/").filter(Boolean).join("/");
  const all = useQuery(trpc.entities.folders.queryOptions()).data?.folders;
  const inner = all?.filter((one) => parentOf(one.folder) === folder);
  const pages = usePages(trpc.entities.inFolder, { folder }, { limit: 100 });
  const empty = inner?.length === 0 && (
    <Empty icon={Folder} title={folder ? "Nothing is in this folder" : "No folders yet"}>
      Notes keep their folders when you <Link href="/transfer">import or sync</Link> a folder of Markdown.
    </Empty>
  );
  return (
    <Page
      title={nameOf(folder) || "Folders"}
      lead={folder ? <FolderTrail folder={folder} /> : "Your notes, by the folder that their files are in."}
      actions={folder && <HideButton key={folder} match={{ folder }} />}
    >
      {inner && inner.length > 0 && (
        <ul className="folders" aria-label="Folders">
          {inner.map(({ folder, count }) => (
            <li key={folder} className="card linked row" data-row>
              <Folder />
              <Link className="grow title clipped cover" href={folderAddress(folder)} dir="auto">
                {nameOf(folder)}
              </Link>
              <span className="muted small">{count.toLocaleString()}</span>
            </li>
          ))}
        </ul>
      )}
      {/* Without its path, a row does not repeat the folder. */}
      <Paged pages={pages} items={(page) => page.entities.map((entity) => ({ ...entity, path: null }))} empty={empty}>
        {(entities) => <EntityList entities={entities} />}
      </Paged>
    </Page>
  );
}
