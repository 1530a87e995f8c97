import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { PodError } from "@datapod/pod/service";
import { Option } from "commander";
import { z } from "zod";

function wholeNumber(min: number, max: number): z.ZodType<number, string | number> {
  const message = `must be a whole number from ${min} to ${max}`;
  return z
    .union([z.number(), z.string().regex(/^\d+$/, message).transform(Number)], message)
    .pipe(z.int(message).min(min, message).max(max, message));
}

function list(item: z.ZodType<string, string>): z.ZodType<string[], string> {
  return z
    .string()
    .transform((text) => text.split(",").flatMap((part) => part.trim() || []))
    .pipe(z.array(item));
}

const webUrl = z
  .url({ protocol: /^https?$/, error: "must be an http or https URL, such as https://pod.example" })
  .transform((text) => new URL(text));

export const DEFAULTS = { poolSize: 10, host: "127.0.0.1", port: 3000, rateLimit: 200, callTimeout: 30 };

/** Each is read from its flag, or else from `DATAPOD_` and its name in capitals. */
const settingsSchema = z.object({
  dataDir: z
    .string()
    .transform((path) => resolve(path))
    .prefault(join(homedir(), ".datapod"))
    .describe("the folder of the SQLite database and the secret (default: ~/.datapod)"),
  databaseUrl: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "must start with postgres://")
    .optional()
    .describe("a PostgreSQL database, in place of SQLite"),
  poolSize: wholeNumber(2, 1000)
    .default(DEFAULTS.poolSize)
    .describe(`connections to PostgreSQL (default: ${DEFAULTS.poolSize})`),
  secret: z
    .string()
    .min(16, "must be at least 16 characters")
    .optional()
    .describe("the secret that signs tokens and encrypts services' keys"),
  host: z.string().default(DEFAULTS.host).describe(`the address to serve on (default: ${DEFAULTS.host})`),
  port: wholeNumber(0, 65_535).default(DEFAULTS.port).describe(`the port to serve on (default: ${DEFAULTS.port})`),
  publicUrl: webUrl
    .transform((url) => (url.origin + url.pathname).replace(/\/+$/, ""))
    .optional()
    .describe("where services and browsers reach the pod (default: where it listens)"),
  corsOrigins: list(
    z.union(
      [z.literal("*"), webUrl.transform((url) => url.origin)],
      "must be origins such as https://app.example, or *",
    ),
  )
    .default([])
    .describe("other origins whose pages may call the pod, comma-separated"),
  allowHosts: list(z.string().regex(/^[\w.:[\]-]+$/, "must be host names or addresses, each with or without a port"))
    .default([])
    .describe("private hosts that services may live on, comma-separated"),
  rateLimit: wholeNumber(0, 1_000_000)
    .default(DEFAULTS.rateLimit)
    .describe(`calls a second for a service key; 0 for no limit (default: ${DEFAULTS.rateLimit})`),
  callTimeout: wholeNumber(1, 300)
    .default(DEFAULTS.callTimeout)
    .describe(`seconds that a service has to answer (default: ${DEFAULTS.callTimeout})`),
  auditDays: wholeNumber(1, 36_500).optional().describe("days for which audit entries are kept (default: for ever)"),
  logLevel: z
    .enum(["silent", "fatal", "error", "warn", "info", "debug", "trace"])
    .default("info")
    .describe("silent, error, warn, info or debug (default: info)"),
});

export type Settings = z.infer<typeof settingsSchema>;

function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

function variableOf(name: string): string {
  return `DATAPOD_${name.replace(/[A-Z]/g, "_$&").toUpperCase()}`;
}

export function settingOptions(): Option[] {
  return Object.entries(settingsSchema.shape).map(([name, { description }]) =>
    new Option(`${flagOf(name)} <value>`, description).env(variableOf(name)).helpGroup("Settings:"),
  );
}

/** An empty value counts as none, as in a `.env` file. A message never repeats a value, which may be a secret. */
export function readSettings(given: Record<string, unknown>): Settings {
  const result = settingsSchema.safeParse(
    Object.fromEntries(Object.entries(given).filter(([, value]) => value !== "")),
  );
  if (result.success) return result.data;
  const problems = result.error.issues.map(
    ({ path: [name], message }) => `${variableOf(String(name))} (${flagOf(String(name))}): ${message}`,
  );
  throw new PodError("BAD_REQUEST", problems.join("\n"));
}

/** The URL at which a server that listens there is reached from the same machine. */
export function localUrl({ host, port }: Pick<Settings, "host" | "port">): string {
  const name = host === "0.0.0.0" || host === "::" ? "127.0.0.1" : host;
  return `http://${name.includes(":") ? `[${name}]` : name}:${port}`;
}
