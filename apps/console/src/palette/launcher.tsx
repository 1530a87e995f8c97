import { Search } from "lucide-react";
import { type ReactNode, useCallback, useState } from "react";
import { flushSync } from "react-dom";
import { navigate } from "wouter/use-browser-location";
import { ZoneDialog } from "../calendar/zone.tsx";
import { EntityDialog } from "../entity/entity-dialog.tsx";
import { KeyList, Keys } from "./key-list.tsx";
import { Palette } from "./palette.tsx";
import type { Opened, Result } from "./results.ts";
import { useGlobalKeys } from "./use-global-keys.ts";

/** The button that opens the palette, with the dialogs that the palette and the global keys lead to. */
export function Launcher(): ReactNode {
  const [opened, setOpened] = useState<Opened>();
  const close = useCallback(() => setOpened(undefined), []);
  const open = useCallback((target: Result["target"] | undefined) => {
    setOpened(typeof target === "string" ? undefined : target);
    if (typeof target === "string") navigate(target);
  }, []);
  // The dialog is drawn before the next key arrives, so that no letter is lost or taken for a shortcut.
  useGlobalKeys(useCallback((target) => flushSync(() => open(target)), [open]));
  return (
    <>
      <button
        type="button"
        className="button launcher"
        aria-keyshortcuts="Control+K Meta+K"
        onClick={() => open({ name: "palette" })}
      >
        <Search />
        <span className="grow">Find anything</span>
        <span className="for-keyboard" aria-hidden>
          <Keys keys="Mod K" />
        </span>
      </button>
      {opened?.name === "palette" && <Palette onOpen={open} onClose={close} />}
      {opened?.name === "keys" && <KeyList onClose={close} />}
      {opened?.name === "zone" && <ZoneDialog onClose={close} />}
      {opened?.name === "create" && <EntityDialog draft={opened} onClose={close} />}
    </>
  );
}
