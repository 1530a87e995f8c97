import { appRouter } from "@datapod/api";
import { hubSchemas } from "@datapod/hub-protocol";
import { z } from "zod";

/** The router's own list, each procedure with the names of its input's fields. */
export const PROCEDURES = Object.entries(appRouter._def.procedures).map(([path, { _def }]) => {
  const input = path.startsWith("hub.") ? hubSchemas[path.slice("hub.".length)].input : _def.inputs[0];
  const { properties = {} } = input ? z.toJSONSchema(input, { io: "input", unrepresentable: "any" }) : {};
  return { path, type: _def.type as string, fields: Object.keys(properties) };
});

export const PAGED = PROCEDURES.filter(({ type, fields }) => type === "query" && fields.includes("cursor"));
