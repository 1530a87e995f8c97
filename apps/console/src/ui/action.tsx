import { type ComponentProps, type ReactNode, useState } from "react";
import { refresh } from "../pod/client.ts";
import { toastError } from "./toasts.tsx";

/** Makes a change, says so if it fails, and ends when the page shows the outcome. */
export async function act(change: () => Promise<unknown>): Promise<void> {
  await change().catch(toastError);
  await refresh();
}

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
