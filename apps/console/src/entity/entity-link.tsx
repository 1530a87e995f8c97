import { useQuery } from "@tanstack/react-query";
import { Box, Calendar, CircleCheck, FileText, Folder, Lightbulb, type LucideIcon, Tag, User } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { trpc } from "../pod/client.ts";
import { entityAddress } from "../shell/address.ts";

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

/** An entity by its title. The lookups of a whole list go out in one batch. One that is gone shows its id. */
export function EntityLink({ id }: { id: string }): ReactNode {
  const { data, isPending } = useQuery(trpc.entities.get.queryOptions({ id }));
  return (
    <Link href={entityAddress(id)} dir="auto">
      {data?.entity.title ?? (isPending ? "…" : id)}
    </Link>
  );
}
