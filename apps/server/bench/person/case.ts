import { type Call, post } from "../load.ts";
import type { Draw } from "./draw.ts";

/** One way to make a call. */
export interface Case {
  /** What tells it from the call's other cases. */
  of?: string;
  /** It may call the pod to prepare, which is not timed. A hub call's token is added. */
  input?(draw: Draw): object | Promise<object>;
  /** Text that the answer must hold. Unless given, the start of an id. */
  expect?: string;
  /** Why its cost has to grow with the pod. Without this, it is held to the target for a page. */
  grows?: string;
}

/** The cases of each procedure or tool, by its name. */
export type Cases = Record<string, Case | Case[]>;

export interface Timed extends Case {
  label: string;
  isWrite: boolean;
  /** The request, and the key to send it with. */
  prepare(draw: Draw): Promise<{ call: Call; key: string }>;
}

const AN_ID = 'd":"';

function each(cases: Cases): [string, Case, string][] {
  return Object.entries(cases).flatMap(([name, all]) =>
    [all].flat().map((one): [string, Case, string] => [name, one, `\`${name}\`${one.of ? `, ${one.of}` : ""}`]),
  );
}

export function ofProcedures(cases: Cases, isWrite: boolean): Timed[] {
  return each(cases).map(([path, one, label]) => ({
    ...one,
    label,
    isWrite,
    async prepare(draw) {
      const isHub = path.startsWith("hub.");
      const takesToken = isHub && path !== "hub.generateAccessToken";
      const input = { ...(await one.input?.(draw)), ...(takesToken && { token: draw.token }) };
      return { call: post(path, input, one.expect ?? AN_ID), key: isHub ? draw.serviceKey : draw.key };
    },
  }));
}

export function ofTools(cases: Cases, path: string, isWrite: boolean): Timed[] {
  return each(cases).map(([name, one, label]) => ({
    ...one,
    label: `MCP ${label}`,
    isWrite,
    async prepare(draw) {
      const params = { name, arguments: (await one.input?.(draw)) ?? {} };
      const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "tools/call", params });
      return { call: { path, body, expect: one.expect ?? AN_ID }, key: draw.serviceKey };
    },
  }));
}
