import { useQuery } from "@tanstack/react-query";
import { EyeOff, Focus, Plus } from "lucide-react";
import { type ReactNode, useId } from "react";
import { trpc } from "../pod/client.ts";
import { ServiceLink } from "../services/service-link.tsx";
import { DialogButton, FormDialog } from "../ui/dialog.tsx";
import { Section } from "../ui/page.tsx";
import { Loaded, None } from "../ui/states.tsx";
import { Time } from "../ui/time.tsx";
import { Badge } from "../ui/value.tsx";
import { counted } from "../ui/words.ts";
import { MatchName } from "./match-name.tsx";
import { RuleDialog } from "./rule-dialog.tsx";
import { ALL_RULES, type Rule, removeRules } from "./rules.ts";

function RuleSentence({ rule: { effect, match, serviceId } }: { rule: Rule }): ReactNode {
  return (
    <>
      {effect === "hide" ? "Hide" : "Show only"} <MatchName match={match} /> {effect === "hide" ? "from" : "to"}{" "}
      {serviceId ? <ServiceLink serviceId={serviceId} /> : "every service"}
    </>
  );
}

/** Removing a service's last `only` rule opens all that its scopes cover, which is the opposite of what one expects. */
function consequenceOf(rule: Rule, rules: Rule[]): string {
  if (rule.effect === "hide") return "What it hides can be read at once, unless scopes or another rule keep it out.";
  const isLast = !rules.some((one) => one !== rule && one.effect === "only" && one.serviceId === rule.serviceId);
  return isLast
    ? "This is the service's last “show only” rule. Without it, the service reads everything that its scopes cover and no rule hides."
    : "The service then sees only what its other “show only” rules name.";
}

function RuleRow({ rule, rules }: { rule: Rule & { matched?: number }; rules: Rule[] }): ReactNode {
  const id = useId();
  const confirmation = (close: () => void): ReactNode => (
    <FormDialog title="Remove this rule?" action="Remove" onSubmit={() => removeRules([rule])} onClose={close}>
      <p>
        <RuleSentence rule={rule} />
      </p>
      <p className="muted">{consequenceOf(rule, rules)}</p>
    </FormDialog>
  );
  return (
    <li className="wraps">
      <span className={rule.effect === "hide" ? "tile warn" : "tile good"}>
        {rule.effect === "hide" ? <EyeOff /> : <Focus />}
      </span>
      <div className="grow">
        <p id={id}>
          <RuleSentence rule={rule} />
        </p>
        <p className="byline">
          {rule.matched ? (
            <span>{counted(rule.matched, "entity", "entities")}</span>
          ) : (
            <Badge tone="warn">Matches nothing</Badge>
          )}
          <Time at={rule.createdAt} />
        </p>
      </div>
      <div className="row trailing">
        <DialogButton
          className="quiet"
          aria-describedby={id}
          dialog={(close) => <RuleDialog rule={rule} onClose={close} />}
        >
          Change
        </DialogButton>
        <DialogButton className="quiet" aria-describedby={id} dialog={confirmation}>
          Remove
        </DialogButton>
      </div>
    </li>
  );
}

/** The rules that hold for one service, or else all. */
export function PrivacyRules({ serviceId }: { serviceId?: string }): ReactNode {
  const query = useQuery(trpc.visibilityRules.list.queryOptions({ ...ALL_RULES, withMatched: true }));
  const create = (
    <DialogButton dialog={(close) => <RuleDialog serviceId={serviceId} onClose={close} />}>
      <Plus /> New privacy rule
    </DialogButton>
  );
  return (
    <Section title="Privacy rules" lead="They hold at once, whatever the scopes allow." actions={create}>
      <Loaded query={query}>
        {({ rules }) => {
          const shown = rules.filter((rule) => !serviceId || [null, serviceId].includes(rule.serviceId));
          if (shown.length === 0)
            return <None>No rules: {serviceId ? "it" : "each service"} reads all that its scopes cover.</None>;
          return (
            <ul className="card list">
              {shown.map((rule) => (
                <RuleRow key={rule.id} rule={rule} rules={rules} />
              ))}
            </ul>
          );
        }}
      </Loaded>
    </Section>
  );
}
