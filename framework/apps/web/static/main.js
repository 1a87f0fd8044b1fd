// Starts the page, and hands each change of the settings to the view that is shown.

import { change, isComposition, onChange, question, settings } from "./address.js";
import * as compare from "./compare.js";
import { $, arrowsChoose } from "./dom.js";
import { choices } from "./fields.js";
import * as gas from "./gas.js";
import { channel } from "./server.js";
import * as sheet from "./sheet.js";
import * as state from "./state.js";
import * as substance from "./substance.js";
import * as table from "./table.js";

const VIEWS = { state, table, compare, gas, sheet };

let described; // the question that `about` answers
let about;

const askAbout = channel(
  "about",
  (answer, parameters) => {
    [described, about] = [JSON.stringify(parameters), answer.error ? undefined : answer];
    substance.describe(answer);
    VIEWS[settings.view].update(about);
  },
  [$("about"), ...document.querySelectorAll(".view")],
);

function update() {
  if (!Object.hasOwn(VIEWS, settings.view)) settings.view = "state";
  for (const name in VIEWS) {
    const shown = name === settings.view;
    $(name).hidden = !shown;
    Object.assign($(`tab-${name}`), { ariaSelected: shown, tabIndex: shown ? 0 : -1 });
  }
  substance.update();
  if (settings.view !== "sheet") substance.showSources();
  askAbout(question(), { doing: `Compiling ${isComposition(settings.fluid) ? "the mixture" : settings.fluid}, once only…` });
  if (described === JSON.stringify(question())) VIEWS[settings.view].update(about);
  else VIEWS[settings.view].showFields?.();
}

function startColours() {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const usual = () => (system.matches ? "dark" : "light");
  const apply = () => {
    document.documentElement.dataset.theme = localStorage.getItem("theme") ?? usual();
    $("theme").ariaPressed = document.documentElement.dataset.theme === "dark";
    document.dispatchEvent(new Event("colours"));
  };
  $("theme").onclick = () => {
    const wanted = $("theme").ariaPressed === "true" ? "light" : "dark";
    if (wanted === usual()) localStorage.removeItem("theme");
    else localStorage.setItem("theme", wanted);
    apply();
  };
  system.onchange = apply;
  apply();
}

if (!Object.hasOwn(choices.units, settings.units)) settings.units = "standard";
for (const name in VIEWS) $(`tab-${name}`).onclick = () => change({ view: name });
arrowsChoose(document.querySelector("[role=tablist]"));
startColours();
for (const part of [substance, ...Object.values(VIEWS)]) part.start();
onChange(update);
update();
document.querySelector("main").inert = false; // until now, nothing would have heard what is typed
