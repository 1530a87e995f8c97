import { SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { Empty } from "../ui/states.tsx";

export function NoMatches(): ReactNode {
  return (
    <Empty icon={SearchX} title="Nothing matches this view">
      Entities appear here as soon as they pass its filter.
    </Empty>
  );
}
