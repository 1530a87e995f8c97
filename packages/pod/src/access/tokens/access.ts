import type { Row } from "@datapod/db";
import { tables } from "@datapod/db";
import { covers, scopeOfType } from "@datapod/hub-protocol/internal";
import { PodError } from "../../base/errors.ts";
import type { Context } from "../../base/pod.ts";
import type { Viewer } from "../../graph/noun.ts";
import { ofEnds } from "../../graph/relations/noun.ts";
import type { Visibility } from "../../graph/visibility.ts";
import { ofTypes } from "../../graph/visibility.ts";
import { asProposer } from "../../log/rebase.ts";
import type { KeyScope } from "../keys/scopes.ts";
import { visibilityOf } from "../visibility/viewer.ts";

/** What a live hub token stands for. */
export type Access = Context & Row<"hubTokens"> & Viewer;

export function requireScope({ scopes }: Access, scope: KeyScope): void {
  if (covers(scopes, scope)) return;
  const remedy = scope === "write:proposals" ? "The key that mints it must hold that scope." : "Mint one that has it.";
  throw new PodError("FORBIDDEN", `The token does not have the scope "${scope}". ${remedy}`);
}

/** Refuses a call that could only come back empty, because the token reads no entity of the type. */
export function requireEntityScope(access: Access, type?: string): Visibility {
  const { visibility } = access;
  if (type !== undefined || visibility.types.length === 0) requireScope(access, scopeOfType(type ?? ""));
  return ofTypes(visibility, type === undefined ? undefined : [type]);
}

export function requireTextScope({ visibility }: Access): void {
  if (visibility.text !== "none") return;
  const message =
    'The token does not have the scope "content", which reads the text of its entities, nor the scope "documents".';
  throw new PodError("FORBIDDEN", `${message} Mint one that has it.`);
}

/** The same error for a record that is missing, out of scope or hidden, so that a service cannot tell which. */
export function unreadable(noun: string, id: string): PodError {
  return new PodError("NOT_FOUND", `There is no ${noun} "${id}" that this token can read.`);
}

export function proposerOf({ actor }: Access): string {
  return asProposer(actor);
}

/**
 * The visibility that a relation's ends must pass. A token with no entity scope takes the types of its service or key,
 * so that a narrower token never shows more than a wider one.
 */
export async function visibilityOfEnds(access: Access): Promise<Visibility> {
  const { visibility, serviceId, keyId } = access;
  if (visibility.types.length > 0) return visibility;
  const holder = await (serviceId
    ? tables.services.find(access, { serviceId })
    : tables.apiKeys.find(access, { id: keyId ?? "" }));
  return holder ? ofEnds({ ...visibility, types: visibilityOf(holder.scopes, []).types }) : visibility;
}
