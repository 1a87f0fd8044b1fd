// Builds elements. Text only ever enters the page as text.

export const $ = (id) => document.getElementById(id);

/** Attributes that start with "on" are listeners; false, null and undefined are left out. */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) made.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) made.setAttribute(name, value);
  }
  made.append(...children.flat().filter((child) => child !== false && child != null));
  return made;
}

/** What follows an underscore is a subscript. */
export function symbol(text) {
  const [letter, index] = text.split("_");
  return element("var", {}, letter, index && element("sub", {}, index));
}

export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export const phaseName = (phase) => phase.replace("vapor", "vapour");

/** `options` are pairs of a value and its label. */
export function fillSelect(select, options, chosen) {
  select.replaceChildren(...options.map(([value, label]) => new Option(label, value, false, value === chosen)));
  return select;
}

export function fillNotes(box, notes = []) {
  box.replaceChildren(...notes.map((note) => element("p", {}, note)));
}

export function fillTerms(list, terms = []) {
  list.replaceChildren(...terms.map(([term, text]) => element("div", {}, element("dt", {}, term), element("dd", {}, text.replace(/(^| )-(?=\d)/g, "$1−")))));
}

/** Tabs and radio buttons are one stop of the Tab key, and the arrows move among them. */
export function arrowsChoose(group) {
  group.addEventListener("keydown", (event) => {
    const step = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    if (!step || event.altKey) return;
    event.preventDefault();
    const buttons = [...group.children];
    const next = buttons.at((buttons.indexOf(event.target) + step) % buttons.length);
    next.focus();
    next.click();
  });
}

export function fillSegments(group, options, chosen, choose) {
  if (group.dataset.options !== String(options)) {
    group.dataset.options = options;
    group.replaceChildren(
      ...options.map(([value, label]) => element("button", { role: "radio", value, onclick: () => choose(value) }, label)),
    );
  }
  for (const button of group.children) {
    button.ariaChecked = button.value === chosen;
    button.tabIndex = button.value === chosen ? 0 : -1;
  }
}

export function save(blob, name) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
