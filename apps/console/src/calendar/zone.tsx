import { Globe } from "lucide-react";
import { type ComponentProps, type ReactNode, useState } from "react";
import { pod } from "../pod/client.ts";
import { ActionButton } from "../ui/action.tsx";
import { type Closable, DialogButton, FormDialog } from "../ui/dialog.tsx";
import { Field, Select } from "../ui/field.tsx";
import { formatClock } from "./day-words.ts";
import { BROWSERS_ZONE, useOwnerZone } from "./owner-zone.ts";

const inWords = (zone: string): string => zone.replaceAll("_", " ");

type ZoneSelectProps = Omit<ComponentProps<typeof Select<string>>, "options"> & {
  /** What to call having no zone, where that is a choice. */
  none?: string;
};

export function ZoneSelect({ none, ...select }: ZoneSelectProps): ReactNode {
  const zones = [BROWSERS_ZONE, select.value, "UTC", ...Intl.supportedValuesOf("timeZone")].filter(Boolean);
  const options = Object.fromEntries(zones.map((zone) => [zone, inWords(zone)]));
  return <Select options={none ? { "": none, ...options } : options} {...select} />;
}

export function ZoneDialog({ onClose }: Closable): ReactNode {
  const [chosen, setChosen] = useState<string>();
  const { zone } = useOwnerZone();
  const timezone = chosen ?? zone;
  return (
    <FormDialog title="Your days" action="Save" onSubmit={() => pod.preferences.update({ timezone })} onClose={onClose}>
      <p className="muted">Today, due dates, imports and services all count days in this zone.</p>
      <Field label="Time zone" hint={`It is ${formatClock(Date.now(), timezone)} there.`}>
        <ZoneSelect value={timezone} onChange={setChosen} />
      </Field>
      {timezone !== BROWSERS_ZONE && (
        <p>
          <button type="button" className="link" onClick={() => setChosen(BROWSERS_ZONE)}>
            Choose this browser's zone, {inWords(BROWSERS_ZONE)}
          </button>
        </p>
      )}
    </FormDialog>
  );
}

/** Names the owner's zone, and opens the dialog that sets it. */
export function ZoneButton(): ReactNode {
  const name = inWords(useOwnerZone().zone);
  return (
    <DialogButton
      className="quiet"
      aria-label={`Time zone: ${name}`}
      dialog={(close) => <ZoneDialog onClose={close} />}
    >
      <Globe /> {name}
    </DialogButton>
  );
}

/** Without the preference, imports and services would count days in UTC while this page shows the browser's. */
export function ZoneOffer(): ReactNode {
  const { zone, isUnset } = useOwnerZone();
  if (!isUnset || zone === "UTC") return null;
  return (
    <p className="row">
      <span className="muted small">Your pod has no time zone yet, so imports and services count days in UTC.</span>
      <ActionButton run={() => pod.preferences.update({ timezone: zone })}>Use {zone}</ActionButton>
    </p>
  );
}
