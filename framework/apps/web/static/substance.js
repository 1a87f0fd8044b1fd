// Chooses the fluid: by its name, or as a mixture's components.

import { change, cleared, isComposition, question, settings } from "./address.js";
import { $, element, fillSelect, fillTerms } from "./dom.js";
import { choices, showRefusal } from "./fields.js";
import { makeFinder, named } from "./finder.js";
import { ask } from "./server.js";

const OF_FRACTIONS = ["model", "basis", "normalize", "estimate", "lumps"];
// These were chosen with one fluid in mind.
const PASSING = ["extrapolate", "phase", "branch", "other"];
const SETTLED = 700; // ms; R11 is on the way to R114, and is not to be compiled for that

const components = choices.fluids.filter((fluid) => fluid.kind === "pure");
let about;
let composed; // what the composer's rows stand for
let wanted; // whether the composer is open, if the user has said
let settling;

export function chooseFluid(text, more = {}) {
  clearTimeout(settling);
  if (!text || text === settings.fluid) return change({});
  if (!isComposition(text)) wanted = undefined;
  const edited = isComposition(text) && isComposition(settings.fluid);
  change({ ...(edited ? {} : cleared([...PASSING, ...OF_FRACTIONS])), fluid: text, ...more });
}

const withPoint = (share) => share.replace(/^(\d*),(?=\d*\s*(%|ppm)?$)/i, "$1.");

function rows() {
  return [...$("components").children].map((row) => [...row.querySelectorAll("input")].map((input) => input.value.trim()));
}

function compose() {
  const given = rows().filter(([name]) => name);
  composed = given.map(([name, share]) => `${name}=${withPoint(share) || 0}`).join(",");
  chooseFluid(composed);
}

function addRow(name = "", share = "") {
  const finder = element("input", { value: name, "aria-label": "Component", placeholder: "Component" });
  const remove = () => {
    row.remove();
    $("add-component").focus();
    compose();
  };
  const row = element(
    "div",
    { class: "component" },
    element("div", { class: "field finder" }, finder),
    element("input", { value: share, "aria-label": "Fraction", placeholder: "0", inputmode: "decimal", oninput: compose }),
    element("button", { class: "icon", "aria-label": "Remove this component", onclick: remove }, "×"),
  );
  makeFinder(finder, components, compose);
  $("components").append(row);
  return finder;
}

function showComposer() {
  const open = wanted ?? isComposition(settings.fluid);
  $("composer").hidden = !open;
  $("compose").ariaExpanded = open;
  if (open && isComposition(settings.fluid) && composed !== settings.fluid) {
    composed = settings.fluid;
    $("components").replaceChildren();
    for (const [, name, share] of composed.matchAll(/([^=]+)=([^=,;]*)(?:[,;]|$)/g)) addRow(name.trim(), share.trim());
  }
  const shares = rows().flatMap(([name, share]) => (name && share ? withPoint(share) : []));
  const units = new Set(shares.map((share) => share.replace(/^[-+\d.e]+\s*/i, "")));
  const sum = Number(shares.reduce((total, share) => total + parseFloat(share), 0).toPrecision(9));
  $("sum").textContent = units.size === 1 && Number.isFinite(sum) ? `Sum ${sum} ${[...units][0]}`.trim() : "";
  if (document.activeElement !== $("lumps")) $("lumps").value = settings.lumps ?? "";
  $("normalize").checked = Boolean(settings.normalize);
}

/** It opens with the chosen fluid's own components; or empty, if that has none. */
async function toggleComposer() {
  wanted = $("composer").hidden;
  if (!wanted || isComposition(settings.fluid)) return showComposer();
  const { fluid } = settings;
  const pure = named(components, fluid.split(":")[0]);
  const own = pure ? { fluid: `${pure.name}=100` } : (await ask("composition", question(), { doing: "Finding its components…" })).settings;
  if (fluid !== settings.fluid) return;
  composed = undefined;
  $("components").replaceChildren();
  if (own) chooseFluid(own.fluid, own);
  else showComposer();
  if (rows().length < 2) addRow().focus();
}

export function start() {
  makeFinder($("fluid"), choices.fluids, (text) => {
    $("fluid").value = text || settings.fluid;
    chooseFluid(text);
  });
  $("fluid").addEventListener("input", () => {
    clearTimeout(settling);
    const text = $("fluid").value.trim();
    if (named(choices.fluids, text)) settling = setTimeout(() => chooseFluid(text), SETTLED);
  });
  $("formulation").onchange = (event) => change({ fluid: `${about.name}:${event.target.value}`, branch: "" });
  $("compose").onclick = toggleComposer;
  $("add-component").onclick = () => addRow().focus();
  $("normalize").onchange = (event) => change({ normalize: event.target.checked && "1" });
  $("lumps").onchange = () => change({ lumps: $("lumps").value.trim() });
  $("reference").append(...choices.references.map((name) => new Option(name)));
  $("estimate").append(...choices.estimates.map((name) => new Option(`Estimate missing pairs: ${name}`, name)));
  $("model").append(...choices.models.map((name) => new Option(name)));
  for (const name of ["reference", "units", "basis", "model", "estimate"]) $(name).onchange = () => change({ [name]: $(name).value });
}

export function update() {
  if (document.activeElement !== $("fluid")) $("fluid").value = settings.fluid;
  for (const name of ["reference", "units", "basis", "model", "estimate"]) $(name).value = settings[name] ?? "";
  showComposer();
}

/** Those of the fluid; or of the model that a spreadsheet's analyses are given to, which takes the fluid's place. */
export function showSources(analysed) {
  fillTerms($("facts"), analysed ? [["Fluid", `The analysis in each row, by ${analysed.model}`]] : about?.facts);
  fillTerms($("sources"), (analysed || about)?.sources);
  $("chosen").hidden = Boolean(analysed);
  $("analysed").hidden = !analysed;
  $("composer").classList.toggle("aside", Boolean(analysed));
}

export function describe(answer) {
  about = answer.error ? undefined : answer;
  showRefusal($("fluid-refusal"), answer, $("fluid"));
  showSources();
  const formulations = about ? [...new Set([...about.formulations, about.formulation])] : [];
  fillSelect($("formulation"), formulations.map((name) => [name, name]), about?.formulation);
  $("formulation").disabled = formulations.length < 2;
  document.title = `${about ? `${about.name} · ` : ""}Fluid properties`;
}
