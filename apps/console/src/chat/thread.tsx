import type { Outputs } from "@datapod/client";
import { type ReactNode, useEffect } from "react";
import { Markdown } from "../markdown/markdown.tsx";
import { POLLED, trpc } from "../pod/client.ts";
import { usePages } from "../pod/use-pages.ts";
import { Proposed } from "../review/proposal-group.tsx";
import { DeliveryState } from "../services/deliveries-section.tsx";
import { ServiceLink } from "../services/service-link.tsx";
import { ErrorNote, Loading, More } from "../ui/states.tsx";
import { Time } from "../ui/time.tsx";

type Message = Outputs["chat"]["listMessages"]["messages"][number];

function Turn({ message }: { message: Message }): ReactNode {
  const { role, content, serviceId, createdAt, proposalIds, delivery, deliveryId } = message;
  if (role === "assistant") {
    return (
      <li className="stack tight">
        <p className="byline">
          <ServiceLink serviceId={serviceId} />
          <Time at={createdAt} />
        </p>
        <Markdown text={content} />
        <Proposed ids={proposalIds} />
      </li>
    );
  }
  return (
    <li className="stack tight mine">
      <p className="bubble text" dir="auto">
        {content}
      </p>
      {delivery && delivery.status !== "delivered" && (
        <div className="row end">
          <span className="muted small">{delivery.lastError}</span>
          <DeliveryState delivery={{ id: deliveryId, ...delivery }} />
        </div>
      )}
    </li>
  );
}

export function Thread({ threadId }: { threadId: string }): ReactNode {
  const pages = usePages(trpc.chat.listMessages, { threadId, order: "newest" }, POLLED);
  const messages = pages.data?.pages.flatMap((page) => page.messages) ?? [];
  const latestId = messages[0]?.id;
  useEffect(() => {
    if (latestId) scrollTo(0, document.body.scrollHeight);
  }, [latestId]);
  return (
    <>
      <ErrorNote error={pages.error} onRetry={() => pages.refetch()} />
      {pages.isPending && <Loading />}
      <More pages={pages} label="Show earlier messages" />
      <ol className="stack" aria-label="Messages" aria-live="polite">
        {messages.toReversed().map((message) => (
          <Turn key={message.id} message={message} />
        ))}
      </ol>
    </>
  );
}
