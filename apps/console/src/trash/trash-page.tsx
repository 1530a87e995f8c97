import { LIMITS, type Outputs } from "@datapod/client";
import { Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import { EntityLink, TypeIcon } from "../entity/entity-link.tsx";
import { Author } from "../history/author.tsx";
import { trpc } from "../pod/client.ts";
import { usePages } from "../pod/use-pages.ts";
import { entityAddress } from "../shell/address.ts";
import { ActionButton } from "../ui/action.tsx";
import { Page } from "../ui/page.tsx";
import { Empty, Paged } from "../ui/states.tsx";
import { Time } from "../ui/time.tsx";
import { counted } from "../ui/words.ts";
import { EraseDeleted } from "./erase-deleted.tsx";
import { restore } from "./restore.ts";

type Deleted = Outputs["entities"]["trash"]["entities"][number];

/** The most whose state one call can check. */
const MAX_CHOSEN = LIMITS.titleIds;

function Row({ entity, children }: { entity: Deleted; children: ReactNode }): ReactNode {
  const { id, type, title, path, deletedAt, deletedBy, keptEntityId } = entity;
  return (
    <li className="wraps" data-row>
      {children}
      <div className="grow">
        <Link className="title clipped" href={entityAddress(id)}>
          <TypeIcon type={type} /> <bdi>{title}</bdi>
        </Link>
        <p className="muted small">
          {keptEntityId ? (
            <>
              Merged into <EntityLink id={keptEntityId} />
            </>
          ) : (
            "Deleted"
          )}{" "}
          by <Author actor={deletedBy} />, <Time at={deletedAt} />
          {path && ` · ${path}`}
        </p>
      </div>
      <div className="row">
        <EraseDeleted ids={[id]} label="Erase" className="quiet">
          “{title}” is removed from the pod and from the history.
        </EraseDeleted>
        <ActionButton run={() => restore(id)}>Restore</ActionButton>
      </div>
    </li>
  );
}

export function TrashPage(): ReactNode {
  const pages = usePages(trpc.entities.trash, {}, { limit: 50 });
  const [ticked, setTicked] = useState<string[]>([]);
  const shown = pages.data?.pages.flatMap((page) => page.entities.map(({ id }) => id)).slice(0, MAX_CHOSEN) ?? [];
  const chosen = shown.filter((id) => ticked.includes(id));
  const actions = shown.length > 1 && (
    <>
      {chosen.length > 0 && (
        <EraseDeleted ids={chosen} label={`Erase ${chosen.length.toLocaleString()}`}>
          This removes {counted(chosen.length, "entity", "entities")} from the pod and from the history.
        </EraseDeleted>
      )}
      <button type="button" className="button" onClick={() => setTicked(chosen.length > 0 ? [] : shown)}>
        {chosen.length > 0 ? "Select none" : pages.hasNextPage ? "Select all shown" : "Select all"}
      </button>
    </>
  );
  const empty = (
    <Empty icon={Trash2} title="The trash is empty">
      What you, a service or a synced folder deletes can be restored from here.
    </Empty>
  );
  return (
    <Page title="Trash" lead="What is deleted stays here until you erase it." actions={actions}>
      <Paged pages={pages} items={(page) => page.entities} empty={empty}>
        {(entities) => (
          <ul className="card list" aria-label="Deleted entities">
            {entities.map((entity) => (
              <Row key={entity.id} entity={entity}>
                <input
                  type="checkbox"
                  aria-label={`Select ${entity.title}`}
                  hidden={shown.length < 2}
                  checked={chosen.includes(entity.id)}
                  onChange={({ target }) =>
                    setTicked(target.checked ? [...chosen, entity.id] : chosen.filter((id) => id !== entity.id))
                  }
                />
              </Row>
            ))}
          </ul>
        )}
      </Paged>
    </Page>
  );
}
