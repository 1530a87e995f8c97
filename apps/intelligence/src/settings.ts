import { z } from "zod";

const webUrl = z.url({ protocol: /^https?$/, error: "must be an http or https URL" });

function wholeNumber(min: number, max: number): z.ZodType<number> {
  const message = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number(message).int(message).min(min, message).max(max, message);
}

const settingsSchema = z
  .object({
    DATAPOD_URL: webUrl.default("http://127.0.0.1:3000"),
    DATAPOD_API_KEY: z.string("must be a key with the scope write:registry"),
    INTELLIGENCE_HOST: z.string().default("127.0.0.1"),
    INTELLIGENCE_PORT: wholeNumber(0, 65_535).default(3001),
    INTELLIGENCE_PUBLIC_URL: webUrl.optional(),
    INTELLIGENCE_LOG_LEVEL: z.enum(["silent", "error", "warn", "info"]).default("info"),
    INTELLIGENCE_PROVIDER: z.enum(["anthropic", "openai-compatible"]).optional(),
    INTELLIGENCE_MODEL: z.string().optional(),
    INTELLIGENCE_MODEL_URL: webUrl.optional(),
    INTELLIGENCE_MODEL_KEY: z.string().optional(),
    // The default is below the 30 s that a pod waits by default, which leaves time to fall back on the rules.
    INTELLIGENCE_MODEL_TIMEOUT: wholeNumber(1, 280).default(20),
    INTELLIGENCE_EMBEDDING_MODEL: z.string().max(180).optional(),
    INTELLIGENCE_EMBEDDING_URL: webUrl.optional(),
    INTELLIGENCE_EMBEDDING_KEY: z.string().optional(),
    INTELLIGENCE_EMBEDDING_QUERY_PREFIX: z.string().optional(),
    INTELLIGENCE_EMBEDDING_PASSAGE_PREFIX: z.string().optional(),
  })
  .superRefine((settings, context) => {
    const { INTELLIGENCE_PROVIDER: provider, INTELLIGENCE_MODEL, INTELLIGENCE_MODEL_URL } = settings;
    const needs = (name: keyof typeof settings, message: string): void => {
      if (!settings[name]) context.addIssue({ code: "custom", path: [name], message });
    };
    if (INTELLIGENCE_MODEL || INTELLIGENCE_MODEL_URL)
      needs("INTELLIGENCE_PROVIDER", "must be anthropic or openai-compatible, to use a model");
    if (provider) needs("INTELLIGENCE_MODEL", `must name a model, for ${provider}`);
    if (provider === "anthropic") needs("INTELLIGENCE_MODEL_KEY", "must be an API key, for anthropic");
    if (provider === "openai-compatible")
      needs("INTELLIGENCE_MODEL_URL", "must be the endpoint, such as http://127.0.0.1:11434/v1");
    if (settings.INTELLIGENCE_EMBEDDING_URL) needs("INTELLIGENCE_EMBEDDING_MODEL", "must name a model, to embed");
    if (settings.INTELLIGENCE_EMBEDDING_MODEL && provider !== "openai-compatible")
      needs("INTELLIGENCE_EMBEDDING_URL", "must be an OpenAI-compatible endpoint, such as http://127.0.0.1:11434/v1");
  });

export type Settings = z.infer<typeof settingsSchema>;
export type Variables = Record<string, string | undefined>;

/** Why the service cannot start, in words for the person who starts it. */
export class SetupError extends Error {}

/** An empty value counts as none. A message never repeats a value, which may be a secret. */
export function readSettings(variables: Variables): Settings {
  const result = settingsSchema.safeParse(Object.fromEntries(Object.entries(variables).filter(([, value]) => value)));
  if (result.success) return result.data;
  throw new SetupError(result.error.issues.map(({ path, message }) => `${path.join()}: ${message}`).join("\n"));
}
