import { GripVertical } from "lucide-react";
import type { KeyboardEvent, PointerEvent, ReactNode } from "react";
import { Link } from "wouter";
import type { Entity } from "../pod/records.ts";
import { entityAddress } from "../shell/address.ts";
import { OverdueMark } from "../tasks/task-marks.tsx";
import { Dialog, DialogButton } from "../ui/dialog.tsx";
import { dragCard } from "./drag-card.ts";
import { FieldValue } from "./field-value.tsx";
import { valueAt } from "./fields.ts";
import type { Lane } from "./lanes.ts";

interface Props {
  entity: Entity;
  /** The fields that it shows. */
  notes: string[];
  lane: Lane;
  lanes: Lane[];
  /** Left out on a board whose cards cannot move. */
  onMove?(to: Lane, keepsFocus: boolean): void;
}

const STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

export function BoardCard({ entity, notes, lane, lanes, onMove }: Props): ReactNode {
  // React passes on the events of the card's dialog too, which is not inside it.
  const isOwn = (event: KeyboardEvent | PointerEvent): boolean => event.currentTarget.contains(event.target as Node);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const step = STEPS[event.key];
    if (!step || !isOwn(event) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const shown = lanes.filter(({ isShown }) => isShown);
    const ahead = step > 0 ? shown.slice(shown.indexOf(lane) + 1) : shown.slice(0, shown.indexOf(lane)).reverse();
    if (event.shiftKey || (event.target as Element).matches(".grip")) {
      if (ahead[0]) onMove?.(ahead[0], true);
      return;
    }
    const next = ahead.find(({ cards }) => cards.length > 0);
    const links =
      next &&
      event.currentTarget.closest(".board")?.children[shown.indexOf(next)]?.querySelectorAll<HTMLElement>("a.cover");
    links?.[Math.min(lane.cards.indexOf(entity), links.length - 1)]?.focus();
  }
  function onPointerDown(event: PointerEvent<HTMLElement>): void {
    if (!onMove || !isOwn(event)) return;
    dragCard(event.nativeEvent, event.currentTarget, (name) => {
      const to = lanes.find((one) => one.name === name);
      if (to) onMove(to, false);
    });
  }
  const chooser = (close: () => void): ReactNode => (
    <Dialog title={`Move “${entity.title}” to`} onClose={close}>
      <div className="options">
        {lanes
          .filter((to) => to !== lane)
          .map((to) => (
            <button
              key={to.name}
              type="button"
              onClick={() => {
                close();
                onMove?.(to, true);
              }}
            >
              {to.label}
            </button>
          ))}
      </div>
    </Dialog>
  );
  return (
    <li className="card linked" data-row data-card={entity.id} onKeyDown={onKeyDown} onPointerDown={onPointerDown}>
      <div className="grow">
        <Link className="title cover" href={entityAddress(entity.id)} draggable={false}>
          {entity.title}
        </Link>
        <div className="byline">
          {notes.map(
            (field) =>
              valueAt(entity, field) != null && (
                <span key={field}>
                  <FieldValue entity={entity} field={field} />
                </span>
              ),
          )}
          <OverdueMark entity={entity} />
        </div>
      </div>
      {onMove && (
        <DialogButton className="quiet grip" aria-label={`Move ${entity.title}`} dialog={chooser}>
          <GripVertical />
        </DialogButton>
      )}
    </li>
  );
}
