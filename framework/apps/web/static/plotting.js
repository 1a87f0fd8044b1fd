// What the three plots share: the library, which is loaded when first needed, and the page's colours and axes.

import { element } from "./dom.js";
import { choices, unitOf } from "./fields.js";

export const MARGIN = { l: 68, r: 18, t: 14, b: 48 };

const colours = new Map();
const wanted = new Map(); // by box, the latest traces
let loading;

/** Plotly takes no CSS variables, so the browser resolves them. */
export function colour(name) {
  const key = `${document.documentElement.dataset.theme} ${name}`;
  if (!colours.has(key)) {
    const probe = document.body.appendChild(element("span"));
    probe.style.color = `var(--${name})`;
    colours.set(key, getComputedStyle(probe).color);
    probe.remove();
  }
  return colours.get(key);
}

export function axis(name, more = {}) {
  const text = [choices.quantities[name].title, unitOf(name)].filter(Boolean).join(", ");
  return {
    title: { text, standoff: 8 },
    gridcolor: colour("grid"),
    linecolor: colour("edge"),
    tickcolor: colour("edge"),
    ticks: "outside",
    ticklen: 4,
    showline: true,
    zeroline: false,
    exponentformat: "power",
    minexponent: 5,
    ...more,
  };
}

/** `range` is in decades. Ticks are at 1, 2 and 5 over a few of them, and at 1 over many. */
export function logarithmic([low, high]) {
  const common = { type: "log", range: [low, high] };
  if (high - low < 1 || high - low > 40) return { ...common, tickformat: ".8~g" };
  const ticks = [];
  for (let power = Math.floor(low); power <= high; power++) {
    for (const digit of high - low > 5 ? [1] : [1, 2, 5]) {
      const raised = `${digit > 1 ? `${digit}×` : ""}10<sup>${String(power).replace("-", "−")}</sup>`;
      const value = Number(`${digit}e${power}`);
      ticks.push([value, power < -3 || high > 5 ? raised : String(value)]);
    }
  }
  return { ...common, tickvals: ticks.map(([value]) => value), ticktext: ticks.map(([, text]) => text) };
}

/** Plotly reads tags in the text of a plot, so no text of a user's is ever given to it. */
export async function draw(box, traces, layout, config = {}) {
  loading ??= new Promise((resolve) => document.head.append(element("script", { src: "/static/plotly.min.js", onload: resolve })));
  wanted.set(box, traces);
  await loading;
  await new Promise(requestAnimationFrame);
  if (wanted.get(box) !== traces || !box.offsetWidth) return;
  box.style.visibility = "";
  const font = { family: getComputedStyle(document.body).fontFamily, size: 12, color: colour("faint") };
  const common = {
    font,
    width: box.offsetWidth,
    height: box.offsetHeight,
    margin: MARGIN,
    paper_bgcolor: "rgba(0,0,0,0)",
    plot_bgcolor: "rgba(0,0,0,0)",
    showlegend: false,
    hoverlabel: { bgcolor: colour("card"), bordercolor: colour("edge"), font: { ...font, color: colour("ink") } },
    // A finger on a plot scrolls the page.
    dragmode: matchMedia("(pointer: coarse)").matches ? false : "zoom",
  };
  await Plotly.react(box, traces, { ...common, ...layout }, { displayModeBar: false, showTips: false, ...config });
}

export function erase(box) {
  wanted.delete(box);
  box.style.visibility = "hidden";
}

/** Calls `redraw` when the box gets another size, or the page other colours. */
export function keepDrawn(box, redraw) {
  new ResizeObserver(() => redraw()).observe(box);
  document.addEventListener("colours", () => redraw());
}
