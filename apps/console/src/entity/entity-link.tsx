import { Box, Calendar, CircleCheck, FileText, Folder, Lightbulb, type LucideIcon, Tag, User } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { entityAddress, proposalAddress } from "../shell/address.ts";
import { useTitle } from "./use-title.ts";

const ICONS = new Map<string, LucideIcon>([
  ["note", FileText],
  ["task", CircleCheck],
  ["project", Folder],
  ["event", Calendar],
  ["person", User],
  ["contact", User],
  ["tag", Tag],
  ["fact", Lightbulb],
]);

export function TypeIcon({ type }: { type: string }): ReactNode {
  const Icon = ICONS.get(type) ?? Box;
  return <Icon />;
}

/** An entity by its title, which outlasts a deletion. Only what has a page is a link. */
export function EntityLink({ id }: { id: string }): ReactNode {
  const named = useTitle(id);
  const { state, title, proposalId } = named ?? {};
  if (state === "erased") return <span className="muted">An erased entity</span>;
  if (state === "unknown")
    return (
      <span className="muted" title={id}>
        An unknown entity
      </span>
    );
  return (
    <Link href={proposalId ? proposalAddress(proposalId) : entityAddress(id)} dir="auto">
      {named ? (title ?? "An entity") : "…"}
      {(state === "deleted" || state === "proposed") && <span className="muted"> ({state})</span>}
    </Link>
  );
}
