import { Eye, EyeOff } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useServiceName } from "../pod/use-services.ts";
import { act } from "../ui/act.ts";
import { FormDialog } from "../ui/dialog.tsx";
import { describeMatch, type Match } from "./match.ts";
import { hide, removeRules, rulesHiding, useRules } from "./rules.ts";

interface Props {
  match: Match;
  /** The title of the entity that `match` names, if it names one. */
  title?: string;
  /** Left out, it hides from every service. */
  serviceId?: string;
  /** Only the icon, to stand beside a folder's or a tag's name. */
  isCompact?: boolean;
}

/**
 * Hides something from services in one press, with undo. Showing it again asks first, since what a service has read
 * cannot be taken back.
 *
 * @example
 * <HideButton match={{ folder: "Journal" }} isCompact />
 */
export function HideButton({ match, title, serviceId, isCompact }: Props): ReactNode {
  const [isAsking, setAsking] = useState(false);
  const [isBusy, setBusy] = useState(false);
  const rules = useRules();
  const name = useServiceName(serviceId ?? null);
  const hiding = rulesHiding(rules ?? [], match, serviceId);
  const isHidden = hiding.length > 0;
  const [what, whom] = [describeMatch(match, title), serviceId ? name : "services"];
  const label = isHidden ? `Hidden from ${whom}: ${what}` : `Hide ${what} from ${whom}`;
  async function onClick(): Promise<void> {
    if (isBusy) return;
    if (isHidden) return setAsking(true);
    setBusy(true);
    await act(() => hide({ match, serviceId }, what, whom));
    setBusy(false);
  }
  return (
    <>
      <button
        type="button"
        className={isCompact ? "button quiet hide compact" : "button hide"}
        data-hidden={isHidden}
        aria-label={label}
        title={label}
        aria-busy={isBusy}
        disabled={!rules}
        onClick={onClick}
      >
        {/* With no word beside it, a crossed-out eye would say that the thing is hidden already. */}
        {isCompact && !isHidden ? <Eye /> : <EyeOff />}
        {isHidden ? "Hidden" : !isCompact && "Hide"}
      </button>
      {isAsking && (
        <FormDialog
          title="Stop hiding it?"
          action="Stop hiding"
          onSubmit={() => removeRules(hiding)}
          onClose={() => setAsking(false)}
        >
          <p>
            This removes the rule for{" "}
            {hiding.map((rule) => describeMatch(rule.match, title)).join(", and the one for ")}. A service can then read
            it at once, unless its scopes or another rule keep it out.
          </p>
        </FormDialog>
      )}
    </>
  );
}
