import type { Inputs, Outputs } from "@datapod/client";

/** The pod's records as they are on the wire. */

export type JsonObject = Record<string, unknown>;
export type Entity = Outputs["entities"]["get"]["entity"];
export type Actor = Entity["createdBy"];
export type Relation = Outputs["relations"]["get"]["relations"][number];
export type Document = Outputs["documents"]["get"]["document"];
export type View = Outputs["views"]["get"]["view"];
export type Preview = Outputs["proposals"]["get"];
export type Proposal = Preview["proposal"];
export type Insight = Outputs["insights"]["get"]["insight"];
export type Service = Outputs["intelligenceRegistry"]["get"];
export type AuditEntry = Outputs["audit"]["list"]["entries"][number];
export type PodEvent = Outputs["events"]["list"]["events"][number];
export type KeyScope = Inputs["apiKeys"]["create"]["scopes"][number];

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Users choose the keys of metadata, so `constructor` must not find what every object inherits. */
export function ownValue(object: unknown, key: string): unknown {
  return isObject(object) && Object.hasOwn(object, key) ? object[key] : undefined;
}
