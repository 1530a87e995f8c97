import cytoscape, { type Core, type NodeSingular, type StylesheetJson } from "cytoscape";
import fcose, { type FcoseLayoutOptions } from "cytoscape-fcose";
import { spaced } from "../ui/words.ts";
import type { Picture } from "./picture.ts";

cytoscape.use(fcose);

const PADDING = 28;
/** The least zoom at which labels can be read. */
const LEGIBLE = 0.7;
/** More labels than this cover each other. Then only the selected node's edges have them, or those under the pointer. */
const MAX_LABELLED = 22;

/** A canvas cannot use the page's colours by name, so they are read from it. */
export function styleFor(element: HTMLElement): StylesheetJson {
  const page = getComputedStyle(element);
  const colour = (name: string): string => page.getPropertyValue(`--${name}`).trim();
  const text = {
    "font-family": page.fontFamily,
    "text-background-color": colour("surface"),
    "text-background-opacity": 0.9,
    "text-background-padding": "2px",
    "min-zoomed-font-size": 6,
  };
  const edgeLabel = { label: (edge: cytoscape.EdgeSingular) => spaced(edge.data("label")) };
  return [
    {
      selector: "node",
      style: {
        ...text,
        label: "data(label)",
        color: colour("text"),
        "font-size": 13,
        "text-valign": "bottom",
        "text-margin-y": 5,
        "text-wrap": "ellipsis",
        "text-max-width": "140px",
        "text-events": "yes",
        width: 16,
        height: 16,
        "background-color": colour("surface"),
        "border-width": 2,
        "border-color": colour("accent"),
      },
    },
    {
      selector: "node[?isExpanded]",
      style: { width: 24, height: 24, "background-color": colour("accent"), "font-weight": 600 },
    },
    {
      selector: "node[bundle]",
      style: {
        shape: "round-rectangle",
        width: 92,
        height: 26,
        "text-valign": "center",
        "text-margin-y": 0,
        "text-background-opacity": 0,
        "font-size": 12,
        "background-color": colour("sunken"),
        "border-width": 1,
        "border-style": "dashed",
        "border-color": colour("muted"),
      },
    },
    {
      selector: "node.current",
      style: {
        "underlay-color": colour("accent"),
        "underlay-opacity": 0.2,
        "underlay-padding": 7,
        "underlay-shape": "ellipse",
      },
    },
    {
      selector: "edge",
      style: {
        ...text,
        color: colour("muted"),
        "font-size": 10,
        "text-rotation": "autorotate",
        width: 1.2,
        "curve-style": "bezier",
        "line-color": colour("line-strong"),
        "target-arrow-color": colour("line-strong"),
        "target-arrow-shape": "triangle",
        "arrow-scale": 1.2,
        "target-endpoint": "outside-to-node-or-label",
      },
    },
    { selector: "edge.labelled, edge.pointed, edge[id ^= 'to-bundle']", style: edgeLabel },
    { selector: "edge[id ^= 'to-bundle']", style: { "line-style": "dashed", "target-arrow-shape": "none" } },
  ];
}

export function createDrawing(container: HTMLElement): Core {
  return cytoscape({
    container,
    style: styleFor(container),
    minZoom: 0.15,
    maxZoom: 2.5,
    autounselectify: true,
    boxSelectionEnabled: false,
  });
}

export function fitToFrame(drawing: Core): void {
  drawing.fit(undefined, PADDING);
  if (drawing.zoom() > 1.1) drawing.zoom(1.1).center();
}

/** Fans new nodes out around a neighbour that is already placed, so that the layout starts from what the eye knows. */
function placeNear(node: NodeSingular, at: number, placed: cytoscape.NodeCollection): void {
  const { x, y } = node.neighborhood().intersection(placed).nodes()[0]?.position() ?? { x: 0, y: 0 };
  const angle = Math.atan2(y, x) + Math.sin(at * 2.4) * 1.5;
  node.position({ x: x + (170 + at) * Math.cos(angle), y: y + (170 + at) * Math.sin(angle) });
}

/** Brings the drawing up to date. It is laid out anew only if nodes were added. */
export function draw(drawing: Core, { nodes, edges }: Picture, currentId?: string): void {
  const all = [...nodes, ...edges];
  const wanted = new Set(all.map(({ id }) => id));
  drawing
    .elements()
    .filter((element) => !wanted.has(element.id()))
    .remove();
  const placed = drawing.nodes();
  for (const { id, ...data } of nodes) drawing.getElementById(id).data(data);
  const added = drawing.add(
    all.filter(({ id }) => drawing.getElementById(id).empty()).map((data) => ({ data: { ...data } })),
  );

  drawing.elements().removeClass("current labelled");
  const current = drawing.getElementById(currentId ?? "").addClass("current");
  [drawing.edges(), current.connectedEdges()].find(({ length }) => length <= MAX_LABELLED)?.addClass("labelled");
  if (added.nodes().empty()) return;

  for (const [at, node] of added.nodes().toArray().entries()) placeNear(node, at, placed);
  const layout: FcoseLayoutOptions = {
    name: "fcose",
    quality: "proof",
    randomize: placed.empty(),
    animate: false,
    fit: false,
    nodeDimensionsIncludeLabels: true,
    idealEdgeLength: Math.min(130, drawing.width() / 5),
    nodeRepulsion: 12_000,
  };
  drawing.layout(layout).run();
  fitToFrame(drawing);
  if (current.nonempty() && drawing.zoom() < LEGIBLE) drawing.zoom(LEGIBLE).center(current);
}
