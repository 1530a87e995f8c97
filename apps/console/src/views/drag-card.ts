/** How far a pointer travels before a press is a drag, and how long a finger rests on a card before it lifts. */
const DRAG_THRESHOLD_PX = 6;
const HOLD_MS = 280;
/** Within this distance of its edge, the board scrolls. */
const EDGE_PX = 44;
const SCROLL_PX = 9;

/** Lanes are told apart by `x` alone, so a short one takes a card that is dropped below its end. */
function laneAt(board: HTMLElement, x: number): HTMLElement | undefined {
  return [...board.querySelectorAll<HTMLElement>("[data-lane]")].find((lane) => {
    const { left, right } = lane.getBoundingClientRect();
    return left - DRAG_THRESHOLD_PX <= x && x <= right + DRAG_THRESHOLD_PX;
  });
}

/**
 * Follows a press on a card until it is let go, and names the lane that it was dropped in. HTML's own drag and drop
 * does not serve a finger, which here drags by the card's grip, or after a long press; a swipe still scrolls.
 */
export function dragCard(press: PointerEvent, card: HTMLElement, onDrop: (lane: string) => void): void {
  const board = card.closest<HTMLElement>(".board");
  if (!board || press.button !== 0 || !press.isPrimary) return;
  const gesture = new AbortController();
  const options = { signal: gesture.signal, capture: true };
  const origin = card.getBoundingClientRect();
  const needsLongPress = press.pointerType === "touch" && !(press.target as Element).closest(".grip");
  const longPress = needsLongPress ? setTimeout(lift, HOLD_MS) : undefined;
  let pointer = press;
  let ghost: HTMLElement | undefined;
  let over: HTMLElement | undefined;
  const hasTravelled = (): boolean =>
    Math.hypot(pointer.clientX - press.clientX, pointer.clientY - press.clientY) > DRAG_THRESHOLD_PX;

  function lift(): void {
    ghost = card.cloneNode(true) as HTMLElement;
    ghost.classList.add("ghost");
    ghost.inert = true;
    Object.assign(ghost.style, { width: `${origin.width}px`, left: `${origin.left}px`, top: `${origin.top}px` });
    board?.append(ghost);
    board?.toggleAttribute("data-dragging", true);
    card.dataset.lifted = "";
    draw();
  }
  function draw(): void {
    if (!board || !ghost || gesture.signal.aborted) return;
    const { clientX: x, clientY: y } = pointer;
    const { left, right } = board.getBoundingClientRect();
    if (hasTravelled()) board.scrollLeft += x < left + EDGE_PX ? -SCROLL_PX : x > right - EDGE_PX ? SCROLL_PX : 0;
    ghost.style.translate = `${x - press.clientX}px ${y - press.clientY}px`;
    over?.removeAttribute("data-over");
    over = laneAt(board, x);
    over?.setAttribute("data-over", "");
    requestAnimationFrame(draw);
  }
  function end(): void {
    clearTimeout(longPress);
    gesture.abort();
    ghost?.remove();
    board?.removeAttribute("data-dragging");
    over?.removeAttribute("data-over");
    delete card.dataset.lifted;
  }
  /** Letting go of a dragged card must not follow its link. */
  function swallowClick(): void {
    const swallow = (click: Event): void => {
      click.preventDefault();
      click.stopPropagation();
    };
    addEventListener("click", swallow, { capture: true, once: true });
    setTimeout(() => removeEventListener("click", swallow, { capture: true }));
  }
  function move(event: PointerEvent): void {
    if (event.pointerId !== press.pointerId) return;
    pointer = event;
    if (ghost || !hasTravelled()) return;
    if (needsLongPress) end();
    else lift();
  }
  function drop(event: PointerEvent): void {
    const lane = ghost && board && laneAt(board, event.clientX)?.dataset.lane;
    end();
    if (ghost) swallowClick();
    if (typeof lane === "string") onDrop(lane);
  }
  function cancel({ key }: KeyboardEvent): void {
    if (key !== "Escape" || !ghost) return;
    end();
    addEventListener("pointerup", swallowClick, { capture: true, once: true });
  }

  addEventListener("pointermove", move, options);
  addEventListener("pointerup", drop, options);
  addEventListener("pointercancel", end, options);
  addEventListener("keydown", cancel, options);
  addEventListener("dragstart", (event) => event.preventDefault(), options);
  addEventListener("contextmenu", (event) => (needsLongPress ? event.preventDefault() : end()), options);
}

/** Keeps the page from scrolling under a lifted card. A browser heeds this only if it listened before the touch began. */
export function holdStillWhileDragging(board: HTMLElement | null): () => void {
  const hold = (event: TouchEvent): void => {
    if (event.cancelable && board?.hasAttribute("data-dragging")) event.preventDefault();
  };
  board?.addEventListener("touchmove", hold, { passive: false });
  return () => board?.removeEventListener("touchmove", hold);
}
