import { ArrowUp, MessageCircle, Plus } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { Link } from "wouter";
import { navigate } from "wouter/use-browser-location";
import { rpc, trpc } from "../pod/client.ts";
import { usePages } from "../pod/use-pages.ts";
import { useCapability, useServices } from "../pod/use-services.ts";
import { address, useParameters } from "../shell/address.ts";
import { ActionButton } from "../ui/action.tsx";
import { EraseButton } from "../ui/erase-button.tsx";
import { Select, TextArea } from "../ui/field.tsx";
import { Page, Section } from "../ui/page.tsx";
import { Empty, Paged } from "../ui/states.tsx";
import { Thread } from "./thread.tsx";

function Composer({ threadId, serviceId }: { threadId?: string; serviceId?: string }): ReactNode {
  const [content, setContent] = useState("");
  const button = useRef<HTMLButtonElement>(null);
  async function send(): Promise<void> {
    const sent = await rpc.chat.sendMessage.mutate({ threadId, content, serviceId });
    // What was typed while it was on its way stays.
    setContent((typed) => (typed.startsWith(content) ? typed.slice(content.length) : typed));
    if (!threadId) navigate(address("/chat", { thread: sent.threadId }));
  }
  return (
    <div className="composer">
      <TextArea
        aria-label="Message"
        placeholder="Ask, or tell it what to do…"
        rows={1}
        value={content}
        onChange={setContent}
        onKeyDown={(event) => {
          if (event.key !== "Enter" || event.shiftKey || event.nativeEvent.isComposing) return;
          event.preventDefault();
          button.current?.click();
        }}
      />
      <ActionButton ref={button} className="primary" aria-label="Send" disabled={content.trim() === ""} run={send}>
        <ArrowUp />
      </ActionButton>
    </div>
  );
}

function Threads({ current }: { current?: string }): ReactNode {
  const pages = usePages(trpc.chat.listThreads, {}, { limit: 15 });
  return (
    <Section title="Conversations">
      <Paged pages={pages} items={(page) => page.threads} empty={<p className="muted">None yet.</p>}>
        {(threads) => (
          <nav className="threads" aria-label="Threads">
            {threads.map(({ id, title }) => (
              <Link
                key={id}
                className="clipped"
                href={address("/chat", { thread: id })}
                aria-current={id === current ? "page" : undefined}
              >
                {title}
              </Link>
            ))}
          </nav>
        )}
      </Paged>
    </Section>
  );
}

export function ChatPage(): ReactNode {
  const { thread } = useParameters();
  const isOffered = useCapability("chat");
  const [chosen, choose] = useState("");
  // A service that does not offer chat gets only the messages that address it.
  const reachable = useServices().filter(
    ({ status, webhookUrl, scopes }) => status === "active" && webhookUrl && scopes.includes("conversations"),
  );
  const addressees = Object.fromEntries([
    ...(isOffered ? [["", "Any service that offers chat"]] : []),
    ...reachable.map(({ serviceId, name }) => [serviceId, name]),
  ]);
  const addressee = Object.hasOwn(addressees, chosen) ? chosen : reachable[0]?.serviceId;
  const canChat = reachable.length > 0 || isOffered;
  const hasChoice = reachable.length > 1 || (isOffered === false && reachable.length > 0);
  const start = thread && canChat && (
    <Link className="button" href="/chat">
      <Plus /> New conversation
    </Link>
  );
  const actions = thread && (
    <>
      <EraseButton
        label="Erase conversation"
        erase={(options) => rpc.chat.eraseThread.mutate({ id: thread, ...options })}
        onErased={() => navigate("/chat")}
      >
        The conversation is removed from the pod and from the history.
      </EraseButton>
      {start}
    </>
  );
  return (
    <Page title="Chat" actions={actions} isWide>
      <div className="split">
        <div className="stack">
          {thread && <Thread key={thread} threadId={thread} />}
          {!thread && canChat && (
            <Empty icon={MessageCircle} title="Start a conversation">
              A service answers from what it may read. Any change that it wants comes as a proposal.
            </Empty>
          )}
          {hasChoice && <Select aria-label="Send to" options={addressees} value={addressee ?? ""} onChange={choose} />}
          {canChat && <Composer threadId={thread} serviceId={addressee || undefined} />}
          {canChat === false && (
            <Empty icon={MessageCircle} title="No service offers chat">
              You can write here once <Link href="/services">a service</Link> with a webhook and the chat capability is
              active.
            </Empty>
          )}
        </div>
        <div className="aside">
          <Threads current={thread} />
        </div>
      </div>
    </Page>
  );
}
