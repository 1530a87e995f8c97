import type { ReactNode } from "react";
import { Link } from "wouter";
import type { Insight } from "../pod/records.ts";
import { useServiceName } from "../pod/use-services.ts";
import { Avatar, ServiceLink } from "../services/service-link.tsx";
import { address } from "../shell/address.ts";
import { ServiceAnswer } from "../ui/service-answer.tsx";
import { Time } from "../ui/time.tsx";
import { Bullets } from "../ui/value.tsx";
import { counted, percent } from "../ui/words.ts";
import { Reasoning } from "./reasoning.tsx";

interface CardProps {
  source: Pick<Insight, "serviceId" | "requestId" | "createdAt" | "confidence" | "reasoning">;
  insight?: Insight | null;
  /** What its proposals do. Without one, the service's name heads the card. */
  heading?: ReactNode;
  selectBox?: ReactNode;
  action?: ReactNode;
  children?: ReactNode;
}

/** Who proposes, how sure it is and why, above what it proposes. */
export function InsightCard({ source, insight, heading, selectBox, action, children }: CardProps): ReactNode {
  const { serviceId, requestId, createdAt, confidence, reasoning } = source;
  const name = useServiceName(serviceId);
  const errors = insight?.errors ?? [];
  const service = (
    <span className="title">
      <ServiceLink serviceId={serviceId} />
    </span>
  );
  return (
    <article className={selectBox ? "card insight selectable" : "card insight"} aria-label={`From ${name}`} data-group>
      <header className={heading && action ? "pinned" : undefined}>
        {selectBox}
        <Avatar name={name} />
        <div className="grow">
          {heading ?? service}
          <div className="byline">
            {heading && service}
            <Time at={createdAt} />
            {confidence !== null && (
              <span>
                <meter value={confidence} aria-label="Confidence" /> {percent(confidence)} confident
              </span>
            )}
            <Link href={address("/access", { request: requestId })}>What it read</Link>
          </div>
        </div>
        {action}
      </header>
      <div className="reasons">
        {insight?.analysis && <ServiceAnswer answer={insight.analysis} />}
        {reasoning && <Reasoning text={reasoning} />}
        {errors.length > 0 && (
          <details>
            <summary>The pod refused {counted(errors.length, "action")}</summary>
            <Bullets items={errors.map(({ error }) => error)} />
          </details>
        )}
      </div>
      {children}
    </article>
  );
}
