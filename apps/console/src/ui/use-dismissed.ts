import { useState } from "react";
import { withStorage } from "./storage.ts";

/** Whether the owner has put a prompt away in this browser, and the way to do so. */
export function useDismissed(name: string): [isDismissed: boolean, dismiss: () => void] {
  const key = `datapod.dismissed.${name}`;
  const [isDismissed, setDismissed] = useState(() => withStorage((storage) => storage.getItem(key) !== null) ?? false);
  function dismiss(): void {
    setDismissed(true);
    withStorage((storage) => storage.setItem(key, ""));
  }
  return [isDismissed, dismiss];
}
