// The first view: two inputs, and the state that they fix.

import { change, cleared, question, settings } from "./address.js";
import * as diagram from "./diagram.js";
import { $, capitalised, element, fillNotes, fillSelect, phaseName, symbol } from "./dom.js";
import { choices, showQuantity, showRefusal, titleOf, typedIn, unitOf, withUnit } from "./fields.js";
import { channel } from "./server.js";

const FIELDS = ["first", "second"];
const OVERRIDES = ["extrapolate", "phase", "branch"];
const BLANK = ["T", "p", "rho", "h", "s", "u", "cv", "cp", "w"]; // until there has been a state
const FIRST_STATE = { T: "25 °C", p: "1 bar" };

let pair = choices.inputs.filter((name) => name in settings);
let pairs = [];
let reading; // the latest answer that was a state
let refused = true;

const isPair = (a, b) => pairs.some((known) => known.includes(a) && known.includes(b) && a !== b);

function setInputs(inputs) {
  pair = Object.keys(inputs);
  change({ ...cleared([...choices.inputs, "phase", "branch"]), ...inputs });
}

/** Another input starts at the value that it has in the present state. */
function swap(k, name) {
  const names = pair.with(k, name);
  if (!isPair(...names)) names[1 - k] = [pair[k], ...choices.inputs].find((other) => isPair(name, other));
  const present = (x) => (!refused && x in reading.values ? withUnit(String(Number(reading.values[x].toPrecision(7))), unitOf(x)) : "");
  setInputs(Object.fromEntries(names.map((x) => [x, settings[x] ?? present(x)])));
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
        { "data-name": row.name, class: pair.includes(row.name) && "given" },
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
  const blamed = FIELDS[pair.indexOf(answer?.field)];
  for (const id of FIELDS) showRefusal($(`${id}-refusal`), id === blamed ? answer : null, $(id));
  showRefusal($("state-refusal"), blamed ? null : answer);
  $("phase").textContent = refused ? "" : capitalised(phaseName(answer.phase));
  const split = answer?.split ?? [];
  $("split").hidden = !split.length;
  $("split").tBodies[0].replaceChildren(...split.map((row) => element("tr", {}, row.map((cell, k) => element("td", {}, k ? figure(cell) : cell)))));
  fillNotes($("state-notes"), answer?.notes);
  showRows();
  showOverrides();
  diagram.mark(answer?.values);
}

const askReading = channel("reading", show, [$("reading"), $("phase"), $("split")]);

export function start() {
  if (!pair.length) Object.assign(settings, FIRST_STATE);
  pair = [...new Set([...pair, "T", "p"])].slice(0, 2);
  // In an address, as on the command line, a bare number is SI.
  for (const name of pair) if (name in settings) settings[name] = withUnit(settings[name], unitOf(name, "si"));
  FIELDS.forEach((id, k) => {
    $(id).oninput = () => change({ [pair[k]]: typedIn($(id), pair[k]) });
    $(`${id}-name`).onchange = (event) => swap(k, event.target.value);
  });
  $("more").onchange = (event) => change({ more: event.target.checked && "1" });
  diagram.start((inputs) => setInputs(Object.fromEntries(choices.inputs.filter((x) => x in inputs).map((x) => [x, inputs[x]]))));
}

export function update(about) {
  pairs = about?.pairs ?? pairs;
  const offered = choices.inputs.filter((name) => pair.includes(name) || pairs.flat().includes(name));
  FIELDS.forEach((id, k) => {
    fillSelect($(`${id}-name`), offered.map((name) => [name, titleOf(name)]), pair[k]);
    $(id).ariaLabel = titleOf(pair[k]);
    showQuantity($(id), pair[k], settings[pair[k]]);
  });
  $("more").checked = Boolean(settings.more);
  showRows();
  const complete = about && pair.every((name) => name in settings);
  askReading(complete ? question(...choices.inputs, ...OVERRIDES) : null, { doing: "Compiling what this state needs, once only…" });
  diagram.update(about);
}
