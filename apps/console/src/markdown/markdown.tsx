import type { ReactNode } from "react";
import { LinkSourceContext } from "./link-source.ts";
import { Prose } from "./prose.tsx";
import { TicksContext } from "./ticks.ts";
import { useTree } from "./use-tree.ts";

/** Untrusted Markdown that belongs to no entity, such as a service's reply. It embeds nothing and changes nothing. */
export function Markdown({ text }: { text: string }): ReactNode {
  const parsed = useTree(text);
  return (
    <LinkSourceContext value={undefined}>
      <TicksContext value={{ text: parsed?.text ?? "" }}>
        <Prose text={text} nodes={parsed?.nodes} />
      </TicksContext>
    </LinkSourceContext>
  );
}
