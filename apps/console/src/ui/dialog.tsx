import { X } from "lucide-react";
import { type ComponentProps, type ReactNode, useId, useLayoutEffect, useRef, useState } from "react";
import { createPortal } from "react-dom";
import { refresh } from "../pod/client.ts";
import { ErrorNote } from "./states.tsx";
import { useUnloadWarning } from "./use-unload-warning.ts";

export interface Closable {
  onClose(): void;
}

interface DialogProps extends Closable {
  title: string;
  children: ReactNode;
}

export function Dialog({ title, onClose, children }: DialogProps): ReactNode {
  const id = useId();
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>("input, textarea, select")?.focus();
    // Closing it, unlike only removing it, gives the focus back.
    return () => dialog?.close();
  }, []);
  return createPortal(
    <dialog
      ref={ref}
      aria-labelledby={id}
      onCancel={(event) => {
        event.preventDefault();
        onClose();
      }} // A second Escape closes it despite `preventDefault`. Reopen it, so that only `onClose` decides.
      onClose={({ currentTarget }) => currentTarget.isConnected && !currentTarget.open && currentTarget.showModal()}
    >
      <div className="head">
        <h2 id={id} className="grow">
          {title}
        </h2>
        <button type="button" className="button quiet" aria-label="Close" onClick={onClose}>
          <X />
        </button>
      </div>
      {children}
    </dialog>,
    document.body,
  );
}

interface FormDialogProps extends DialogProps {
  /** The label of the button that submits. */
  action: string;
  isDangerous?: boolean;
  isDisabled?: boolean;
  /** It holds text that was not typed since it opened, such as a restored draft. */
  hasDraft?: boolean;
  onSubmit(): Promise<unknown>;
}

/** Closes once `onSubmit` has succeeded. If that fails, it says why and keeps what was typed. */
export function FormDialog({
  action,
  isDangerous,
  isDisabled,
  hasDraft,
  onSubmit,
  children,
  ...dialog
}: FormDialogProps): ReactNode {
  const [error, setError] = useState<unknown>();
  const [isBusy, setBusy] = useState(false);
  const hasWritten = useRef(false);
  useUnloadWarning(() => hasWritten.current);
  function leave(): void {
    if (!(hasWritten.current || hasDraft) || confirm("Discard what you have written?")) dialog.onClose();
  }
  async function submit(): Promise<void> {
    if (isBusy || isDisabled) return;
    setBusy(true);
    try {
      await onSubmit();
      dialog.onClose();
      void refresh();
    } catch (failure) {
      setError(failure);
      setBusy(false);
    }
  }
  return (
    <Dialog {...dialog} onClose={leave}>
      <form
        className="stack"
        onInput={({ target }) => {
          hasWritten.current ||= target instanceof HTMLTextAreaElement;
        }}
        onSubmit={(event) => {
          event.preventDefault();
          void submit();
        }}
        onKeyDown={(event) => {
          if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
          event.preventDefault();
          event.currentTarget.requestSubmit();
        }}
      >
        {children}
        <ErrorNote error={error} />
        <div className="row end">
          <button type="button" className="button" onClick={leave}>
            Cancel
          </button>
          <button
            type="submit"
            className={`button ${isDangerous ? "destructive" : "primary"}`}
            aria-busy={isBusy}
            disabled={isDisabled}
          >
            {action}
          </button>
        </div>
      </form>
    </Dialog>
  );
}

/** A button that opens a dialog, which starts afresh each time. */
export function DialogButton({
  dialog,
  className = "",
  ...rest
}: ComponentProps<"button"> & { dialog(close: () => void): ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" className={`button ${className}`} onClick={() => setOpen(true)} {...rest} />
      {isOpen && dialog(() => setOpen(false))}
    </>
  );
}

interface ConfirmProps {
  label: string;
  question: string;
  run(): Promise<unknown>;
  /** What will happen. */
  children: ReactNode;
}

/** A button for what cannot be taken back, which asks first. */
export function ConfirmButton({ label, question, run, children }: ConfirmProps): ReactNode {
  const dialog = (close: () => void): ReactNode => (
    <FormDialog title={question} action={label} isDangerous onSubmit={run} onClose={close}>
      <p>{children}</p>
    </FormDialog>
  );
  return (
    <DialogButton className="danger" dialog={dialog}>
      {label}
    </DialogButton>
  );
}
