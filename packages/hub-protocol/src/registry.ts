import { z } from "zod";
import { hubScopes } from "./scopes.ts";
import { filledText, name, text } from "./values.ts";

function isWebhookUrl(value: string): boolean {
  if (!URL.canParse(value)) return false;
  const { protocol, username, password } = new URL(value);
  return (protocol === "https:" || protocol === "http:") && !username && !password;
}

const webhookUrl = text(2000).refine(isWebhookUrl, "must be an http or https URL with no user name or password");
const status = z.enum(["active", "inactive"]);
const pricing = z.enum(["free", "paid"]);

const settings = z.strictObject({
  name: filledText(200),
  description: text(2000).nullable().optional(),
  webhookUrl: webhookUrl.nullable().optional().describe("Where the pod calls it; an MCP client has none"),
  apiKey: z
    .string()
    .regex(/^[!-~]([ -~]{0,998}[!-~])?$/, "must be 1 to 1,000 printable ASCII characters")
    .optional()
    .describe("What the pod sends as its Bearer key. It is stored encrypted, and never shown"),
  capabilities: z.array(name).max(100),
  scopes: hubScopes.optional().describe("The most that it may read. Only the owner can widen them"),
  pricing: pricing.optional(),
  version: filledText(64).optional(),
});

const service = z.object({
  id: z.string(),
  serviceId: z.string(),
  name: z.string(),
  description: z.string().nullable(),
  webhookUrl: z.string().nullable(),
  capabilities: z.array(z.string()),
  scopes: z.array(z.string()),
  pricing,
  version: z.string(),
  status,
  health: z
    .enum(["healthy", "idle", "failing"])
    .describe("`failing` if its last call failed; otherwise `healthy` if it was heard from in the last five minutes"),
  failures: z.int().describe("Failed calls in a row"),
  lastError: z.string().nullable(),
  registeredAt: z.iso.datetime(),
  lastActiveAt: z.iso.datetime(),
});

const serviceName = z.strictObject({ id: name.optional(), serviceId: name.optional() });

/**
 * The input and output of the `intelligenceRegistry.*` procedures that a service calls. Each takes the service by
 * `id` or by `serviceId`; a key that is bound to one may leave both out.
 *
 * @example
 * const input = registrySchemas.register.input.parse({ name: "Planner", capabilities: ["chat"], webhookUrl });
 */
export const registrySchemas = {
  register: {
    input: settings.extend({
      serviceId: name.optional().describe("Made from `name` if left out"),
      endpoint: webhookUrl.optional().describe("Another name for `webhookUrl`"),
    }),
    output: service.extend({ signingSecret: z.string().optional().describe("Shown the first time only") }),
  },
  update: { input: serviceName.extend({ updates: settings.partial() }), output: service },
  updateStatus: { input: serviceName.extend({ status }), output: service },
  heartbeat: { input: serviceName, output: service },
  rotateSigningSecret: { input: serviceName, output: z.object({ signingSecret: z.string() }) },
};

/** A registered service. */
export type Service = z.infer<typeof service>;
/** What a service says of itself when it registers. */
export type Registration = z.infer<typeof registrySchemas.register.input>;
