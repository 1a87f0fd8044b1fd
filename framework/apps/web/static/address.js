// The page's settings, which live in its address, so that any result can be bookmarked.

const DEFAULTS = { fluid: "water", units: "standard", view: "state" };
const OF_FLUID = ["fluid", "model", "basis", "normalize", "estimate", "lumps", "reference", "units"];
const WRITE_AFTER = 120; // ms; browsers limit how often a page may rewrite its address

// What Back restores. All else that was typed stays as it is.
const OF_PLACE = ["view", "fluid", "model", "basis", "normalize", "estimate", "lumps"];

const inAddress = () => ({ ...DEFAULTS, ...Object.fromEntries([...new URLSearchParams(location.search)].filter(([, x]) => x)) });

export const settings = inAddress();

let listener = () => {};
let writing;

export function onChange(listen) {
  listener = listen;
}

export const isComposition = (text) => text.includes("=");

const write = () => history.replaceState(null, "", `?${new URLSearchParams(settings)}`);

function apply(changes) {
  for (const [name, value] of Object.entries(changes)) {
    if (value) settings[name] = value;
    else delete settings[name];
  }
  clearTimeout(writing);
  writing = setTimeout(write, WRITE_AFTER);
  listener();
}

/** An empty value removes a setting. Another view or fluid is a step of the history; another fraction is not. */
export function change(changes) {
  const { view = settings.view, fluid = settings.fluid } = changes;
  if (view !== settings.view || (fluid !== settings.fluid && ![fluid, settings.fluid].every(isComposition))) {
    write();
    history.pushState(null, "");
  }
  apply(changes);
}

addEventListener("popstate", () => {
  const earlier = inAddress();
  document.activeElement?.blur();
  apply(Object.fromEntries(OF_PLACE.map((name) => [name, earlier[name]])));
});

/** The parameters of a question about the fluid, with these further settings. */
export function question(...names) {
  return Object.fromEntries([...OF_FLUID, ...names].filter((name) => name in settings).map((name) => [name, settings[name]]));
}

export const cleared = (names) => Object.fromEntries(names.map((name) => [name, ""]));
