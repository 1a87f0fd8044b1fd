// The page's settings, which live in its address, so that any result can be bookmarked.

const DEFAULTS = { fluid: "water", units: "standard", view: "state" };
const OF_FLUID = ["fluid", "model", "basis", "normalize", "reference", "units"];
const WRITE_AFTER = 120; // ms; browsers limit how often a page may rewrite its address

export const settings = { ...DEFAULTS, ...Object.fromEntries([...new URLSearchParams(location.search)].filter(([, x]) => x)) };

let listener = () => {};
let writing;

export function onChange(listen) {
  listener = listen;
}

/** An empty value removes a setting. */
export function change(changes) {
  for (const [name, value] of Object.entries(changes)) {
    if (value) settings[name] = value;
    else delete settings[name];
  }
  clearTimeout(writing);
  writing = setTimeout(() => history.replaceState(null, "", `?${new URLSearchParams(settings)}`), WRITE_AFTER);
  listener();
}

/** The parameters of a question about the fluid, with these further settings. */
export function question(...names) {
  return Object.fromEntries([...OF_FLUID, ...names].filter((name) => name in settings).map((name) => [name, settings[name]]));
}

export const cleared = (names) => Object.fromEntries(names.map((name) => [name, ""]));
