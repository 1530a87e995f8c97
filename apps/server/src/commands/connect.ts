import { realpathSync } from "node:fs";
import type { ToolSet } from "@datapod/mcp/tools";
import { DEFAULT_SCOPES, findUser, readScopes } from "@datapod/pod/host";
import { connectInput, connectService } from "@datapod/pod/owner";
import { PodError, parse } from "@datapod/pod/service";
import { Command, Option } from "commander";
import { localUrl } from "../settings.ts";
import { toolsOption } from "./mcp.ts";
import { jsonOption, userOption, withPod } from "./with-pod.ts";

type Options = { scopes: string[]; tools: ToolSet; transport: "stdio" | "http"; user?: string; json?: boolean };

const SCOPES: string[] = connectInput.shape.scopes.element.options;

function scopesIn(words: string[]): string[] {
  const scopes = [...new Set(words.flatMap((word) => word.split(/[\s,]+/)).filter(Boolean))];
  const unknown = scopes.find((scope) => !SCOPES.includes(scope));
  if (scopes.length > 0 && unknown === undefined) return scopes;
  const problem = unknown ? `"${unknown}" is not a scope that a client can have` : "name at least one";
  throw new PodError("BAD_REQUEST", `--scopes: ${problem}. Choose from ${SCOPES.join(", ")}.`);
}

function bridgeArguments(tools: ToolSet): string[] {
  return ["mcp", ...(tools === "pod" ? [] : ["--tools", tools])];
}

function endpointOf(url: string, tools: ToolSet): string {
  return `${url}/mcp${tools === "memory" ? "/memory" : ""}`;
}

function serverEntry(url: string, key: string, { tools, transport }: Options): object {
  if (transport === "http")
    return { type: "http", url: endpointOf(url, tools), headers: { Authorization: `Bearer ${key}` } };
  // Absolute paths, because a desktop client has neither the shell's PATH nor its working folder.
  const args = [realpathSync(process.argv[1] as string), ...bridgeArguments(tools)];
  return { command: process.execPath, args, env: { DATAPOD_URL: url, DATAPOD_API_KEY: key } };
}

function otherTransport(url: string, { tools, transport }: Options): string {
  if (transport === "stdio")
    return `Or give the client the URL ${endpointOf(url, tools)} and the header "Authorization: Bearer <that key>".`;
  const bridge = ["datapod", ...bridgeArguments(tools)].join(" ");
  return `A client that can only start a program runs "${bridge}", with DATAPOD_URL and that key as DATAPOD_API_KEY.
For a pod in Docker, that is: docker exec -i -e DATAPOD_API_KEY <container> ${bridge}`;
}

export function connectCommand(): Command {
  return new Command("connect")
    .description("make a service and a key for an MCP client, and print the client's configuration")
    .usage("<name> [options]")
    .argument("<name>", "the client's name in the audit and on its proposals")
    .option(
      "--scopes <scopes...>",
      `what it may do, separated by commas or spaces: ${SCOPES.join(", ")}`,
      DEFAULT_SCOPES.pod,
    )
    .addOption(toolsOption())
    .addOption(
      new Option("--transport <name>", "how the client reaches the pod: by starting this program, or by its URL")
        .choices(["stdio", "http"])
        .default("stdio")
        .env("DATAPOD_CONNECT_TRANSPORT"),
    )
    .addOption(userOption())
    .addOption(jsonOption())
    .action((name: string, options: Options, command: Command) => {
      const isMemory = options.tools === "memory";
      const asked =
        command.getOptionValueSource("scopes") === "default" ? DEFAULT_SCOPES[options.tools] : options.scopes;
      const input = parse(connectInput, { name, scopes: scopesIn(asked) });
      return withPod(command, async (pod, settings) => {
        const { service, key: created } = await connectService(await findUser(pod, options.user), input);
        const { id: keyId, key, scopes } = created;
        const { serviceId, status } = service;
        const { toolsFor } = await import("@datapod/mcp/tools");
        const tools = toolsFor({ scopes, hubScopes: readScopes(scopes) }, options.tools).map((tool) => tool.name);
        const url = settings.publicUrl ?? localUrl(settings);
        const configuration = { mcpServers: { datapod: serverEntry(url, key, options) } };
        if (status !== "active") console.error(`The service "${serviceId}" is inactive. Activate it in the console.`);
        if (options.json)
          return console.log(JSON.stringify({ serviceId, keyId, key, scopes, tools, url, ...configuration }));

        // Standard output holds the configuration alone, so that it can go straight to a file.
        console.error(`Connected "${serviceId}", with the scopes ${scopes.join(", ")}.`);
        console.error(`Its tools: ${tools.join(", ") || "none, with these scopes"}.`);
        if (!isMemory && !tools.includes("read_document"))
          console.error("It cannot read the text of a note. To let it, add content beside a scope such as notes.");
        if (!scopes.includes("write:proposals"))
          console.error("It can only read. To let it propose, add write:proposals.");
        console.error("Paste this into the client's MCP configuration. The key is shown only now.\n");
        console.log(JSON.stringify(configuration, null, 2));
        console.error(`\n${otherTransport(url, options)}`);
        console.error("If the pod serves at another address, change it there.");
      });
    });
}
