import {
  ArrowDownUp,
  CalendarDays,
  Compass,
  Eye,
  EyeOff,
  Folder,
  Inbox,
  LayoutGrid,
  ListChecks,
  type LucideIcon,
  MessageCircle,
  Plug,
  Sun,
  Trash2,
} from "lucide-react";

interface Section {
  path: string;
  label: string;
  icon: LucideIcon;
  /** The other pages that belong to it, such as that of one of its records. */
  also?: string[];
  /** The letter that leads to it after `G`. */
  key?: string;
  /** More words that find it in the palette. */
  words?: string;
}

/** The navigation, in groups: what needs the owner, what the pod holds, and who reaches it. */
export const SECTIONS: Section[][] = [
  [
    { path: "/today", label: "Today", icon: Sun, key: "t", words: "agenda due overdue home" },
    {
      path: "/review",
      also: ["/", "/proposal"],
      label: "Review",
      icon: ListChecks,
      key: "r",
      words: "proposals pending",
    },
    { path: "/inbox", label: "Inbox", icon: Inbox, key: "i" },
    { path: "/chat", label: "Chat", icon: MessageCircle, key: "m", words: "messages" },
  ],
  [
    { path: "/explore", also: ["/entity"], label: "Explore", icon: Compass, key: "e", words: "entities" },
    { path: "/folder", label: "Folders", icon: Folder, key: "f", words: "notes files vault" },
    { path: "/calendar", label: "Calendar", icon: CalendarDays, key: "c", words: "events month" },
    { path: "/views", also: ["/view"], label: "Views", icon: LayoutGrid, key: "v" },
    { path: "/trash", label: "Trash", icon: Trash2, words: "deleted restore erase bin" },
  ],
  [
    { path: "/services", also: ["/service"], label: "Services", icon: Plug, key: "s", words: "connect mcp assistant" },
    { path: "/privacy", label: "Privacy", icon: EyeOff, key: "p", words: "hide hidden visibility rules" },
    { path: "/access", label: "Access log", icon: Eye, key: "l", words: "audit reads" },
    { path: "/transfer", label: "Import and export", icon: ArrowDownUp, words: "sync backup download upload" },
  ],
];
