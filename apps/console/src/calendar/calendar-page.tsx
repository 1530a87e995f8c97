import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { EntityDialog } from "../entity/entity-dialog.tsx";
import { DialogButton } from "../ui/dialog.tsx";
import { Page } from "../ui/page.tsx";
import { Calendar } from "./calendar.tsx";
import { dayAt } from "./days.ts";
import { useOwnerZone } from "./owner-zone.ts";
import { ZoneButton } from "./zone.tsx";

export function CalendarPage(): ReactNode {
  const { zone, isKnown } = useOwnerZone();
  const create = (close: () => void): ReactNode => (
    <EntityDialog draft={{ type: "event", metadata: { startTime: dayAt(Date.now(), zone) } }} onClose={close} />
  );
  const actions = (
    <>
      <ZoneButton />
      <DialogButton className="primary" dialog={create}>
        <Plus /> New event
      </DialogButton>
    </>
  );
  return (
    <Page title="Calendar" lead="All your events, and tasks on the day they are due." actions={actions} isWide>
      {isKnown && <Calendar view={{ filter: { types: ["event", "task"] }, dateField: null, timezone: zone }} />}
    </Page>
  );
}
