import { useCallback, useState } from "react";

/** A ref for an element, and whether that is on the screen or about a screen away from it. */
export function useNear(): [ref: (element: Element | null) => (() => void) | undefined, isNear: boolean] {
  const [isNear, setNear] = useState(false);
  const ref = useCallback((element: Element | null) => {
    if (!element) return undefined;
    const observer = new IntersectionObserver((entries) => setNear(entries.at(-1)?.isIntersecting ?? false), {
      rootMargin: "150% 0px",
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
      setNear(false);
    };
  }, []);
  return [ref, isNear];
}
