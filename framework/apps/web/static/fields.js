// Fields that take a number with its unit, and the refusals beside them.

import { change, settings } from "./address.js";
import { ask } from "./server.js";
import { element } from "./dom.js";

/** What the server offers: fluids, models, quantities and their units. */
export const choices = await ask("choices");

export const isBare = (text) => /^\s*[-+−]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?\s*$/.test(text);

export const unitOf = (name, set = settings.units) => choices.units[set][name] ?? "";

export const titleOf = (name) => choices.quantities[name].title;

export const withUnit = (text, unit) => (isBare(text) ? `${text.trim()} ${unit}` : text).trim();

/** A bare number is in the unit that the field shows, and is stored with it, so that it outlasts a change of units. */
export function typedIn(input, name) {
  // A comma before three digits may separate thousands; that is left for the server to refuse.
  const text = input.value.replace(/^(\s*[-+−]?(?:0|\d+(?!,\d{3}(?!\d)))),(?=\d+(?![\d,.]))/, "$1.");
  return withUnit(text, unitOf(name));
}

/** Leaves alone what is being typed, if that means the same. */
export function showQuantity(input, name, text = "") {
  const number = text.slice(0, text.length - unitOf(name).length);
  if (typedIn(input, name) !== text) input.value = text.endsWith(` ${unitOf(name)}`) && isBare(number) ? number.trim() : text;
  input.parentElement.dataset.unit = !input.value || isBare(input.value.replace(",", ".")) ? unitOf(name) : "";
  input.autocomplete = "off";
  input.spellcheck = false;
}

/** Ties a field to the setting that has its id. In an address, as on the command line, a bare number is SI. */
export function startQuantity(input, nameOf, refusal) {
  if (input.id in settings) settings[input.id] = withUnit(settings[input.id], unitOf(nameOf(), "si"));
  input.oninput = () => change({ [input.id]: typedIn(input, nameOf()) });
  input.setAttribute("aria-describedby", refusal);
}

/** Shows the answer's error, if it has one, with a button for each remedy, and marks the field. */
export function showRefusal(box, answer, field, apply = change) {
  const buttons = (answer?.buttons ?? []).map(({ label, set }) => element("button", { onclick: () => apply(set) }, label));
  box.replaceChildren(...(answer?.error ? [element("p", {}, answer.error), ...buttons] : []));
  if (field) field.ariaInvalid = Boolean(answer?.error);
}
