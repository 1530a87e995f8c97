import { lazy, type ReactNode, Suspense } from "react";
import { spaced } from "../ui/words.ts";
import type { CanvasProps } from "./canvas.tsx";

const Canvas = lazy(() => import("./canvas.tsx"));

/** A graph, with its nodes also as buttons for those who use no pointer. `children` stand above the drawing. */
export function Graph({ children, ...props }: CanvasProps & { children: ReactNode }): ReactNode {
  const { picture, currentId, onPick } = props;
  return (
    <div className="card graph">
      <div className="row bar">{children}</div>
      <div className="viewport">
        <Suspense>
          <Canvas {...props} />
        </Suspense>
      </div>
      <details className="bar">
        <summary>List the {picture.nodes.length.toLocaleString()} nodes</summary>
        <fieldset className="chips" aria-label="Nodes">
          {picture.nodes.map((node) => (
            <button key={node.id} type="button" aria-pressed={node.id === currentId} onClick={() => onPick(node)}>
              <span className="clipped">{node.bundle ? `${node.label}: ${spaced(node.bundle.type)}` : node.label}</span>
            </button>
          ))}
        </fieldset>
      </details>
    </div>
  );
}
