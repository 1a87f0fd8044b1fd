// A composed gas: its calorific values, volume conversion and dew points, with their uncertainties.

import { change, isComposition, question, settings } from "./address.js";
import { $, capitalised, element, fillNotes, save } from "./dom.js";
import { showQuantity, showRefusal, startQuantity } from "./fields.js";
import { ask, channel } from "./server.js";

const QUANTITIES = ["line_T", "line_p", "metering_p"];
const CHOSEN = ["combustion_T", "metering_T"];
const PLAIN = [...CHOSEN, "spreads", "condensing"];
const SOURCES = ["From T", "From p", "Composition", "Method"];

/** The settings that a spreadsheet's columns share. */
export const METERING = [...CHOSEN, "metering_p", "spreads"];

const parameters = () => question(...QUANTITIES, ...METERING, "condensing");

function section({ title, rows, notes }) {
  const sources = rows.some((row) => row.budget.length) ? SOURCES : [];
  const heads = [title, "", "", "", ...sources].map((text) => element("th", { scope: "col" }, text));
  const line = (row) =>
    element(
      "tr",
      { "data-name": row.name },
      element("th", { scope: "row" }, capitalised(row.title)),
      element("td", { class: "value" }, row.value.replace(/^-/, "−")),
      [row.spread, row.unit, ...row.budget].map((text) => element("td", { class: "spread" }, text)),
    );
  const table = element("table", { class: "data" }, element("thead", {}, element("tr", {}, heads)), element("tbody", {}, rows.map(line)));
  return [
    element("div", { class: "scroll", tabindex: 0, role: "region", "aria-label": title }, table),
    element("div", { class: "notes" }, notes.map((note) => element("p", {}, note))),
  ];
}

function show(answer) {
  showRefusal($("gas-refusal"), answer);
  for (const id of [...QUANTITIES, "spreads"]) $(id).ariaInvalid = answer?.field === id;
  $("gas-results").hidden = !answer?.sections;
  $("gas-sections").replaceChildren(...(answer?.sections ?? []).flatMap(section));
  fillNotes($("gas-cautions"), answer?.cautions);
  fillNotes($("gas-legend"), answer?.legend && [answer.legend]);
}

const askFigures = channel("gas", show, [$("gas-sections")]);

async function download() {
  const answer = await ask("gas-report", parameters(), { doing: "Tracing the envelope…" });
  showRefusal($("gas-refusal"), answer);
  if (answer.file) save(answer.file, answer.name);
}

export function start() {
  for (const id of QUANTITIES) startQuantity($(id), () => id.at(-1), "gas-refusal");
  for (const id of PLAIN) $(id).onchange = () => change({ [id]: $(id).value.trim() });
  $("gas-report").onclick = download;
}

export function showFields() {
  for (const id of QUANTITIES) showQuantity($(id), id.at(-1), settings[id]);
  for (const id of PLAIN) if (document.activeElement !== $(id)) $(id).value = settings[id] ?? "";
}

/** The standard has components that no equation has, so fractions are asked about even if the fluid was refused. */
export function update(about) {
  const isGas = isComposition(settings.fluid) || Boolean(about?.mixed);
  $("no-gas").hidden = isGas;
  $("gas-conditions").hidden = !isGas;
  showFields();
  askFigures(isGas ? parameters() : null, { doing: "Computing the gas…" });
}
