import { isIP } from "node:net";

interface Addresses {
  publicUrl: string;
  /** Where the browser that asks has reached the pod. */
  origin: string | undefined;
  /** Where the server listens. */
  host: string;
  port: number | undefined;
}

function isLoopback(host: string): boolean {
  return /^(127(\.\d+){3}|\[?::1]?|\[::ffff:7f\w\w:\w+]|(.+\.)?localhost\.?)$/i.test(host);
}

/** On another device, these names mean that device. */
function isThisMachine({ hostname }: URL): boolean {
  return isLoopback(hostname) || hostname === "0.0.0.0" || hostname === "[::]";
}

/** An address at which another device may reach the pod, or nothing if none is known. */
export function addressForDevices({ publicUrl, origin, host, port }: Addresses): string | undefined {
  const url = new URL(publicUrl);
  // A bare address with the server's own port has no proxy behind it, so the server itself must listen there.
  const isDirect = isIP(url.hostname.replace(/[[\]]/g, "")) !== 0 && url.port === String(port);
  if (!isThisMachine(url) && !(isDirect && isLoopback(host))) return publicUrl;
  return origin && URL.canParse(origin) && !isThisMachine(new URL(origin)) ? origin : undefined;
}
