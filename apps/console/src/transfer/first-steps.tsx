import { useQuery } from "@tanstack/react-query";
import { Check, EyeOff, FileUp, Plug, RefreshCw } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import { trpc } from "../pod/client.ts";
import { useRules } from "../privacy/rules.ts";
import { ConfigurationDialog, ConnectDialog } from "../services/connect-dialog.tsx";
import { Dialog, DialogButton } from "../ui/dialog.tsx";
import { Section } from "../ui/page.tsx";
import { useDismissed } from "../ui/use-dismissed.ts";
import { SyncHowTo } from "./sync-section.tsx";

interface StepProps {
  number: number;
  isDone: boolean;
  title: string;
  lead: string;
  children: ReactNode;
}

function Step({ number, isDone, title, lead, children }: StepProps): ReactNode {
  return (
    <li>
      <span className={isDone ? "tile good" : "tile plain"}>
        {isDone ? <Check role="img" aria-label="Done" /> : number}
      </span>
      <div className="grow stack tight">
        <div>
          <p className="title">{title}</p>
          <p className="muted">{lead}</p>
        </div>
        <div className="row">{children}</div>
      </div>
    </li>
  );
}

/** Leads a new owner on, until the pod has both data and a service. */
export function FirstSteps(): ReactNode {
  const entities = useQuery(trpc.entities.list.queryOptions({ limit: 1 })).data?.entities;
  const services = useQuery(trpc.intelligenceRegistry.list.queryOptions()).data;
  const hasRules = Boolean(useRules()?.length);
  const [isDismissed, dismiss] = useDismissed("first-steps");
  // Connecting ends the steps, and the key must outlast them.
  const [key, setKey] = useState<string>();
  const [hasData, hasService] = [Boolean(entities?.length), Boolean(services?.length)];
  const isShown = entities && services && (!hasData || !(hasService || isDismissed));
  const howToSync = (close: () => void): ReactNode => (
    <Dialog title="Sync a folder or a calendar" onClose={close}>
      <SyncHowTo />
    </Dialog>
  );
  const putAway = hasData && (
    <button type="button" className="button quiet" onClick={dismiss}>
      Not now
    </button>
  );
  return (
    <>
      {isShown && (
        <Section
          title="First steps"
          lead={!hasData && "Your pod is empty. It takes a few minutes to move in."}
          actions={putAway}
        >
          <ol className="card list top steps">
            <Step
              number={1}
              isDone={hasData}
              title="Bring your notes, calendar and contacts"
              lead="Import them once, with a preview and an undo. Or keep writing in your own editor, and sync its folder."
            >
              <Link className={hasData ? "button" : "button primary"} href="/transfer">
                <FileUp /> Import a file or folder
              </Link>
              <DialogButton dialog={howToSync}>
                <RefreshCw /> Set up sync
              </DialogButton>
            </Step>
            <Step
              number={2}
              isDone={hasRules}
              title="Hide what is private"
              lead="A folder or a tag that you hide does not exist for any service."
            >
              <Link className="button" href="/privacy">
                <EyeOff /> Choose what to hide
              </Link>
            </Step>
            <Step
              number={3}
              isDone={hasService}
              title="Connect an AI"
              lead="Any assistant that speaks MCP. It reads what you allow, and its changes wait for your review."
            >
              <DialogButton
                className={hasData ? "primary" : ""}
                dialog={(close) => <ConnectDialog onConnected={setKey} onClose={close} />}
              >
                <Plug /> Connect an MCP client
              </DialogButton>
            </Step>
          </ol>
        </Section>
      )}
      {key && <ConfigurationDialog apiKey={key} onClose={() => setKey(undefined)} />}
    </>
  );
}
