import { type ComponentProps, type ReactNode, useState } from "react";
import { act } from "./act.ts";

/** A button that makes one change at a time. It is never `disabled` meanwhile, which would drop the focus. */
export function ActionButton({
  run,
  className = "",
  ...rest
}: ComponentProps<"button"> & { run(): Promise<unknown> }): ReactNode {
  const [isBusy, setBusy] = useState(false);
  async function onClick(): Promise<void> {
    if (isBusy) return;
    setBusy(true);
    await act(run);
    setBusy(false);
  }
  return <button type="button" className={`button ${className}`} aria-busy={isBusy} onClick={onClick} {...rest} />;
}
