// The first view: two inputs, and the state that they fix.

import { change, cleared, question, settings } from "./address.js";
import * as diagram from "./diagram.js";
import { $, capitalised, element, fillNotes, fillSelect, phaseName, symbol } from "./dom.js";
import { choices, showQuantity, showRefusal, titleOf, typedIn, unitOf, withUnit } from "./fields.js";
import { channel } from "./server.js";

const FIELDS = ["first", "second", "third"];
const OVERRIDES = ["extrapolate", "phase", "branch"];
const BLANK = ["T", "p", "rho", "h", "s", "u", "cv", "cp", "w"]; // until there has been a state
const FIRST_STATE = {
  standard: { T: "298.15 K", p: "0.1 MPa" },
  engineering: { T: "25 °C", p: "1 bar" },
  si: { T: "298.15 K", p: "100000 Pa" },
  us: { T: "77 °F", p: "14.50377 psia" },
};
const BOILING = "While it boils, temperature and pressure do not fix the state. Type another value, or go back to the vapour fraction.";

const setAside = {}; // inputs that the fluid does not take, in case a later one does
let given = choices.inputs.filter((name) => name in settings);
let about;
let reading; // the latest answer that was a state
let refused = true;
let starting; // the set of units of the first state, until the user gives another
let phaseIsOurs = false; // held to keep a saturated state, and not asked for
let prompt = "";

const takes = (names) => about?.inputs.some((known) => known.length === names.length && known.every((name) => names.includes(name)));

function setInputs(inputs, more = {}) {
  [given, starting, prompt, phaseIsOurs] = [Object.keys(inputs), undefined, "", false];
  change({ ...cleared([...choices.inputs, "phase", "branch"]), ...inputs, ...more });
}

/** The inputs that the fluid takes and that are most like these, each in its place. */
function nearest(names, needed, liked = []) {
  const score = (known) => known.reduce((sum, name) => sum + 2 * names.includes(name) + liked.includes(name), 0);
  const [best] = about.inputs.filter((known) => !needed || known.includes(needed)).sort((a, b) => score(b) - score(a));
  const others = best.filter((name) => !names.includes(name));
  const placed = names.map((name, k) => (best.includes(name) && names.indexOf(name) === k ? name : others.shift()));
  return [...placed, ...others].filter(Boolean);
}

/** Another input starts at the value that it has in the present state. */
function swap(k, name) {
  if (!about?.inputs.flat().includes(name)) return showFields();
  const names = given.includes(name) ? given.with(given.indexOf(name), given[k]).with(k, name) : nearest(given.with(k, name), name, given);
  const known = !refused && $("reading").ariaBusy !== "true" ? reading : { values: {} };
  // Without the pressure, a liquid's state hangs on the last digits of the others.
  const present = (x) => withUnit(String(Number(known.values[x].toPrecision(names.includes("p") ? 7 : 11))), unitOf(x));
  const inputs = Object.fromEntries(names.map((x) => [x, settings[x] ?? (x in known.values ? present(x) : "")]));
  if (!known.boiling || !names.includes("T") || !names.includes("p")) return setInputs(inputs);
  const phase = { 0: "liquid", 1: "vapor" }[known.values.q];
  setInputs(phase ? inputs : { ...inputs, [name]: "" }, { phase });
  [phaseIsOurs, prompt] = [Boolean(phase), phase ? "" : BOILING];
  showPrompts();
}

function typed(k) {
  const ours = phaseIsOurs ? { phase: "" } : {};
  [starting, prompt, phaseIsOurs] = [undefined, "", false];
  diagram.release();
  change({ [given[k]]: typedIn($(FIELDS[k]), given[k]), ...ours });
}

function showPrompts() {
  const missing = given.find((name) => !(name in settings));
  $("state-prompt").textContent = missing ? prompt || `${titleOf(missing)}: type a value.` : "";
}

/** A button for each end of boiling, at the pressure that is given, or else at the temperature. */
function showSaturated() {
  const held = ["p", "T"].find((name) => given.includes(name) && name in settings && takes([name, "q"]));
  const names = held ? about.saturated : [];
  if ($("saturated").dataset.shown === String([held, names])) return;
  $("saturated").dataset.shown = [held, names];
  const go = (q) => setInputs(Object.fromEntries(given.map((name) => (name === held ? [held, settings[held]] : ["q", String(q)]))));
  const buttons = names.map((name, q) => element("button", { onclick: () => go(q) }, capitalised(name)));
  $("saturated").replaceChildren(...(names.length ? [`At this ${titleOf(held).toLowerCase()}:`, ...buttons] : []));
}

/** 1.2e-05 as print has it. */
function figure(text) {
  const [digits, power] = text.replace(/^-/, "−").split("e");
  return power ? [`${digits}×10`, element("sup", {}, String(Number(power)).replace("-", "−"))] : digits;
}

function showRows() {
  const blank = BLANK.map((name) => ({ ...choices.quantities[name], usual: true }));
  const rows = (reading?.rows ?? blank).filter((row) => row.usual || settings.more);
  $("reading").tBodies[0].replaceChildren(
    ...rows.map((row) =>
      element(
        "tr",
        { "data-name": row.name, class: given.includes(row.name) && "given" },
        element("th", { scope: "row" }, row.title),
        element("td", { class: "symbol" }, symbol(row.symbol)),
        element("td", { class: "value" }, refused ? "–" : figure(row.value)),
        element("td", { class: "spread" }, !refused && row.spread && ["± ", figure(row.spread)].flat()),
        element("td", { class: "unit" }, unitOf(row.name)),
      ),
    ),
  );
}

function showOverrides() {
  const words = {
    extrapolate: settings.extrapolate && (!refused && reading.extrapolated ? "Outside the range" : "Range lifted"),
    phase: settings.phase && `Held as ${phaseName(settings.phase)}`,
    branch: settings.branch && `${capitalised(settings.branch)} solution`,
  };
  const badge = (name) => element("button", { class: "badge", title: "Undo", onclick: () => change({ [name]: "" }) }, `${words[name]} ×`);
  $("overrides").replaceChildren(...OVERRIDES.filter((name) => words[name]).map(badge));
}

function show(answer) {
  refused = !answer || Boolean(answer.error);
  if (!refused) reading = answer;
  const blamed = FIELDS[given.indexOf(answer?.field)];
  for (const id of FIELDS) showRefusal($(`${id}-refusal`), id === blamed ? answer : null, $(id));
  showRefusal($("state-refusal"), blamed ? null : answer);
  $("phase").textContent = refused ? "" : capitalised(phaseName(answer.phase));
  const split = answer?.split ?? [];
  $("split").hidden = !split.length;
  $("split").tBodies[0].replaceChildren(...split.map((row) => element("tr", {}, row.map((cell, k) => element("td", {}, k ? figure(cell) : cell)))));
  fillNotes($("state-cautions"), answer?.cautions);
  fillNotes($("state-notes"), answer?.notes);
  showRows();
  showOverrides();
  diagram.mark(answer?.values);
}

const askReading = channel("reading", show, [$("reading"), $("phase"), $("split")]);

export function start() {
  if (!given.length) Object.assign(settings, FIRST_STATE[(starting = settings.units)]);
  given = given.length > 1 ? given.slice(0, FIELDS.length) : [...new Set([...given, "T", "p"])].slice(0, 2);
  // In an address, as on the command line, a bare number is SI.
  for (const name of given) if (name in settings) settings[name] = withUnit(settings[name], unitOf(name, "si"));
  FIELDS.forEach((id, k) => {
    $(id).oninput = () => typed(k);
    $(`${id}-name`).onchange = (event) => swap(k, event.target.value);
  });
  $("more").onchange = (event) => change({ more: event.target.checked && "1" });
  diagram.start((inputs) => setInputs(Object.fromEntries(choices.inputs.filter((x) => x in inputs).map((x) => [x, inputs[x]]))));
}

export function showFields() {
  if (starting && starting !== settings.units) Object.assign(settings, FIRST_STATE[(starting = settings.units)]);
  const offered = choices.inputs.filter((name) => given.includes(name) || about?.inputs.flat().includes(name));
  FIELDS.forEach((id, k) => {
    $(id).closest(".input").hidden = !given[k];
    if (!given[k]) return;
    fillSelect($(`${id}-name`), offered.map((name) => [name, titleOf(name)]), given[k]);
    $(id).ariaLabel = titleOf(given[k]);
    showQuantity($(id), given[k], settings[given[k]]);
  });
  $("more").checked = Boolean(settings.more);
  if (!reading) showRows();
}

export function update(fluid) {
  about = fluid;
  if (about && !takes(given)) {
    for (const name of given) setAside[name] = settings[name];
    return setInputs(Object.fromEntries(nearest(given, "", Object.keys(setAside)).map((name) => [name, setAside[name] ?? ""])));
  }
  showFields();
  showRows();
  showPrompts();
  showSaturated();
  const complete = about && given.every((name) => name in settings);
  askReading(complete ? question(...given, ...OVERRIDES) : null, { doing: "Compiling what this state needs, once only…" });
  diagram.update(about);
}
