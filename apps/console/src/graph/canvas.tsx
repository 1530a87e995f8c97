import type { Core } from "cytoscape";
import { Maximize, Minus, Plus } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { createDrawing, draw, fitToFrame, styleFor } from "./drawing.ts";
import type { GraphNode, Picture } from "./picture.ts";

export interface CanvasProps {
  picture: Picture;
  currentId?: string;
  onPick(node: GraphNode): void;
}

export default function Canvas({ picture, currentId, onPick }: CanvasProps): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const [drawing, setDrawing] = useState<Core>();
  const pick = useEffectEvent(onPick);
  useEffect(() => {
    const element = container.current as HTMLElement;
    const made = createDrawing(element);
    made.on("tap", "node", ({ target }) => pick(target.data()));
    made.on("mouseover mouseout", "node", ({ type, target }) => {
      element.classList.toggle("pointing", type === "mouseover");
      target.connectedEdges().toggleClass("pointed", type === "mouseover");
    });
    const scheme = matchMedia("(prefers-color-scheme: dark)");
    const restyle = (): void => void made.style(styleFor(element));
    scheme.addEventListener("change", restyle);
    setDrawing(made);
    return () => {
      scheme.removeEventListener("change", restyle);
      made.destroy();
    };
  }, []);
  useEffect(() => {
    if (drawing) draw(drawing, picture, currentId);
  }, [drawing, picture, currentId]);

  const zoomBy = (factor: number): void =>
    void drawing?.zoom({
      level: drawing.zoom() * factor,
      renderedPosition: { x: drawing.width() / 2, y: drawing.height() / 2 },
    });
  return (
    <>
      {/* Unless this id is taken, Cytoscape adds an inline style, which the content security policy refuses. */}
      <span id="__________cytoscape_stylesheet" hidden />
      <div
        ref={container}
        className="canvas"
        role="img"
        aria-label="A drawing of the graph. Its nodes are listed after it."
      />
      <div className="zoom">
        <button type="button" className="button" aria-label="Zoom in" onClick={() => zoomBy(1.3)}>
          <Plus />
        </button>
        <button type="button" className="button" aria-label="Zoom out" onClick={() => zoomBy(1 / 1.3)}>
          <Minus />
        </button>
        <button
          type="button"
          className="button"
          aria-label="Fit to the frame"
          onClick={() => drawing && fitToFrame(drawing)}
        >
          <Maximize />
        </button>
      </div>
    </>
  );
}
