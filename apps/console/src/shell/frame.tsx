import { useQuery } from "@tanstack/react-query";
import {
  ArrowDownUp,
  Eye,
  Inbox,
  LayoutGrid,
  ListChecks,
  LogOut,
  Menu,
  MessageCircle,
  Plug,
  Search,
} from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { Link, useLocation } from "wouter";
import { trpc } from "../pod/client.ts";
import { useLive } from "../pod/use-live.ts";
import { ActionButton } from "../ui/action.tsx";
import { Boundary } from "../ui/boundary.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { Toasts } from "../ui/toasts.tsx";
import { useParameters } from "./address.ts";
import { signOut } from "./session.ts";

/** `detail` is the page of one of a section's records. */
const SECTIONS = [
  { path: "/", detail: "/proposal", label: "Review", icon: ListChecks },
  { path: "/explore", detail: "/entity", label: "Explore", icon: Search },
  { path: "/views", detail: "/view", label: "Views", icon: LayoutGrid },
  { path: "/chat", label: "Chat", icon: MessageCircle },
  { path: "/inbox", label: "Inbox", icon: Inbox },
  { path: "/services", detail: "/service", label: "Services", icon: Plug },
  { path: "/access", label: "Access log", icon: Eye },
  { path: "/transfer", label: "Import and export", icon: ArrowDownUp },
];

export function Frame({ userName, children }: { userName: string; children: ReactNode }): ReactNode {
  useLive();
  const [here] = useLocation();
  const place = `${here}?${useParameters().id}`;
  const [isMenuOpen, setMenuOpen] = useState(false);
  const pending = useQuery(trpc.proposals.count.queryOptions({})).data?.count ?? 0;
  const main = useRef<HTMLElement>(null);
  const lastPlace = useRef(place);
  useEffect(() => {
    if (lastPlace.current === place) return;
    lastPlace.current = place;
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
        <nav aria-label="Main">
          {SECTIONS.map(({ path, detail, label, icon: Icon }) => (
            <Link
              key={path}
              href={path}
              aria-current={here === path || here === detail ? "page" : undefined}
              onClick={() => setMenuOpen(false)}
            >
              <Icon />
              {label}
              {path === "/" && pending > 0 && <span className="count">{pending.toLocaleString()}</span>}
            </Link>
          ))}
        </nav>
        <div className="account">
          <span className="clipped">{userName}</span>
          <ActionButton className="quiet" run={signOut}>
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
