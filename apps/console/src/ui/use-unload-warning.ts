import { useEffect, useEffectEvent } from "react";

/** Has the browser ask before a reload or a closed tab would lose what was typed. */
export function useUnloadWarning(isUnsaved: () => boolean): void {
  const warn = useEffectEvent((event: BeforeUnloadEvent) => {
    if (isUnsaved()) event.preventDefault();
  });
  useEffect(() => {
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, []);
}
