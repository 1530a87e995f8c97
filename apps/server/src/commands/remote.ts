import { PodError } from "@datapod/pod/service";
import { Option } from "commander";
import { DEFAULTS, localUrl } from "../settings.ts";

/** The options of the commands that call a running pod. */

const DEFAULT_URL = localUrl(DEFAULTS);

export interface RemoteOptions {
  url?: string;
  apiKey?: string;
}

export function urlOption(): Option {
  return new Option("--url <url>", `the pod's address (default: ${DEFAULT_URL})`).env("DATAPOD_URL");
}

export function keyOption(description: string): Option {
  return new Option("--api-key <key>", description).env("DATAPOD_API_KEY");
}

/**
 * The pod's base URL and the key. The URL may be given as that of an MCP endpoint or of `/trpc`. `remedy` says where a
 * key comes from.
 */
export function connectionOf(options: RemoteOptions, remedy: string): { url: string; apiKey: string } {
  const url = URL.parse(options.url?.trim() || DEFAULT_URL);
  if (url?.protocol !== "http:" && url?.protocol !== "https:") {
    throw new PodError("BAD_REQUEST", `DATAPOD_URL (--url): must be an http or https URL, such as ${DEFAULT_URL}`);
  }
  const apiKey = options.apiKey?.trim() ?? "";
  if (!/^[!-~]+$/.test(apiKey)) {
    throw new PodError(
      "BAD_REQUEST",
      `DATAPOD_API_KEY (--api-key) ${apiKey ? "is not a key" : "is not set"}. ${remedy}`,
    );
  }
  return { url: url.origin + url.pathname.replace(/(\/mcp(\/memory)?|\/trpc)?\/*$/, ""), apiKey };
}
