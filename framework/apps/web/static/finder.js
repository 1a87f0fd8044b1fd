// A text field that finds a fluid by any of its names.

import { element } from "./dom.js";

const folded = (text) => text.normalize("NFKC").toLowerCase().replace(/[\s_‐-―-]+/g, "");

let made = 0;

/** Whole names first, then beginnings, then parts; each with the other name that fitted, if one did. */
function matches(fluids, text) {
  const sought = folded(text);
  const rank = (name) => (name === sought ? 0 : name.startsWith(sought) ? 2 : name.includes(sought) ? 4 : Infinity);
  return fluids
    .map((fluid) => {
      // A formula is no name: isomers share it, also those that we do not have.
      const names = [fluid.name, ...fluid.others, fluid.formula];
      const ranks = names.map((name, k) => Math.max(rank(folded(name)) + (k > 0), k === names.length - 1 ? 2 : 0));
      const best = Math.min(...ranks);
      return { fluid, best, by: best === ranks[0] ? "" : names[ranks.indexOf(best)] };
    })
    .filter(({ best }) => best < Infinity)
    .sort((a, b) => a.best - b.best);
}

/** The fluid that has just this name, if only one has. */
export function named(fluids, text) {
  const [first, second] = matches(fluids, text);
  return first?.best < 2 && second?.best !== first.best ? first.fluid : undefined;
}

/** `choose` gets the name that was picked from the list, or else the text as it was typed. */
export function makeFinder(input, fluids, choose) {
  const list = element("ul", { role: "listbox", id: `found-${++made}`, "aria-label": "Fluids", tabindex: -1, hidden: "" });
  let found = [];
  let active = -1;
  let edited = false;

  function mark(index) {
    active = index;
    [...list.children].forEach((option, k) => (option.ariaSelected = k === active));
    list.children[active]?.scrollIntoView({ block: "nearest" });
    input.setAttribute("aria-activedescendant", list.children[active]?.id ?? "");
  }

  function offer(some) {
    found = some;
    list.replaceChildren(
      ...found.map(({ fluid, by }, k) => {
        const others = [...new Set([by, fluid.formula, ...fluid.others].filter(Boolean))].slice(0, 3).join(" · ");
        const attributes = { role: "option", id: `${list.id}-${k}`, onclick: () => commit(fluid.name) };
        return element("li", attributes, fluid.name, element("small", {}, others));
      }),
    );
    list.hidden = !found.length;
    input.ariaExpanded = !list.hidden;
    // Only the very name that was typed is marked, so that Enter never takes a fluid with a like one.
    mark(edited && named(fluids, input.value) ? 0 : -1);
  }

  function commit(text) {
    edited = false;
    input.value = text.trim();
    offer([]);
    choose(input.value);
  }

  Object.assign(input, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: false, autocomplete: "off", spellcheck: false });
  input.setAttribute("aria-controls", list.id);
  input.after(list);
  list.addEventListener("mousedown", (event) => event.preventDefault()); // the field keeps the focus
  input.addEventListener("focus", () => input.select());
  input.addEventListener("click", () => list.hidden && offer(matches(fluids, "")));
  input.addEventListener("blur", () => (edited ? commit(input.value) : offer([])));
  input.addEventListener("input", () => {
    edited = true;
    offer(matches(fluids, input.value));
  });
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      if (list.hidden) offer(matches(fluids, ""));
      mark(active < 0 && step < 0 ? found.length - 1 : (active + step + found.length) % found.length);
    } else if (event.key === "Enter") commit(found[active]?.fluid.name ?? input.value);
    else if (event.key === "Tab" && found[active]) commit(found[active].fluid.name);
    else if (event.key === "Escape") offer([]);
  });
}
