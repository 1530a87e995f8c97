import { LIMITS } from "@datapod/client";
import { useQuery } from "@tanstack/react-query";
import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { pod } from "../pod/client.ts";
import { address, useParameters } from "../shell/address.ts";
import { Copyable } from "../ui/copyable.tsx";
import { type Closable, Dialog } from "../ui/dialog.tsx";
import { Loaded } from "../ui/states.tsx";
import { QrCode } from "./qr-code.tsx";

interface Invitation {
  url: string | null;
  publicUrl: string;
}

/** Sooner than a link expires, so that the code on screen always works. */
const RENEW_MS = (2 / 3) * LIMITS.signInLinkMinutes * 60_000;

function Unreachable({ publicUrl }: { publicUrl: string }): ReactNode {
  const port = location.port || "3000";
  return (
    <>
      <p className="note warn">
        <TriangleAlert />
        <span>
          A phone cannot reach this pod. Its address is <strong>{publicUrl}</strong>, and it answers on this computer
          only.
        </span>
      </p>
      <p>Start it with an address that the phone can open, and come back here.</p>
      <Copyable
        label="On your home network, unencrypted"
        text={`datapod serve --host 0.0.0.0 --public-url http://THIS-COMPUTERS-ADDRESS:${port}`}
      />
      <Copyable label="Behind a proxy or tunnel with HTTPS" text="datapod serve --public-url https://pod.example" />
    </>
  );
}

function Code({ url, onRenew }: { url: string; onRenew(): void }): ReactNode {
  const { group } = useParameters();
  const link = new URL(url);
  link.search = address("", { group });
  return (
    <>
      <QrCode text={link.href} label="A QR code of the sign-in link" />
      <p>
        Scan it with the phone’s camera. It works once, within {LIMITS.signInLinkMinutes} minutes, and whoever scans it
        is signed in as you.{" "}
        <button type="button" className="link" onClick={onRenew}>
          Make a new code
        </button>
      </p>
      <p className="muted">
        The phone must be able to open <strong>{link.origin}</strong>.
        {link.protocol === "http:" && " That address is not encrypted, so use it only on a network that you trust."}
      </p>
      <Copyable label="The same as a link" text={link.href} />
    </>
  );
}

export function PhoneDialog({ onClose }: Closable): ReactNode {
  const query = useQuery({
    queryKey: ["phone link"],
    queryFn: async (): Promise<Invitation> => (await pod.request("/session/link", { method: "POST" })).json(),
    // Each call makes a link, so it is not repeated when other queries are refreshed.
    staleTime: "static",
    refetchInterval: RENEW_MS,
    refetchIntervalInBackground: true,
    gcTime: 0,
  });
  return (
    <Dialog title="Sign in a phone" onClose={onClose}>
      <div className="stack">
        <Loaded query={query}>
          {({ url, publicUrl }) =>
            url ? <Code url={url} onRenew={() => query.refetch()} /> : <Unreachable publicUrl={publicUrl} />
          }
        </Loaded>
      </div>
    </Dialog>
  );
}
