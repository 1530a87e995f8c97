import { useState } from "react";

/** Whether the owner has put a prompt away in this browser, and the way to do so. */
export function useDismissed(name: string): [isDismissed: boolean, dismiss: () => void] {
  const key = `datapod.dismissed.${name}`;
  const [isDismissed, setDismissed] = useState(() => {
    try {
      return localStorage.getItem(key) !== null;
    } catch {
      return false;
    }
  });
  function dismiss(): void {
    setDismissed(true);
    try {
      localStorage.setItem(key, "");
    } catch {
      // A browser that refuses storage shows the prompt again at the next load.
    }
  }
  return [isDismissed, dismiss];
}
