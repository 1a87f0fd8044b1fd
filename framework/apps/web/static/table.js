// A table along an isotherm, an isobar or the saturation line, with a plot of one column.

import { change, cleared, question, settings } from "./address.js";
import { $, arrowsChoose, capitalised, element, fillNotes, fillSegments, fillSelect, phaseName, save, symbol } from "./dom.js";
import { showQuantity, showRefusal, startQuantity, titleOf, unitOf } from "./fields.js";
import { axis, colour, draw, erase, keepDrawn } from "./plotting.js";
import { ask, channel } from "./server.js";

const LINES = {
  isobar: { label: "Isobar", held: "p", varied: "T" },
  isotherm: { label: "Isotherm", held: "T", varied: "p" },
  saturation: { label: "Saturation", varied: "T" },
};
const SPAN = ["at", "from", "to", "step"];
const ACTIONS = ["copy", "save-csv", "save-xlsx"];

const spans = {}; // what was typed for the lines that are not shown
let table;
let about;

const lines = () => about?.lines ?? Object.keys(LINES);
const along = () => (lines().includes(settings.along) ? settings.along : "isobar");
/** What can be held besides, for a substance that takes three inputs. */
const further = () => about?.inputs.flatMap((names) => (names.includes("T") && names.includes("p") ? names.filter((x) => x !== "T" && x !== "p") : [])) ?? [];
const holding = () => (further().includes(settings.holding) ? settings.holding : (further()[0] ?? settings.holding));
/** What the state view has for the quantity that is held. It counts until the table has a value of its own. */
const inherited = () => settings[quantityOf("at")];
const parameters = () => ({
  ...(inherited() && { at: inherited() }),
  ...question(...SPAN, "uncertainty", "extrapolate"),
  ...(further().length && { holding: holding(), held: settings.held ?? "" }),
  along: along(),
});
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
  const names = [...new Set(table.columns.slice(1).map(({ name }) => name))].filter((x) => x !== "phase" && x !== quantityOf("at") && x !== holding());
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

function showRows(columns, remarks) {
  const heading = ({ name, title, side, unit, ...rest }) =>
    element(
      "th",
      { scope: "col", title: [title, phaseName(side)].filter(Boolean).join(", "), class: name === "phase" && "word" },
      rest.symbol ? symbol(rest.symbol) : title,
      side && ` ${phaseName(side)}`,
      element("small", {}, unit),
    );
  const cell = ({ name, texts, spreads }, k, first) =>
    name === "phase"
      ? element("td", { class: "word" }, phaseName(texts[k]))
      : element(
          "td",
          { title: !texts[k] && remarks[k].reason },
          first && remarks[k].mark && element("b", { class: "mark" }, `${remarks[k].mark} `),
          texts[k].replace(/^-/, "−"),
          spreads?.[k] && element("small", {}, ` ± ${spreads[k]}`),
        );
  const rows = remarks.map(({ mark, boundary }, k) =>
    element("tr", { class: mark ? "marked" : boundary && "boundary" }, columns.map((c, at) => cell(c, k, !at))),
  );
  $("rows").replaceChildren(element("thead", {}, element("tr", {}, columns.map(heading))), element("tbody", {}, rows));
}

function show(answer) {
  table = answer?.error ? undefined : answer;
  showRefusal($("table-refusal"), answer);
  $("held").ariaInvalid = answer?.field === "held";
  for (const field of SPAN) {
    $(field).ariaInvalid = answer?.field === field;
    $(field).placeholder = table?.usual[field] ?? "";
  }
  if (inherited()) $("at").placeholder = inherited().replace(` ${unitOf(quantityOf("at"))}`, "");
  for (const id of ACTIONS) $(id).disabled = !table;
  const held = table && quantityOf("at") && column(quantityOf("at"));
  $("table-title").textContent = held ? `${LINES[along()].label} at ${held.texts[0]} ${held.unit}` : capitalised(along());
  // The phase stands beside what varies, where it is in sight.
  const [first, ...others] = table?.columns.filter((c) => c !== held) ?? [];
  showRows(first ? [first, ...others.sort((a, b) => (b.name === "phase") - (a.name === "phase"))] : [], table?.rows ?? []);
  fillNotes($("table-gaps"), table?.gaps);
  $("table-gaps").append(...(table?.buttons ?? []).map(({ label, set }) => element("button", { onclick: () => change(set) }, label)));
  fillNotes($("table-notes"), table?.notes);
  redraw();
}

const askTable = channel("table", show, [$("rows"), $("curve")]);

/** For the present settings, even if the rows that are shown are still those of earlier ones. */
async function fetched(format) {
  const answer = await ask("table", { ...parameters(), format }, { doing: "Writing the table…" });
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
  for (const field of SPAN) startQuantity($(field), () => quantityOf(field), "table-refusal");
  startQuantity($("held"), holding, "table-refusal");
  $("holding").onchange = (event) => change({ holding: event.target.value, held: "" });
  for (const id of ["uncertainty", "extrapolate"]) $(id).onchange = (event) => change({ [id]: event.target.checked && "1" });
  $("plotted").onchange = (event) => {
    change({ plot: event.target.value });
    redraw();
  };
  $("copy").onclick = copy;
  $("save-csv").onclick = () => download("csv");
  $("save-xlsx").onclick = () => download("xlsx");
}

function follow(line) {
  spans[along()] = Object.fromEntries(SPAN.map((field) => [field, settings[field]]));
  change({ ...cleared(SPAN), ...spans[line], along: line });
}

export function showFields() {
  fillSegments($("along"), lines().map((name) => [name, LINES[name].label]), along(), follow);
  $("held-field").hidden = !further().length;
  fillSelect($("holding"), further().map((name) => [name, titleOf(name)]), holding());
  showQuantity($("held"), holding(), settings.held);
  $("at-field").hidden = !quantityOf("at");
  $("at-label").textContent = quantityOf("at") ? titleOf(quantityOf("at")) : "";
  for (const field of SPAN) showQuantity($(field), quantityOf(field), settings[field]);
  for (const id of ["uncertainty", "extrapolate"]) $(id).checked = Boolean(settings[id]);
}

export function update(fluid) {
  about = fluid;
  showFields();
  askTable(about ? parameters() : null, { doing: "Computing the table…" });
}
