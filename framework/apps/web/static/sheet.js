// A dropped spreadsheet: what was understood of it, corrections, and the file with properties added.

import { question, settings } from "./address.js";
import { $, element, fillNotes, fillSelect, save } from "./dom.js";
import { choices, showRefusal, titleOf, typedIn, unitOf } from "./fields.js";
import { METERING } from "./gas.js";
import { ask, channel } from "./server.js";
import { showSources } from "./substance.js";
import { opened } from "./upload.js";

const PLAIN = ["ambient", "decimal", "delimiter", "encoding", "analyses"];
const FLAGS = ["all_rows", "each_row", "scaled"];
const FURTHER = [...PLAIN, "sheet", "all_rows", "normalize", "basis"];

const added = new Set(["rho", "h", "s", "phase"]);
const SHARED = "shared"; // the choice of several components for one column
const FIXED = "fixed"; // the choice of one value for all rows, in place of a column
let fluid; // what the page's fluid offers
let about; // the same; or what the mixture model offers, if each row has its analysis
let file;
let seen; // the server's answer
let corrections = {}; // only what the user has changed, so that the rest is still detected
let headersBefore; // those of the file's earlier version, for which the corrections were made
let onShown;
let latest; // the file that is being opened

function inputs() {
  const found = corrections.inputs ?? seen?.inputs ?? [];
  const fitting = about.inputs.find((names) => found.every((name) => names.includes(name)));
  return corrections.inputs ?? fitting ?? found;
}

const offered = () => about.properties.filter((name) => !inputs().includes(name) && !/^A\d/.test(name));

function parameters() {
  const { inputs: pair, ...others } = corrections;
  const texts = Object.entries(others).map(([name, value]) => [name, typeof value === "object" ? JSON.stringify(value) : value]);
  const model = corrections.each_row && { model: $("row-model").value };
  return { ...question(), ...model, name: file.name, inputs: pair ?? "", ...Object.fromEntries(texts) };
}

function correct(changes) {
  Object.assign(corrections, changes);
  inspect();
}

/** A mapping with one entry set, or with an empty value removed. */
const edited = (option, key, value) => ({
  [option]: Object.fromEntries(Object.entries({ ...corrections[option], [key]: value }).filter(([, x]) => x)),
});

const assign = (option, key, value) => correct(edited(option, key, value));

/** The columns that are shown only as a suggestion, by property. */
function suggested() {
  if (!seen.problem?.options.includes("columns")) return {};
  const open = seen.columns.filter(({ name }) => !corrections.columns?.[name]);
  return Object.fromEntries(open.map(({ name, position }) => [name, String(position + 1)]));
}

/** A unit that was typed for one column does not hold for another. */
function chooseColumn(name, number) {
  const before = seen.columns.find((column) => column.name === name);
  const same = before && String(before.position + 1) === number;
  correct({ ...edited("fixed", name, ""), ...edited("columns", name, number), ...(same ? {} : edited("column_units", name, "")) });
}

function swapInput(k, name) {
  const pair = inputs().with(k, name);
  const kept = (mapping = {}) => Object.fromEntries(Object.entries(mapping).filter(([key]) => pair.includes(key)));
  correct({ inputs: pair, columns: kept(corrections.columns), column_units: kept(corrections.column_units), fixed: kept(corrections.fixed) });
}

function assignment(name, k) {
  const taken = seen.columns.find((column) => column.name === name);
  const field = (label, control) => element("label", { class: "field" }, k === 0 && label, control);
  const control = (tag, id, label, onchange) => element(tag, { id: `${id}-${k}`, "aria-label": label, onchange });
  const property = control("select", "input", `Input ${k + 1}`, () => swapInput(k, property.value));
  const column = control("select", "column", `Column of ${titleOf(name)}`, () => {
    if (column.value !== FIXED) return chooseColumn(name, column.value);
    showAsValue("");
    unit.focus();
  });
  const unit = control("input", "unit", `Unit of ${titleOf(name)}`, () => {
    if (column.value !== FIXED) return assign("column_units", name, unit.value.trim());
    correct({ ...edited("columns", name, ""), ...edited("column_units", name, ""), ...edited("fixed", name, typedIn(unit, name)) });
  });
  const showAsValue = (value) => Object.assign(unit, { value, placeholder: unitOf(name), ariaLabel: `${titleOf(name)} of all rows` });
  const names = choices.inputs.filter((x) => x !== "molar_q" && about.inputs.flat().includes(x));
  const headers = seen.headers.map((header, at) => [String(at + 1), `${at + 1}. ${header}`]);
  fillSelect(property, names.map((x) => [x, titleOf(x)]), name);
  const guess = suggested()[name];
  const chosen = corrections.columns?.[name] ?? (taken && !guess ? String(taken.position + 1) : "");
  fillSelect(column, [["", guess ? `${headers[guess - 1][1]}?` : "Choose…"], ...headers, [FIXED, "The same in all rows…"]], corrections.fixed?.[name] ? FIXED : chosen);
  unit.value = corrections.column_units?.[name] ?? taken?.unit ?? "";
  if (corrections.fixed?.[name]) showAsValue(corrections.fixed[name]);
  return element("div", { class: "assignment" }, field("Property", property), field("Column", column), field("Unit, or value", unit));
}

function component(header, at) {
  const key = String(at + 1);
  const given = corrections.components?.[key] ?? "";
  const isShared = Boolean(given) && given !== "none" && !seen.substances.includes(given);
  const shares = element("input", {
    ...{ id: `shares-${key}`, "aria-label": `Shares of ${header}`, placeholder: "name:0.6,name:0.4" },
    ...{ value: isShared && given, hidden: !isShared && "", onchange: () => assign("components", key, shares.value.trim()) },
  });
  const choose = () => {
    shares.hidden = select.value !== SHARED;
    if (shares.hidden) assign("components", key, select.value);
    else shares.focus();
  };
  const select = element("select", { id: `component-${key}`, onchange: choose });
  const found = seen.components.find(({ position }) => position === at);
  const options = [["", found?.name ?? "Detect"], ["none", "none"], [SHARED, "Share out…"], ...seen.substances.map((name) => [name, name])];
  fillSelect(select, options, isShared ? SHARED : given);
  return element("div", { class: "column-of-analysis" }, element("label", { class: "field" }, `${key}. ${header}`, select), shares);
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

function showOutcome({ done, warnings = [] } = {}) {
  fillNotes($("outcome"), done ? [done, ...warnings] : []);
  $("outcome").classList.toggle("caution", warnings.length > 0);
  if (done) $("outcome").scrollIntoView({ block: "nearest" });
}

function show(answer) {
  about = answer?.analysed || fluid;
  seen = answer?.headers && about ? answer : undefined;
  const moved = headersBefore && String(seen?.headers) !== headersBefore;
  headersBefore = undefined;
  if (moved && Object.keys(corrections).length) return startOver(), inspect();
  onShown?.();
  if (settings.view === "sheet") showSources(seen?.analysed);
  const problem = seen ? seen.problem : answer;
  showRefusal($("sheet-refusal"), problem);
  showOutcome();
  // A wrong correction must stay within reach, although nothing can be read with it.
  $("corrections").hidden = !seen && !(answer && Object.keys(corrections).length);
  $("results").hidden = !seen;
  $("extend").disabled = Boolean(problem);
  if (problem?.options?.some((name) => FURTHER.includes(name))) $("reading-options").open = true;
  if (!seen) return;
  $("confirm").hidden = !Object.keys(suggested()).length;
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
  askSheet(file && (fluid || corrections.each_row) ? parameters() : null, { body: file?.bytes, doing: "Reading the file…" });
}

function startOver() {
  corrections = {};
  for (const id of PLAIN) $(id).value = "";
  for (const id of FLAGS) $(id).checked = false;
}

/** A new version of the same file keeps the corrections, if it keeps its headers. */
async function take(dropped, handle) {
  if (!dropped) return;
  if (dropped.name === file?.name && seen) headersBefore = String(seen.headers);
  else startOver();
  const opening = (latest = opened(dropped, handle));
  file = undefined;
  $("file-name").textContent = dropped.name;
  $("drop").classList.add("filled");
  $("results").hidden = $("corrections").hidden = true;
  showOutcome();
  const found = await opening;
  if (opening !== latest) return;
  if (!found.error) file = found;
  inspect();
  if (found.error) setTimeout(() => showRefusal($("sheet-refusal"), found));
}

async function download() {
  const mine = file;
  const saved = await mine.savedAgain();
  if (mine !== file) return;
  if (saved && !saved.file) {
    const error = `${file.name} has changed since it was read, and the browser reads it only if you choose it again. Your corrections are kept.`;
    return showRefusal($("sheet-refusal"), { error, buttons: [{ label: "Choose it again" }] }, null, () => $("file").click());
  }
  if (saved) {
    const shown = new Promise((resolve) => (onShown = resolve));
    await take(saved.file, saved.handle);
    await shown;
    if (file?.name !== mine.name || !seen || seen.problem) return;
  }
  const [sent, properties] = [file, offered().filter((name) => added.has(name))];
  const metered = $("added-gas").checked && properties.push("gas") && question(...METERING);
  const more = { ...metered, properties, uncertainty: $("added-uncertainty").checked, extrapolate: $("added-extrapolate").checked };
  const answer = await ask("extended", { ...parameters(), ...more }, { body: file.bytes, doing: "Computing the rows…" });
  if (sent !== file) return;
  showRefusal($("sheet-refusal"), answer);
  showOutcome(answer.notes);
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
      take(event.dataTransfer.files[0], event.dataTransfer.items[0]?.getAsFileSystemHandle?.().catch(() => null));
    });
  }
  for (const id of PLAIN) $(id).onchange = () => correct({ [id]: $(id).value });
  for (const id of FLAGS) $(id).onchange = () => correct({ [id]: $(id).checked, ...(id === "each_row" && { components: {} }) });
  $("worksheet").onchange = () => correct({ sheet: $("worksheet").value, columns: {}, column_units: {}, components: {} });
  $("row-model").append(...choices.models.map((name) => new Option(name)));
  $("row-model").onchange = () => correct({ components: {} });
  $("confirm").onclick = () => correct({ columns: { ...corrections.columns, ...suggested() } });
  $("extend").onclick = download;
}

export function update(described) {
  fluid = described;
  showSources(seen?.analysed);
  if (file) inspect();
}
