import { lifecycle } from "@exdate/domain/lifecycle";
import { instance } from "@viz-js/viz";

// The statechart as a picture: one panel for each public state, in the order of time. An arrow to
// another panel ends in that panel's name. Effects are left to the machine's source.

const FONT = 'fontname="Helvetica"';
const FILLS = ["#eef2f7", "#ffffff", "#f4f6f9", "#ffffff"];
const GAP = 10;

const childrenOf = (state) => Object.values(state.states);
const isLeaf = (state) => childrenOf(state).length === 0;
const leavesOf = (state) => (isLeaf(state) ? [state] : childrenOf(state).flatMap(leavesOf));
const isWithin = (state, outer) =>
  state !== undefined && (state === outer || isWithin(state.parent, outer));
const clusterOf = (state) => `"cluster ${state.id}"`;

function transitionsOf(state) {
  return [...[...state.transitions.values()].flat(), ...(state.always ?? [])].map(
    ({ eventType = "", guard, target }) => ({
      label: `${eventType}${guard ? ` [${guard}]` : ""}`.trim(),
      to: target?.at(-1) ?? state,
    }),
  );
}

/** An event that a state takes without being left is written under the state's name. */
function labelOf(state) {
  const name = state.parent === lifecycle.root ? `<b>${state.key}</b>` : state.key;
  const events = transitionsOf(state).filter(({ to }) => isWithin(to, state));
  const lines = events.map(
    ({ label }) => `<font point-size="12" color="#475569">on ${label}</font>`,
  );
  return `<${[name, ...lines].map((line) => `${line}<br align="left"/>`).join("")}>`;
}

function drawState(state, depth) {
  const isRegion = state.parent.type === "parallel";
  const isFirst = !isRegion && childrenOf(state.parent)[0] === state;
  if (isLeaf(state)) return `"${state.id}" [label=${labelOf(state)} penwidth=${isFirst ? 2.5 : 1}]`;
  const style = `style="rounded,filled${isRegion ? ",dashed" : ""}" fillcolor="${FILLS[depth]}"`;
  const inside = childrenOf(state).map((child) => drawState(child, depth + 1));
  return `subgraph ${clusterOf(state)} { label=${labelOf(state)} ${style}\n${inside.join("\n")} }`;
}

function drawArrow(from, to, labels, panel) {
  const label = `label=" ${labels.join("\\n")} "`;
  const tail = leavesOf(from).at(-1);
  if (!isWithin(to, panel)) {
    const exit = `"to ${to.path[0]}"`;
    const node = `${exit} [label="${to.path[0]}" shape=cds style=filled height=0.6 fillcolor="#fef3c7" color="#b45309"]`;
    return `${node}\n"${tail.id}" -> ${exit} [${label} ${isLeaf(from) ? "" : `ltail=${clusterOf(from)}`}]`;
  }
  // An arrow that goes back is laid out as one that goes forward, so that time runs to the right.
  const isBack = leavesOf(panel).indexOf(tail) > leavesOf(panel).indexOf(leavesOf(to)[0]);
  const [left, right] = isBack ? [to, from] : [from, to];
  const ends = [
    !isLeaf(left) && `ltail=${clusterOf(left)}`,
    !isLeaf(right) && `lhead=${clusterOf(right)}`,
  ];
  const look = [label, isBack && "dir=back", ...ends].filter(Boolean).join(" ");
  return `"${leavesOf(left).at(-1).id}" -> "${leavesOf(right)[0].id}" [${look}]`;
}

function drawArrows(state, panel) {
  const leaving = transitionsOf(state).filter(({ to }) => !isWithin(to, state));
  const arrows = [...new Set(leaving.map(({ to }) => to))].map((to) => {
    const labels = leaving.filter((each) => each.to === to).map(({ label }) => label);
    return drawArrow(state, to, labels, panel);
  });
  return [...arrows, ...childrenOf(state).flatMap((child) => drawArrows(child, panel))];
}

function graphOf(panel) {
  const isTall = leavesOf(panel).length > 6;
  return `digraph {
    graph [rankdir=${isTall ? "TB" : "LR"} compound=true nodesep=0.35 ranksep=0.25 labeljust=l fontsize=16 color="#64748b" ${FONT}]
    node [shape=box style="rounded,filled" margin="0.18,0.06" fillcolor="#dbeafe" color="#1e40af" fontsize=15 ${FONT}]
    edge [fontsize=13 color="#334155" arrowsize=0.7 ${FONT}]
    ${drawState(panel, 0)}
    ${drawArrows(panel, panel).join("\n")}
  }`;
}

export async function machinePicture(): Promise<string> {
  const graphviz = await instance();
  let [width, height] = [0, GAP];
  const panels = childrenOf(lifecycle.root).map((panel) => {
    const svg = graphviz.renderString(graphOf(panel), { format: "svg" });
    const [panelWidth, panelHeight] = /width="(\d+)pt" height="(\d+)pt"/
      .exec(svg)
      .slice(1)
      .map(Number);
    const drawing = svg
      .slice(svg.indexOf("<g "), svg.lastIndexOf("</svg>"))
      .replace(/ id="[^"]*"|<!--.*-->\n/g, "");
    const placed = `<g transform="translate(${GAP} ${height})">\n${drawing}</g>`;
    [width, height] = [Math.max(width, panelWidth + 2 * GAP), height + panelHeight + GAP];
    return placed;
  });
  const size = `width="${width}" height="${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}">\n<rect ${size} fill="white"/>\n${panels.join("\n")}\n</svg>\n`;
}
