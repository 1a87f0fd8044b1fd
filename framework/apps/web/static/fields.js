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
  return withUnit(input.value, unitOf(name));
}

/** Leaves alone what is being typed, if that means the same. */
export function showQuantity(input, name, text = "") {
  if (typedIn(input, name) !== text) input.value = text;
  input.parentElement.dataset.unit = !input.value || isBare(input.value) ? unitOf(name) : "";
  input.autocomplete = "off";
  input.spellcheck = false;
}

/** Shows the answer's error, if it has one, with a button for each remedy, and marks the field. */
export function showRefusal(box, answer, field, apply = change) {
  const buttons = (answer?.buttons ?? []).map(({ label, set }) => element("button", { onclick: () => apply(set) }, label));
  box.replaceChildren(...(answer?.error ? [element("p", {}, answer.error), ...buttons] : []));
  if (field) field.ariaInvalid = Boolean(answer?.error);
}
