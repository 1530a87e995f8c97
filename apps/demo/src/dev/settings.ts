import { parseArgs } from "node:util";

/** The flags and settings of `datapod serve`, divided between the development proxy and the pod behind it. */
export interface DevSettings {
  /** Where the proxy listens. The pod takes a free port on loopback. */
  host: string;
  port: number;
  publicUrl: string | undefined;
  dataDir: string;
  /** For every `datapod` command that `pnpm dev` runs. */
  flags: string[];
  env: NodeJS.ProcessEnv;
}

export function readDevSettings(args: string[], variables: NodeJS.ProcessEnv): DevSettings {
  const flags = args.filter((flag) => flag !== "--");
  const text = { type: "string" } as const;
  const options = { host: text, port: text, "public-url": text, "data-dir": text, "allow-hosts": text };
  const { values } = parseArgs({ args: flags, options, strict: false });
  function setting(name: keyof typeof options): string | undefined {
    const value = values[name] ?? variables[`DATAPOD_${name.replace("-", "_").toUpperCase()}`];
    if (value === true) throw new Error(`--${name} needs a value.`);
    return value || undefined;
  }

  const port = setting("port") ?? "3000";
  if (!/^\d+$/.test(port) || Number(port) > 65_535)
    throw new Error("DATAPOD_PORT (--port): must be a whole number from 0 to 65535");
  const dataDir = setting("data-dir") ?? ".datapod";
  return {
    host: setting("host") ?? "127.0.0.1",
    port: Number(port),
    publicUrl: setting("public-url"),
    dataDir,
    flags: [...flags, "--allow-hosts", `${setting("allow-hosts") ?? ""},127.0.0.1,localhost`],
    env: { ...variables, DATAPOD_DATA_DIR: dataDir },
  };
}
