// The diagram beside the state: its lines, the state's mark, zoom, and the values under the pointer.

import { change, question, settings } from "./address.js";
import { $, arrowsChoose, capitalised, element, fillSegments, phaseName, symbol } from "./dom.js";
import { choices, showRefusal, unitOf, withUnit } from "./fields.js";
import { labelled } from "./labels.js";
import { MARGIN, axis, colour, draw, erase, keepDrawn, logarithmic } from "./plotting.js";
import { channel } from "./server.js";

const MARKS = { cricondenbar: "triangle-up", cricondentherm: "triangle-right" };
let level = {}; // the input that a diagram of a substance with three holds fixed
const BOUNDARIES = { "dew line": { colour: "accent" }, melting: { dash: "dash" } };
const KEY_STEP = 0.02; // of the plot's size
const REACH = 0.7; // of an axis's span: how far it is stretched to take in the state

const box = $("diagram");
let chart; // the server's answer
let values; // of the state, in the units of the axes
let zoomed; // the ranges that the user chose; like all ranges here, in decades on a logarithmic axis
let held; // the ranges in which a state was picked
let cursor; // the keyboard's, as shares of the plot's width and height
let pick;

const scaled = (k, value) => (value == null ? NaN : k && chart.logarithmic ? Math.log10(value) : value);
const marked = () => chart.axes.map((name, k) => scaled(k, values?.[name]));
const area = () => [box.offsetWidth - MARGIN.l - MARGIN.r, box.offsetHeight - MARGIN.t - MARGIN.b];

/** Wide enough for the state, if that is within this reach. One that is far away would flatten the dome. */
function widened(reach) {
  return chart.limits.map((limits, k) => {
    const [low, high] = limits.map((limit) => scaled(k, limit));
    const [at, margin] = [marked()[k], 0.05 * (high - low)];
    if (Math.max(low - at, at - high) > reach * (high - low)) return [low, high];
    return [at < low ? at - margin : low, at > high ? at + margin : high];
  });
}

const ranges = () => zoomed ?? held ?? widened(REACH);

function pickAt(place) {
  held = ranges();
  pick(inputsAt(place));
}

/** The axes follow the state again. */
export function release() {
  held = undefined;
}

const shares = (point, spans = ranges()) => point.map((at, k) => (at - spans[k][0]) / (spans[k][1] - spans[k][0]));

function traces() {
  const joined = (lines, k) => lines.flatMap((line) => [...line[k], null]);
  const line = (x, y, style) => ({ x, y, mode: "lines", line: { simplify: false, ...style } });
  const dot = (x, y, marker, name) => ({ x, y, name, mode: "markers", marker, cliponaxis: true });
  const families = [...Map.groupBy(chart.isolines, ({ name }) => name)];
  const [x, y] = chart.axes.map((name) => [values?.[name]]);
  return [
    { ...line(chart.dome.x, chart.dome.y, { width: 0 }), fill: "toself", fillcolor: colour("dome") },
    ...families.map(([name, lines]) => ({
      ...line(joined(lines, "x"), joined(lines, "y"), { color: colour(`iso-${name}`), width: 1, dash: name === "q" ? "2px,3px" : "solid" }),
      opacity: 0.7,
    })),
    ...chart.boundaries.map(({ name, x, y }) =>
      line(x, y, { color: colour(BOUNDARIES[name]?.colour ?? "ink"), width: 2, dash: BOUNDARIES[name]?.dash }),
    ),
    ...chart.marks.map(({ name, x, y }) =>
      dot(x, y, { symbol: MARKS[name], size: 8, color: colour("card"), line: { color: colour("ink"), width: 1.5 } }, name),
    ),
    dot(x, y, { size: 26, color: colour("marker"), opacity: 0.22 }),
    dot(x, y, { size: 12, color: colour("marker"), line: { color: colour("card"), width: 2 } }, "state"),
  ];
}

function annotations(spans) {
  const [width, height] = area();
  const pixel = (point) => {
    const [across, up] = shares(point, spans);
    return [across * width, (1 - up) * height];
  };
  const pixels = (line) => line.x.map((x, k) => pixel([scaled(0, x), scaled(1, line.y[k])]));
  const note = (x, y, text, ink, more) => ({
    ...{ xref: "paper", yref: "paper", x: x / width, y: 1 - y / height, xanchor: "center", yanchor: "middle", showarrow: false },
    ...{ text, font: { size: 11, color: colour(ink) }, borderpad: 0, ...more },
  });
  const marks = chart.marks
    .map((mark) => [mark.name, ...pixels(mark)[0]])
    .filter(([, x, y]) => x > 0 && x < width && y > 0 && y < height)
    .map(([name, x, y]) => ({ name, x: name === "cricondentherm" ? x + 48 : name === "cricondenbar" ? x : x - 40, y: y - 15 }));
  // Where the marks crowd, as they do on a narrow envelope, the first speaks for all.
  const named = marks.filter((a, k) => marks.slice(0, k).every((b) => Math.abs(a.x - b.x) > 78 || Math.abs(a.y - b.y) > 14));
  const taken = named.flatMap(({ x, y }) => [{ x: x - 20, y }, { x: x + 20, y }]);
  return [
    ...labelled(chart, pixels, width, height, taken).map(({ x, y, angle, line }) =>
      note(x, y, String(line.value).replace("-", "−"), `iso-${line.name}`, { textangle: angle, bgcolor: colour(line.name === "q" ? "dome" : "card") }),
    ),
    ...named.map(({ name, x, y }) => note(x, y, name, "ink", { bgcolor: colour("card") })),
  ];
}

async function redraw() {
  $("show-state").hidden = !chart || !shares(marked()).some((share) => share < 0 || share > 1);
  if (!chart) return erase(box);
  const spans = ranges();
  const layout = {
    xaxis: axis(chart.axes[0], { range: [...spans[0]] }),
    yaxis: axis(chart.axes[1], chart.logarithmic ? logarithmic(spans[1]) : { type: "linear", range: [...spans[1]] }),
    annotations: annotations(spans),
    hovermode: false,
  };
  await draw(box, traces(), layout, { scrollZoom: true, doubleClick: false, showAxisDragHandles: false });
  box.removeAllListeners?.("plotly_relayout");
  box.on?.("plotly_relayout", () => zoom([box.layout.xaxis.range, box.layout.yaxis.range].map((range) => [...range])));
}

function zoom(spans) {
  [zoomed, held] = [spans, undefined];
  redraw();
}

/** About the keyboard's cursor, or else the state if it is in sight, or else the middle. */
function zoomBy(factor) {
  if (!chart) return;
  const wanted = cursor ?? shares(marked());
  const centre = wanted.every((share) => share >= 0 && share <= 1) ? wanted : [0.5, 0.5];
  zoom(ranges().map(([low, high], k) => [low, high].map((end) => end + (low + centre[k] * (high - low) - end) * (1 - factor))));
}

/** The inputs at a place in the plot, with no more digits than a pixel is worth. */
function inputsAt(place) {
  const entries = ranges().map(([low, high], k) => {
    const unscaled = (at) => (k && chart.logarithmic ? 10 ** at : at);
    const [value, next] = [0, 1 / area()[k]].map((more) => unscaled(low + (place[k] + more) * (high - low)));
    const step = 10 ** Math.floor(Math.log10(Math.abs(next - value)));
    return [chart.axes[k], withUnit(String(Number((Math.round(value / step) * step).toPrecision(12))), unitOf(chart.axes[k]))];
  });
  return { ...level, ...Object.fromEntries(entries) };
}

function placeOf(event) {
  const [{ left, top }, [width, height]] = [box.getBoundingClientRect(), area()];
  const place = [(event.clientX - left - MARGIN.l) / width, 1 - (event.clientY - top - MARGIN.t) / height];
  return chart && place.every((share) => share >= 0 && share <= 1) ? place : undefined;
}

const askPointed = channel("pointed", (answer) => {
  const parts = Object.entries(answer?.values ?? {}).map(([name, text]) =>
    element("span", {}, symbol(choices.quantities[name].symbol), ` ${text} ${unitOf(name)}`),
  );
  const words = answer && (answer.error ?? element("strong", {}, capitalised(phaseName(answer.phase))));
  $("pointed").replaceChildren(...(answer ? [words, ...parts] : []));
});

function point(place) {
  askPointed(place ? { ...question(), ...inputsAt(place) } : null, { doing: "Compiling the diagram’s inputs, once only…" });
}

function moveCursor(place) {
  cursor = place?.map((share) => Math.min(1, Math.max(0, share)));
  $("cursor").hidden = !cursor;
  if (cursor) {
    $("cursor").style.left = `${MARGIN.l + cursor[0] * area()[0]}px`;
    $("cursor").style.top = `${MARGIN.t + (1 - cursor[1]) * area()[1]}px`;
  }
  point(cursor);
}

function onKey(event) {
  if (!chart || event.ctrlKey || event.metaKey || event.altKey) return;
  const step = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
  const from = cursor ?? shares(marked()).map((share) => (share >= 0 ? share : 0.5));
  if (step) moveCursor(from.map((share, k) => share + step[k] * KEY_STEP * (event.shiftKey ? 0.1 : 1)));
  else if (event.key === "Enter" && cursor) pickAt(cursor);
  else if (["+", "=", "-"].includes(event.key)) zoomBy(event.key === "-" ? 2 : 0.5);
  else if (event.key === "0") zoom();
  else return;
  event.preventDefault();
}

function showLegend() {
  const entry = (ink, dash, ...words) => {
    const made = element("span", {}, ...words);
    made.style.cssText = `--colour: var(--${ink}); --dash: ${dash}`;
    return made;
  };
  const boundaries = (chart?.boundaries ?? []).map(({ name }) =>
    entry(BOUNDARIES[name]?.colour ?? "ink", BOUNDARIES[name]?.dash ? "dashed" : "solid", name),
  );
  const families = [...new Set(chart?.isolines.map(({ name }) => name))].map((name) =>
    entry(`iso-${name}`, name === "q" ? "dotted" : "solid", symbol(choices.quantities[name].symbol), unitOf(name) && `, ${unitOf(name)}`),
  );
  $("legend").replaceChildren(...boundaries, ...families);
}

const askChart = channel(
  "diagram",
  (answer) => {
    chart = answer && !answer.error ? answer : undefined;
    showRefusal($("diagram-refusal"), answer);
    showLegend();
    moveCursor();
    zoom();
  },
  [box],
);

/** `onPick` gets the two inputs of a place that was clicked. */
export function start(onPick) {
  pick = onPick;
  arrowsChoose($("kinds"));
  keepDrawn(box, redraw);
  $("zoom-in").onclick = () => zoomBy(0.5);
  $("zoom-out").onclick = () => zoomBy(2);
  $("show-state").onclick = () => zoom(widened(Infinity));
  $("zoom-reset").onclick = () => zoom();
  box.addEventListener("pointermove", (event) => point(placeOf(event)));
  box.addEventListener("pointerleave", () => point());
  box.addEventListener("click", (event) => placeOf(event) && pickAt(placeOf(event)));
  $("diagram-frame").addEventListener("keydown", onKey);
  $("diagram-frame").addEventListener("blur", () => moveCursor());
}

export function update(about) {
  const kinds = about?.diagrams ?? [];
  const [kind] = kinds.find(([name]) => name === settings.diagram) ?? kinds[0] ?? [];
  $("diagram-card").hidden = Boolean(about) && !kind;
  fillSegments($("kinds"), kinds, kind, (diagram) => change({ diagram }));
  level = kind === "psychrometric" ? { p: settings.p || "1 atm" } : {};
  askChart(kind ? { ...question(), ...level, kind } : null, { doing: "Drawing the diagram…" });
}

export function mark(stateValues) {
  values = stateValues;
  redraw();
}
