import { useSyncExternalStore } from "react";
import { messageOf } from "../pod/client.ts";

export interface Toast {
  text: string;
  isError?: boolean;
  undo?(): void;
}

const listeners = new Set<() => void>();
let current: Toast | undefined;

/** Says what has just happened, in place of the last such message. */
export function toast(next: Toast | undefined): void {
  current = next;
  for (const listener of listeners) listener();
}

export function toastError(error: unknown): void {
  toast({ text: messageOf(error), isError: true });
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useToast(): Toast | undefined {
  return useSyncExternalStore(subscribe, () => current);
}

/** Presses the Undo of the message on screen, if it has one. */
export function undoShown(): boolean {
  const undo = current?.undo;
  if (undo) toast(undefined);
  undo?.();
  return undo !== undefined;
}
