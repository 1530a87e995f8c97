import { QrCode } from "lucide-react";
import { lazy, type ReactNode, Suspense } from "react";
import { DialogButton } from "../ui/dialog.tsx";

const PhoneDialog = lazy(async () => ({ default: (await import("./phone-dialog.tsx")).PhoneDialog }));

export function PhoneButton(): ReactNode {
  const dialog = (close: () => void): ReactNode => (
    <Suspense>
      <PhoneDialog onClose={close} />
    </Suspense>
  );
  return (
    <DialogButton className="quiet phone" dialog={dialog}>
      <QrCode /> Sign in a phone
    </DialogButton>
  );
}
