import type { ReactNode } from "react";
import type { Service } from "../pod/records.ts";
import { scopesInWords } from "../services/scopes.ts";
import { counted } from "../ui/words.ts";
import { useRules } from "./rules.ts";

/** A service's scopes in words, which alone would overstate what it reads where rules hold for it. */
export function ServiceReach({ service: { serviceId, scopes, status } }: { service: Service }): ReactNode {
  const count = useRules()?.filter((rule) => [null, serviceId].includes(rule.serviceId)).length ?? 0;
  if (status !== "active") return "It reads nothing while it is inactive.";
  if (count === 0 || scopes.length === 0) return scopesInWords(scopes);
  return `${scopesInWords(scopes)} ${counted(count, "privacy rule narrows", "privacy rules narrow")} that.`;
}
