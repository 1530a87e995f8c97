import type { ReactNode } from "react";
import type { Preview } from "../pod/records.ts";
import { labelOf } from "../ui/words.ts";
import { ComparedValue } from "./compared-value.tsx";

interface SideProps {
  label: string;
  value: unknown;
  base?: unknown;
}

function Side({ label, value, base }: SideProps): ReactNode {
  return (
    <div>
      <dt>{label}</dt>
      <dd className="text" dir="auto">
        <ComparedValue value={value} other={base} />
      </dd>
    </div>
  );
}

/** Where a proposal and a later change overlap, side by side, each marked against what the service saw. */
export function Conflicts({ conflicts }: Pick<Preview, "conflicts">): ReactNode {
  const shown = conflicts.filter(({ field, base, wanted }) => field !== "version" && (base ?? wanted) !== undefined);
  if (shown.length === 0) return null;
  return (
    <>
      <section className="stack tight" aria-label="Conflicts">
        {Object.entries(shown).map(([at, { field, line, base, current, wanted }]) => (
          <div key={at} className="conflict">
            <h3>{line ? `Line ${line}` : labelOf(field.replace(/^metadata\./, ""))}</h3>
            <dl>
              <Side label="The service saw" value={base} />
              <Side label="It is now" value={current} base={base} />
              <Side label="The service proposes" value={wanted} base={base} />
            </dl>
          </div>
        ))}
      </section>
      <p className="hint">Approving anyway makes these changes, and keeps all others:</p>
    </>
  );
}
