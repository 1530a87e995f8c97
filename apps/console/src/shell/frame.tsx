import { useQuery } from "@tanstack/react-query";
import { LogOut, Menu } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { Link, useLocation } from "wouter";
import { confirmDiscardDrafts } from "../editor/drafts.ts";
import { Launcher } from "../palette/launcher.tsx";
import { PhoneButton } from "../phone/phone-button.tsx";
import { trpc } from "../pod/client.ts";
import { useLive } from "../pod/use-live.ts";
import { useUserId } from "../pod/use-user-id.ts";
import { ActionButton } from "../ui/action.tsx";
import { Boundary } from "../ui/boundary.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { Toasts } from "../ui/toasts.tsx";
import { useParameters } from "./address.ts";
import { SECTIONS } from "./sections.ts";
import { signOut } from "./session.ts";

export function Frame({ userName, children }: { userName: string; children: ReactNode }): ReactNode {
  useLive();
  const userId = useUserId();
  const [here] = useLocation();
  const place = `${here}?${useParameters().id}`;
  const [isMenuOpen, setMenuOpen] = useState(false);
  const pending = useQuery(trpc.proposals.count.queryOptions({})).data?.count ?? 0;
  const main = useRef<HTMLElement>(null);
  const lastPlace = useRef(place);
  useEffect(() => {
    if (lastPlace.current === place) return;
    lastPlace.current = place;
    setMenuOpen(false);
    // As a page load would: start at the top, for the eye and for the keyboard.
    scrollTo(0, 0);
    if (!main.current?.contains(document.activeElement)) main.current?.focus({ preventScroll: true });
  }, [place]);

  return (
    <div className="frame">
      <a className="skip button" href="#main">
        Skip to content
      </a>
      <header className="sidebar" data-open={isMenuOpen}>
        <div className="brand">
          <span className="mark" />
          Datapod
          <button
            type="button"
            className="button quiet menu"
            aria-label="Menu"
            aria-expanded={isMenuOpen}
            onClick={() => setMenuOpen(!isMenuOpen)}
          >
            <Menu />
          </button>
        </div>
        <Launcher />
        <nav aria-label="Main">
          {SECTIONS.map((group) => (
            <div key={group[0]?.path}>
              {group.map(({ path, also, label, icon: Icon }) => (
                <Link
                  key={path}
                  href={path}
                  aria-current={here === path || also?.includes(here) ? "page" : undefined}
                  onClick={() => setMenuOpen(false)}
                >
                  <Icon />
                  {label}
                  {path === "/review" && pending > 0 && <span className="count">{pending.toLocaleString()}</span>}
                </Link>
              ))}
            </div>
          ))}
        </nav>
        <div className="account">
          <PhoneButton />
          <span className="clipped">{userName}</span>
          <ActionButton className="quiet" run={async () => confirmDiscardDrafts(userId) && signOut()}>
            <LogOut /> Sign out
          </ActionButton>
        </div>
      </header>
      <main id="main" ref={main} tabIndex={-1}>
        <Boundary key={place} fallback={<ErrorNote error="This page could not be shown. Try loading it again." />}>
          {children}
        </Boundary>
      </main>
      <Toasts />
    </div>
  );
}
