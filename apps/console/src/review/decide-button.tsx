import { type ComponentProps, type MouseEvent, type ReactNode, useState } from "react";
import { toastError } from "../ui/toast.ts";

type Props = ComponentProps<"button"> & { run(): Promise<unknown> };

/** A button for a decision. A decided row leaves at once, so the second half of a double click is not taken for one. */
export function DecideButton({ run, className = "", ...rest }: Props): ReactNode {
  const [isBusy, setBusy] = useState(false);
  async function onClick({ detail }: MouseEvent): Promise<void> {
    if (isBusy || detail > 1) return;
    setBusy(true);
    await run().catch(toastError);
    setBusy(false);
  }
  return <button type="button" className={`button ${className}`} aria-busy={isBusy} onClick={onClick} {...rest} />;
}
