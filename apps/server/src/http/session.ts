import { authenticate, createDeviceLink, SESSION_MS, signIn, signOut } from "@datapod/pod/host";
import { PodError, parse } from "@datapod/pod/service";
import { Hono } from "hono";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import { z } from "zod";
import { readJson } from "./body.ts";
import { checkSameOrigin, sessionCookieName } from "./credentials.ts";
import type { Env, Wiring } from "./env.ts";
import { addressForDevices } from "./reach.ts";

const signInBody = z.union(
  [z.strictObject({ key: z.string().trim() }), z.strictObject({ link: z.string() })],
  "give either key or link",
);

/** The secret is in the URL's fragment, so it reaches no server's log, and a link preview cannot use it up. */
export function signInUrl(publicUrl: string, link: string): string {
  return `${publicUrl}/#link=${link}`;
}

/** Signing a browser in and out. */
export function sessionRoutes({ pod, settings }: Wiring): Hono<Env> {
  const name = sessionCookieName(pod);
  return new Hono<Env>()
    .post("/", async (c) => {
      checkSameOrigin(pod, c.env.incoming);
      const session = await signIn(pod, parse(signInBody, await readJson(c.env.incoming)));
      // End the previous session: once its cookie is replaced, the browser could not sign out of it.
      await signOut(pod, getCookie(c, name));
      const secure = (c.req.header("origin") ?? pod.publicUrl).startsWith("https:");
      setCookie(c, name, session, { httpOnly: true, sameSite: "Strict", secure, path: "/", maxAge: SESSION_MS / 1000 });
      return c.json({ signedIn: true });
    })
    .post("/link", async (c) => {
      checkSameOrigin(pod, c.env.incoming);
      const session = getCookie(c, name);
      if (!session) throw new PodError("UNAUTHORIZED", "Only a browser that is signed in can sign another in.");
      const caller = await authenticate(pod, session, "session");
      const listening = { host: settings.host, port: c.env.incoming.socket.localPort };
      const address = addressForDevices({ publicUrl: pod.publicUrl, origin: c.req.header("origin"), ...listening });
      c.header("cache-control", "no-store");
      if (!address) return c.json({ url: null, expiresAt: null, publicUrl: pod.publicUrl });
      const { link, expiresAt } = await createDeviceLink(caller);
      return c.json({ url: signInUrl(address, link), expiresAt, publicUrl: pod.publicUrl });
    })
    .delete("/", async (c) => {
      checkSameOrigin(pod, c.env.incoming);
      await signOut(pod, getCookie(c, name));
      deleteCookie(c, name, { path: "/" });
      return c.json({ signedIn: false });
    });
}
