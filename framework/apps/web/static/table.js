// A table along an isotherm, an isobar or the saturation line, with a plot of one column.

import { change, cleared, question, settings } from "./address.js";
import { $, arrowsChoose, capitalised, element, fillNotes, fillSegments, fillSelect, phaseName, save, symbol } from "./dom.js";
import { showQuantity, showRefusal, titleOf, typedIn, unitOf, withUnit } from "./fields.js";
import { axis, colour, draw, erase, keepDrawn } from "./plotting.js";
import { ask, channel } from "./server.js";

const LINES = {
  isobar: { label: "Isobar", held: "p", varied: "T" },
  isotherm: { label: "Isotherm", held: "T", varied: "p" },
  saturation: { label: "Saturation", varied: "T" },
};
const SPAN = ["at", "from", "to", "step"];
const ACTIONS = ["copy", "save-csv", "save-xlsx"];

let table;
let asked;

const along = () => (Object.hasOwn(LINES, settings.along) ? settings.along : "isobar");
const quantityOf = (field) => LINES[along()][field === "at" ? "held" : "varied"];
const column = (name) => table.columns.find((candidate) => candidate.name === name);

/** One curve, or one for each saturated side. */
function curves(name) {
  const x = table.columns[0].values;
  if (along() !== "saturation" || !column("q")) {
    return table.columns.filter((c) => c.name === name).map(({ side, values }) => ({ name: phaseName(side), x, y: values }));
  }
  return ["bubble line", "dew line"].map((label, q) => {
    const own = (_, k) => column("q").values[k] === q;
    return { name: label, x: x.filter(own), y: column(name).values.filter(own) };
  });
}

function redraw() {
  if (!table) return erase($("curve"));
  const names = [...new Set(table.columns.slice(1).map(({ name }) => name))].filter((x) => x !== "phase" && x !== quantityOf("at"));
  const name = [settings.plot, along() === "saturation" ? "p" : "rho", names[0]].find((x) => names.includes(x));
  fillSelect($("plotted"), names.map((x) => [x, titleOf(x)]), name);
  const varied = table.columns[0].name;
  const traces = curves(name).map((curve, k) => ({
    ...curve,
    mode: curve.x.length > 80 ? "lines" : "lines+markers",
    line: { color: colour(k ? "marker" : "accent"), width: 1.8 },
    marker: { size: 5 },
    hovertemplate: `%{y:.6~g} ${unitOf(name)} at %{x:.6~g} ${unitOf(varied)}<extra></extra>`,
  }));
  const legend = { orientation: "h", x: 1, xanchor: "right", y: 1, yanchor: "bottom" };
  draw($("curve"), traces, { xaxis: axis(varied), yaxis: axis(name, { automargin: true }), showlegend: traces.length > 1, legend });
}

function showRows(columns) {
  const heading = ({ name, title, side, unit, ...rest }) =>
    element(
      "th",
      { scope: "col", title: [title, phaseName(side)].filter(Boolean).join(", "), class: name === "phase" && "word" },
      rest.symbol ? symbol(rest.symbol) : title,
      side && ` ${phaseName(side)}`,
      element("small", {}, unit),
    );
  const cell = ({ name, texts, spreads }, k) =>
    name === "phase"
      ? element("td", { class: "word" }, phaseName(texts[k]))
      : element("td", {}, texts[k].replace(/^-/, "−"), spreads?.[k] && element("small", {}, ` ± ${spreads[k]}`));
  const rows = (columns[0]?.texts ?? []).map((_, k) => element("tr", {}, columns.map((c) => cell(c, k))));
  $("rows").replaceChildren(element("thead", {}, element("tr", {}, columns.map(heading))), element("tbody", {}, rows));
}

function show(answer, parameters) {
  [table, asked] = [answer?.error ? undefined : answer, parameters];
  showRefusal($("table-refusal"), answer);
  for (const field of SPAN) {
    $(field).ariaInvalid = answer?.field === field;
    if (table) $(field).placeholder = table.usual[field] ?? "";
  }
  for (const id of ACTIONS) $(id).disabled = !table;
  const held = table && quantityOf("at") && column(quantityOf("at"));
  $("table-title").textContent = held ? `${LINES[along()].label} at ${held.texts[0]} ${held.unit}` : capitalised(along());
  showRows(table?.columns.filter((c) => c !== held) ?? []);
  fillNotes($("table-notes"), table?.notes);
  redraw();
}

const askTable = channel("table", show, [$("rows"), $("curve")]);

async function fetched(format) {
  const answer = await ask("table", { ...asked, format }, { doing: "Writing the table…" });
  showRefusal($("table-refusal"), answer);
  return answer;
}

async function download(format) {
  const { file, name } = await fetched(format);
  if (file) save(file, name);
}

async function copy() {
  const { file } = await fetched("tsv");
  if (!file) return;
  try {
    await navigator.clipboard.writeText(await file.text());
    $("copy").textContent = "Copied";
    setTimeout(() => ($("copy").textContent = "Copy"), 1500);
  } catch {
    showRefusal($("table-refusal"), { error: "The browser does not allow copying here. Download the table instead." });
  }
}

export function start() {
  arrowsChoose($("along"));
  keepDrawn($("curve"), redraw);
  for (const field of SPAN) {
    if (field in settings) settings[field] = withUnit(settings[field], unitOf(quantityOf(field), "si"));
    $(field).oninput = () => change({ [field]: typedIn($(field), quantityOf(field)) });
    $(field).setAttribute("aria-describedby", "table-refusal");
  }
  $("uncertainty").onchange = (event) => change({ uncertainty: event.target.checked && "1" });
  $("plotted").onchange = (event) => {
    change({ plot: event.target.value });
    redraw();
  };
  $("copy").onclick = copy;
  $("save-csv").onclick = () => download("csv");
  $("save-xlsx").onclick = () => download("xlsx");
}

export function update(about) {
  const options = Object.entries(LINES).map(([name, { label }]) => [name, label]);
  fillSegments($("along"), options, along(), (line) => change({ ...cleared(SPAN), along: line }));
  $("at-field").hidden = !quantityOf("at");
  $("at-label").textContent = quantityOf("at") ? titleOf(quantityOf("at")) : "";
  for (const field of SPAN) showQuantity($(field), quantityOf(field), settings[field]);
  $("uncertainty").checked = Boolean(settings.uncertainty);
  askTable(about ? { ...question(...SPAN, "uncertainty"), along: along() } : null, { doing: "Computing the table…" });
}
