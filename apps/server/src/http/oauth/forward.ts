import { IncomingMessage, ServerResponse } from "node:http";
import type Provider from "oidc-provider";

/** The body and credentials of a POST. Without one, the request is forwarded as a browser's GET. */
export interface Post {
  type: string;
  text: string;
  authorization?: string;
}

export type Forward = (incoming: IncomingMessage, url: string, post?: Post) => Promise<Response>;

/**
 * Passes a synthetic request to oidc-provider, in memory. The library sees the public URL as its host, and only those
 * of the caller's headers that are named here.
 */
export function forwardTo(provider: Provider): Forward {
  const handle = provider.callback();
  const { host, protocol } = new URL(provider.issuer);

  return async (incoming, url, post) => {
    const { cookie, origin, "sec-fetch-site": site } = incoming.headers;
    const passed = post
      ? {
          authorization: post.authorization,
          "content-type": post.type,
          "content-length": String(Buffer.byteLength(post.text)),
        }
      : { cookie, origin, "sec-fetch-site": site, accept: "text/html" };
    const request = Object.assign(new IncomingMessage(incoming.socket), {
      method: post ? "POST" : "GET",
      url,
      headers: { ...passed, host, "x-forwarded-proto": protocol.slice(0, -1) },
      complete: true,
    });
    if (post) request.push(post.text);
    request.push(null);

    let body: string | undefined;
    const response = Object.assign(new ServerResponse(request), { end: (text?: string) => (body = text) });
    await handle(request, response);

    const headers = new Headers();
    for (const [name, values] of Object.entries(response.getHeaders()))
      for (const value of [values].flat()) headers.append(name, String(value));
    return new Response(body, { status: response.statusCode, headers });
  };
}
