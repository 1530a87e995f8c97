import {
  ChevronDown,
  CircleCheck,
  CircleHelp,
  CircleX,
  Info,
  Lightbulb,
  type LucideIcon,
  Quote,
  TriangleAlert,
} from "lucide-react";
import type { ReactNode } from "react";
import { labelOf } from "../ui/words.ts";

const LOOKS: [kinds: string, tone: string, icon: LucideIcon][] = [
  ["tip hint important", "good", Lightbulb],
  ["success check done", "good", CircleCheck],
  ["question help faq", "warn", CircleHelp],
  ["warning caution attention", "warn", TriangleAlert],
  ["failure fail missing danger error bug", "bad", CircleX],
  ["quote cite", "plain", Quote],
];

interface Props {
  kind: string;
  title?: ReactNode;
  /** `-` starts it folded, and `+` open. With neither it does not fold. */
  fold: string;
  children: ReactNode;
}

export function Callout({ kind, title, fold, children }: Props): ReactNode {
  const [, tone = "plain", Icon = Info] = LOOKS.find(([kinds]) => kinds.split(" ").includes(kind)) ?? [];
  const [Box, Head] = fold ? (["details", "summary"] as const) : (["div", "div"] as const);
  return (
    <Box className={`callout ${tone}`} {...(fold ? { open: fold === "+" } : { role: "note" })}>
      <Head className="callout-title">
        <Icon /> {title ?? labelOf(kind)} {fold && <ChevronDown />}
      </Head>
      <div className="blocks">{children}</div>
    </Box>
  );
}
