// A dropped spreadsheet: what was understood of it, corrections, and the file with properties added.

import { question, settings } from "./address.js";
import { $, element, fillNotes, fillSelect, save } from "./dom.js";
import { choices, showRefusal, titleOf } from "./fields.js";
import { ask, channel } from "./server.js";

const PLAIN = ["ambient", "decimal", "delimiter", "encoding", "analyses"];
const FLAGS = ["all_rows", "each_row", "scaled"];
const FURTHER = [...PLAIN, "sheet", "all_rows", "normalize", "basis"];

const added = new Set(["rho", "h", "s", "phase"]);
let about;
let file;
let seen; // the server's answer
let corrections; // only what the user has changed, so that the rest is still detected

const inputs = () => corrections.inputs ?? [...new Set([...(seen?.inputs ?? []), "T", "p"])].slice(0, 2);
const offered = () => about.properties.filter((name) => !inputs().includes(name) && !/^A\d/.test(name));

function parameters() {
  const { inputs: pair, ...others } = corrections;
  const texts = Object.entries(others).map(([name, value]) => [name, typeof value === "object" ? JSON.stringify(value) : value]);
  return { ...question(), name: file.name, inputs: pair ?? "", ...Object.fromEntries(texts) };
}

function correct(changes) {
  Object.assign(corrections, changes);
  inspect();
}

/** Sets one entry of a mapping, or with an empty value removes it. */
function assign(option, key, value) {
  correct({ [option]: Object.fromEntries(Object.entries({ ...corrections[option], [key]: value }).filter(([, x]) => x)) });
}

function swapInput(k, name) {
  const pair = inputs().with(k, name);
  const kept = (mapping = {}) => Object.fromEntries(Object.entries(mapping).filter(([key]) => pair.includes(key)));
  correct({ inputs: pair, columns: kept(corrections.columns), column_units: kept(corrections.column_units) });
}

function assignment(name, k) {
  const taken = seen.columns.find((column) => column.name === name);
  const field = (label, control) => element("label", { class: "field" }, k === 0 && label, control);
  const control = (tag, id, label, onchange) => element(tag, { id: `${id}-${k}`, "aria-label": label, onchange });
  const property = control("select", "input", `Input ${k + 1}`, () => swapInput(k, property.value));
  const column = control("select", "column", `Column of ${titleOf(name)}`, () => assign("columns", name, column.value));
  const unit = control("input", "unit", `Unit of ${titleOf(name)}`, () => assign("column_units", name, unit.value.trim()));
  const names = choices.inputs.filter((x) => x !== "molar_q" && about.pairs.flat().includes(x));
  const headers = seen.headers.map((header, at) => [String(at + 1), `${at + 1}. ${header}`]);
  fillSelect(property, names.map((x) => [x, titleOf(x)]), name);
  fillSelect(column, [["", "Choose…"], ...headers], corrections.columns?.[name] ?? (taken ? String(taken.position + 1) : ""));
  unit.value = corrections.column_units?.[name] ?? taken?.unit ?? "";
  return element("div", { class: "assignment" }, field("Property", property), field("Column", column), field("Unit", unit));
}

function component(header, at) {
  const key = String(at + 1);
  const select = element("select", { id: `component-${key}`, onchange: () => assign("components", key, select.value) });
  const found = seen.components.find(({ position }) => position === at);
  const options = [["", found?.name ?? "Detect"], ["none", "none"], ...seen.substances.map((name) => [name, name])];
  return element("label", { class: "field" }, `${key}. ${header}`, fillSelect(select, options, corrections.components?.[key] ?? ""));
}

function showPreview() {
  const meaning = (at) => {
    const [input, part] = [seen.columns, seen.components].map((all) => all.find(({ position }) => position === at));
    return input ? [titleOf(input.name), input.unit].filter(Boolean).join(", ") : part?.name;
  };
  const style = (at) => (meaning(at) ? "word taken" : "word");
  const headers = seen.headers.map((text, at) => element("th", { scope: "col", class: style(at) }, text, element("small", {}, meaning(at))));
  const rows = seen.rows.map((row) => element("tr", {}, seen.headers.map((_, at) => element("td", { class: style(at) }, row[at]))));
  $("preview").replaceChildren(element("thead", {}, element("tr", {}, headers)), element("tbody", {}, rows));
}

function showAdded() {
  const chip = (name) => {
    const toggle = ({ target }) => (target.ariaPressed = !added.delete(name) && Boolean(added.add(name)));
    return element("button", { "aria-pressed": String(added.has(name)), onclick: toggle }, titleOf(name));
  };
  $("added").replaceChildren(...offered().map(chip));
}

function show(answer) {
  seen = answer?.headers && about ? answer : undefined;
  const problem = seen ? seen.problem : answer;
  showRefusal($("sheet-refusal"), problem);
  fillNotes($("outcome"));
  // A wrong correction must stay within reach, although nothing can be read with it.
  $("corrections").hidden = !seen && !(answer && Object.keys(corrections).length);
  $("results").hidden = !seen;
  $("extend").disabled = Boolean(problem);
  if (problem?.options?.some((name) => FURTHER.includes(name))) $("reading-options").open = true;
  if (!seen) return;
  const focused = document.activeElement.id;
  $("understood").replaceChildren(...inputs().map(assignment));
  const isInput = (at) => seen.columns.some(({ position }) => position === at);
  $("composition").replaceChildren(...seen.headers.flatMap((header, at) => (corrections.each_row && !isInput(at) ? component(header, at) : [])));
  if (focused) $(focused)?.focus();
  fillSelect($("worksheet"), seen.sheets.map((name) => [name, name]), seen.sheet);
  $("worksheet").disabled = seen.sheets.length < 2;
  fillNotes($("sheet-notes"), seen.notes);
  fillNotes($("sheet-warnings"), seen.warnings);
  showPreview();
  showAdded();
}

const askSheet = channel("sheet", show, [$("preview")]);

function inspect() {
  if (file) askSheet(about ? parameters() : null, { body: file, doing: "Reading the file…" });
}

function take(dropped) {
  if (!dropped) return;
  [file, corrections] = [dropped, {}];
  for (const id of PLAIN) $(id).value = "";
  for (const id of FLAGS) $(id).checked = false;
  $("file-name").textContent = file.name;
  $("drop").classList.add("filled");
  if (file.size <= choices.mostBytes) return inspect();
  file = undefined;
  show({ error: choices.tooLarge });
}

async function download() {
  const properties = offered().filter((name) => added.has(name));
  const more = { properties, uncertainty: $("added-uncertainty").checked };
  const answer = await ask("extended", { ...parameters(), ...more }, { body: file, doing: "Computing the rows…" });
  showRefusal($("sheet-refusal"), answer);
  fillNotes($("outcome"), answer.notes);
  if (answer.file) save(answer.file, answer.name);
}

export function start() {
  $("file").onchange = ({ target }) => {
    take(target.files[0]);
    target.value = ""; // so that the same file, saved anew, can be chosen again
  };
  // A file that misses the box would otherwise replace the page.
  for (const type of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      $("drop").classList.toggle("over", type === "dragover");
      if (type !== "drop") return;
      if (settings.view !== "sheet") $("tab-sheet").click();
      take(event.dataTransfer.files[0]);
    });
  }
  for (const id of PLAIN) $(id).onchange = () => correct({ [id]: $(id).value });
  for (const id of FLAGS) $(id).onchange = () => correct({ [id]: $(id).checked, ...(id === "each_row" && { components: {} }) });
  $("worksheet").onchange = () => correct({ sheet: $("worksheet").value, columns: {}, column_units: {}, components: {} });
  $("extend").onclick = download;
}

export function update(fluid) {
  about = fluid;
  inspect();
}
