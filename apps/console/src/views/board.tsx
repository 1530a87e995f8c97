import { type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { useOwnerZone } from "../calendar/owner-zone.ts";
import { changeFields } from "../fields/change-fields.ts";
import { type Entity, ownValue, type View } from "../pod/records.ts";
import type { Pages } from "../pod/use-pages.ts";
import { CLOSED_STATUSES } from "../tasks/status.ts";
import { tickOff } from "../tasks/tick.ts";
import { act } from "../ui/act.ts";
import { ErrorNote, Loading, More } from "../ui/states.tsx";
import { BoardCard } from "./board-card.tsx";
import { holdStillWhileDragging } from "./drag-card.ts";
import { type Lane, lanesOf, movableKey, valueAfterMove } from "./lanes.ts";
import { NoMatches } from "./no-matches.tsx";
import { useCards } from "./use-cards.ts";

/** Puts the focus back on a card once it is drawn in another lane, where it is a new element. */
function useCardFocus(): (id: string) => void {
  const wanted = useRef<{ id: string; part: string }>(undefined);
  useLayoutEffect(() => {
    if (!wanted.current) return;
    const { id, part } = wanted.current;
    wanted.current = undefined;
    document.querySelector<HTMLElement>(`[data-card="${CSS.escape(id)}"] ${part}`)?.focus();
  });
  return (id) => {
    wanted.current = { id, part: document.activeElement?.matches(".cover") ? ".cover" : ".grip" };
  };
}

export function Board({ view }: { view: View }): ReactNode {
  const { cards: entities, open, closed } = useCards(view);
  const { zone } = useOwnerZone();
  // A card shows in its new lane at once, while the pod is told.
  const [underWay, setUnderWay] = useState<Entity[]>([]);
  const [kept, setKept] = useState<Lane[]>([]);
  const focusCard = useCardFocus();
  const field = view.groupBy ?? "metadata.status";
  const key = movableKey(field);
  const cards = (entities ?? []).map((entity) => underWay.findLast(({ id }) => id === entity.id) ?? entity);
  const lanes = lanesOf(cards, field, view.filter, kept);
  const notes = (view.columns.length > 0 ? view.columns : ["metadata.priority", "metadata.dueDate"]).filter(
    (one) => one !== field && one !== "title",
  );

  async function move(card: Entity, key: string, from: Lane, to: Lane, keepsFocus: boolean): Promise<void> {
    if (to.name === from.name) return;
    const patch = { [key]: valueAfterMove(ownValue(card.metadata, key), from, to) };
    const moved = { ...card, metadata: { ...card.metadata, ...patch } };
    if (keepsFocus) focusCard(card.id);
    setKept((all) => [...all.filter(({ name }) => name !== from.name), from]);
    setUnderWay((all) => [...all, moved]);
    const isTick = card.type === "task" && patch.status === "done";
    await act(() =>
      isTick ? tickOff(card, zone) : changeFields(card.id, patch, `Moved “${card.title}” to ${to.label}.`),
    );
    if (document.activeElement?.closest<HTMLElement>("[data-card]")?.dataset.card === card.id) focusCard(card.id);
    setUnderWay((all) => all.filter((one) => one !== moved));
  }
  const failed = [open, closed].find(({ error }) => error);
  const problem = <ErrorNote error={failed?.error} onRetry={() => failed?.refetch()} />;
  if (!entities) return failed ? problem : <Loading />;
  if (entities.length === 0) return <NoMatches />;
  const pagesOf = ({ name }: Lane): Pages<unknown> =>
    closed.isEnabled && CLOSED_STATUSES.includes(name) ? closed : open;
  return (
    <>
      {problem}
      <div className="board" ref={holdStillWhileDragging}>
        {lanes
          .filter(({ isShown }) => isShown)
          .map((lane) => (
            <div key={lane.name} data-lane={lane.name}>
              <h2>
                {lane.label}{" "}
                <span className="muted">
                  {lane.cards.length}
                  {pagesOf(lane).hasNextPage && "+"}
                </span>
              </h2>
              <ul className="stack tight" aria-label={lane.label}>
                {lane.cards.map((card) => (
                  <BoardCard
                    key={card.id}
                    entity={card}
                    notes={notes}
                    lane={lane}
                    lanes={lanes}
                    onMove={key ? (to, keepsFocus) => void move(card, key, lane, to, keepsFocus) : undefined}
                  />
                ))}
              </ul>
              {lane.cards.length > 0 && <More pages={pagesOf(lane)} />}
            </div>
          ))}
      </div>
      {key && (
        <p className="hint for-keyboard">
          <span>
            Drag a card, or move it with <kbd>Shift</kbd> <kbd>←</kbd> <kbd>→</kbd>.
          </span>
        </p>
      )}
    </>
  );
}
