import { hubSchemas, registrySchemas } from "@datapod/hub-protocol";
import { z } from "zod";

const service = registrySchemas.heartbeat.output;

function outputsOf(router: string, schemas: Record<string, { output: z.ZodType }>): Record<string, z.ZodType> {
  return Object.fromEntries(Object.entries(schemas).map(([name, { output }]) => [`${router}.${name}`, output]));
}

/** The replies of the Hub Protocol, whose schemas say more than their types do. The others are in `replies.json`. */
export const ZOD_REPLIES: Record<string, z.ZodType> = {
  ...outputsOf("hub", hubSchemas),
  ...outputsOf("intelligenceRegistry", registrySchemas),
  "intelligenceRegistry.list": z.array(service),
  "intelligenceRegistry.get": service,
  "intelligenceRegistry.findByCapability": z.array(service),
};
