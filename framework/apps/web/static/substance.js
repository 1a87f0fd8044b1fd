// Chooses the fluid: by its name, or as a mixture's components.

import { change, cleared, settings } from "./address.js";
import { $, element, fillSelect, fillTerms } from "./dom.js";
import { choices, showRefusal } from "./fields.js";
import { makeFinder, named } from "./finder.js";

const OF_FRACTIONS = ["model", "basis", "normalize"];
// These were chosen with one fluid in mind.
const PASSING = ["extrapolate", "phase", "branch", "other", "from", "to", "step"];
const SETTLED = 700; // ms; R11 is on the way to R114, and is not to be compiled for that
const NATURAL_GAS = "methane=0.9,ethane=0.06,nitrogen=0.04";

const components = choices.fluids.filter((fluid) => fluid.kind === "pure");
const isComposition = (text) => text.includes("=");
let about;
let composed; // what the composer's rows stand for
let folded = false;
let settling;

export function chooseFluid(text) {
  clearTimeout(settling);
  if (!text || text === settings.fluid) return change({});
  change({ ...cleared(PASSING), ...(isComposition(text) ? {} : cleared(OF_FRACTIONS)), fluid: text });
}

function rows() {
  return [...$("components").children].map((row) => [...row.querySelectorAll("input")].map((input) => input.value.trim()));
}

function compose() {
  const given = rows().filter(([name]) => name);
  composed = given.map(([name, share]) => `${name}=${share || 0}`).join(",");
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
  const open = isComposition(settings.fluid) && !folded;
  $("composer").hidden = !open;
  $("compose").ariaExpanded = open;
  if (open && composed !== settings.fluid) {
    composed = settings.fluid;
    $("components").replaceChildren();
    for (const [, name, share] of composed.matchAll(/([^=]+)=([^=,;]*)(?:[,;]|$)/g)) addRow(name.trim(), share.trim());
  }
  const sum = rows().reduce((total, [name, share]) => total + (name ? Number(share) : 0), 0);
  $("sum").textContent = Number.isFinite(sum) ? `Sum ${Number(sum.toPrecision(9))}` : "";
  $("normalize").checked = Boolean(settings.normalize);
}

function toggleComposer() {
  folded = !$("composer").hidden;
  if (isComposition(settings.fluid)) return showComposer();
  if (about?.composition) return chooseFluid(about.composition);
  const pure = named(components, about?.name ?? "");
  chooseFluid(pure ? `${pure.name}=1` : NATURAL_GAS);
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
  $("formulation").onchange = (event) => chooseFluid(`${about.name}:${event.target.value}`);
  $("compose").onclick = toggleComposer;
  $("add-component").onclick = () => addRow().focus();
  $("normalize").onchange = (event) => change({ normalize: event.target.checked && "1" });
  $("reference").append(...choices.references.map((name) => new Option(name)));
  $("model").append(...choices.models.map((name) => new Option(name)));
  for (const name of ["reference", "units", "basis", "model"]) $(name).onchange = () => change({ [name]: $(name).value });
}

export function update() {
  if (document.activeElement !== $("fluid")) $("fluid").value = settings.fluid;
  for (const name of ["reference", "units", "basis", "model"]) $(name).value = settings[name] ?? "";
  showComposer();
}

export function describe(answer) {
  about = answer.error ? undefined : answer;
  showRefusal($("fluid-refusal"), answer, $("fluid"));
  fillTerms($("facts"), about?.facts);
  fillTerms($("sources"), about?.sources);
  const formulations = about ? [...new Set([...about.formulations, about.formulation])] : [];
  fillSelect($("formulation"), formulations.map((name) => [name, name]), about?.formulation);
  $("formulation").disabled = formulations.length < 2;
  document.title = `${about ? `${about.name} · ` : ""}Fluid properties`;
}
