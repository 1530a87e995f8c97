import { appRouter } from "@datapod/api";
import { hubSchemas } from "@datapod/hub-protocol";
import { z } from "zod";
import { PROCEDURES } from "./wire.ts";

/** The router's queries that take a cursor, each with the names of its input's fields. */
export const PAGED = PROCEDURES.filter(({ type }) => type === "query")
  .map(({ path }) => {
    const [router, name] = path.split(".");
    const input = router === "hub" ? hubSchemas[name].input : appRouter._def.procedures[path]._def.inputs[0];
    const { properties = {} } = input ? z.toJSONSchema(input, { io: "input", unrepresentable: "any" }) : {};
    return { path, fields: Object.keys(properties) };
  })
  .filter(({ fields }) => fields.includes("cursor"));
