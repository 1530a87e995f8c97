import type { Outputs } from "@datapod/client";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { TypeIcon } from "../entity/entity-link.tsx";
import { folderLabel } from "../folder/folders.ts";
import type { Entity } from "../pod/records.ts";
import { entityAddress } from "../shell/address.ts";
import { isClosed } from "../tasks/status.ts";
import { TaskCheck } from "../tasks/task-check.tsx";
import { DateMark, OverdueMark, PriorityMark, StatusMark } from "../tasks/task-marks.tsx";
import { Marked } from "../ui/marked.tsx";
import { Time } from "../ui/time.tsx";
import { Badge } from "../ui/value.tsx";
import { spaced } from "../ui/words.ts";

type Listed = Entity & Partial<Outputs["entities"]["search"]["entities"][number]>;

function Row({ entity }: { entity: Listed }): ReactNode {
  const { id, type, title, description, metadata, path, updatedAt, snippet, highlights, titleHighlights } = entity;
  const isTask = type === "task";
  const folder = folderLabel(path);
  const hasSnippet = snippet && snippet !== title;
  return (
    <li className="linked entity-row" data-row data-closed={isTask && isClosed(entity)}>
      {isTask ? (
        <TaskCheck task={entity} />
      ) : (
        <span className="tile plain">
          <TypeIcon type={type} />
        </span>
      )}
      <div className="grow">
        <Link className="title clipped cover" href={entityAddress(id)}>
          <Marked text={title} marks={titleHighlights} />
        </Link>
        {(hasSnippet || description || folder) && (
          <p className="muted small clipped">
            {hasSnippet ? <Marked text={snippet} marks={highlights} /> : description?.slice(0, 300) || folder}
          </p>
        )}
      </div>
      <div className="marks">
        <OverdueMark entity={entity} />
        {isTask && !isClosed(entity) && <PriorityMark task={entity} />}
        {isTask ? <StatusMark task={entity} /> : <Badge>{spaced(type)}</Badge>}
        {isTask || (type === "event" && metadata.startTime) ? (
          <span className="dated">
            <DateMark entity={entity} />
          </span>
        ) : (
          <span className="muted small dated when">
            <Time at={updatedAt} />
          </span>
        )}
      </div>
    </li>
  );
}

/** Entities, or the results of a search with what matched. A task has its status and due date, and can be ticked off. */
export function EntityList({ entities }: { entities: Listed[] }): ReactNode {
  return (
    <ul className="card list" aria-label="Entities">
      {entities.map((entity) => (
        <Row key={entity.id} entity={entity} />
      ))}
    </ul>
  );
}
