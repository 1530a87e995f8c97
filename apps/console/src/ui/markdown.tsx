import { lazy, type ReactNode, Suspense } from "react";
import { Boundary } from "./boundary.tsx";

const Rendered = lazy(() => import("./rendered-markdown.tsx"));

/** Parsing more than this would hold up the page. */
const LONGEST = 100_000;

/** Untrusted Markdown. What is too long or too deeply nested to render is shown as it was written. */
export function Markdown({ text }: { text: string }): ReactNode {
  const plain = <p className="text">{text}</p>;
  if (text.length > LONGEST) return plain;
  return (
    <div className="prose" dir="auto">
      <Boundary key={text} fallback={plain}>
        <Suspense fallback={plain}>
          <Rendered text={text} />
        </Suspense>
      </Boundary>
    </div>
  );
}
