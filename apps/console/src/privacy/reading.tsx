import type { Outputs } from "@datapod/client";
import { Fragment, type ReactNode } from "react";
import { useServices } from "../pod/use-services.ts";
import { Badge } from "../ui/value.tsx";
import { spaced } from "../ui/words.ts";
import { MatchName } from "./match-name.tsx";
import { useRules } from "./rules.ts";

export type Reading = Outputs["visibilityRules"]["explain"]["services"][number];

const DEPTHS = {
  text: <Badge tone="good">With text</Badge>,
  summary: <Badge>Without text</Badge>,
  nothing: <Badge tone="warn">No access</Badge>,
};

/** How much of an entity a service gets, or got. */
export function Depth({ reads }: { reads: Reading["reads"] }): ReactNode {
  return DEPTHS[reads];
}

/** Why a service cannot read an entity of this type. The pod's own `because` is for programmers, and names ids. */
export function WhyNot({ reading: { serviceId, ruleIds }, type }: { reading: Reading; type: string }): ReactNode {
  const isActive = useServices().find((service) => service.serviceId === serviceId)?.status !== "inactive";
  const rules = useRules()?.filter(({ id }) => ruleIds.includes(id)) ?? [];
  if (!isActive) return "It is inactive.";
  if (ruleIds.length === 0) return `Its scopes leave out the type ${spaced(type)}.`;
  if (!rules[0]) return null;
  return (
    <>
      {rules[0].effect === "hide" ? "You hid " : "It sees only "}
      {rules.map(({ id, match }, at) => (
        <Fragment key={id}>
          {at > 0 && ", and "}
          <MatchName match={match} />
        </Fragment>
      ))}
      .
    </>
  );
}
