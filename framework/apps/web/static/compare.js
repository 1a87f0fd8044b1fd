// Two formulations of one fluid, as a map of their deviations over T and p.

import { change, question, settings } from "./address.js";
import { $, element, fillSelect, fillTerms } from "./dom.js";
import { choices, showRefusal, titleOf, unitOf } from "./fields.js";
import { axis, colour, draw, erase, keepDrawn, logarithmic } from "./plotting.js";
import { channel } from "./server.js";
import { chooseFluid } from "./substance.js";

const COMPARED = ["rho", "h", "s", "cv", "cp", "w", "Z", "viscosity", "conductivity"];

let map;
let name; // of the substance

function redraw() {
  if (!map) return erase($("map"));
  const { x, y, z, reach, unit } = map;
  const deviations = {
    ...{ type: "heatmap", x, y, z, zmin: -reach, zmax: reach, hoverongaps: false },
    colorscale: ["below", "neutral", "above"].map((ink, k) => [k / 2, colour(ink)]),
    colorbar: { title: { text: unit }, thickness: 12, outlinewidth: 0, exponentformat: "power" },
    hovertemplate: `%{z:.3~g} ${unit} at %{x:.4~g} ${unitOf("T")}, %{y:.3~g} ${unitOf("p")}<extra></extra>`,
  };
  const saturation = { ...map.line, mode: "lines", line: { color: colour("ink"), width: 1.5 }, hoverinfo: "skip" };
  draw($("map"), [deviations, saturation], {
    xaxis: axis("T", { range: [x[0], x.at(-1)], showgrid: false }),
    yaxis: axis("p", { ...logarithmic([y[0], y.at(-1)].map(Math.log10)), showgrid: false }),
  });
}

const askMap = channel(
  "deviations",
  (answer) => {
    map = answer?.error ? undefined : answer;
    showRefusal($("compare-refusal"), answer);
    fillTerms($("statistics"), map?.statistics);
    redraw();
  },
  [$("map"), $("statistics")],
);

export function start() {
  keepDrawn($("map"), redraw);
  for (const id of ["other", "property"]) $(id).onchange = () => change({ [id]: $(id).value });
  $("base").onchange = () => chooseFluid(`${name}:${$("base").value}`);
  const several = choices.fluids.filter((fluid) => fluid.formulations > 1);
  $("alone").lastElementChild.append(...several.map((fluid) => element("button", { onclick: () => chooseFluid(fluid.name) }, fluid.name)));
}

export function update(about) {
  name = about?.name;
  const others = about?.comparable.filter((formulation) => formulation !== about.formulation) ?? [];
  $("alone").hidden = others.length > 0;
  $("rivals").hidden = $("map-card").hidden = !others.length;
  $("alone").firstElementChild.textContent = `${about ? `There is no second formulation of ${name}. ` : ""}These fluids have several:`;
  if (!others.length) return askMap(null);
  const properties = COMPARED.filter((x) => about.properties.includes(x));
  const other = others.includes(settings.other) ? settings.other : others[0];
  const property = properties.includes(settings.property) ? settings.property : properties[0];
  fillSelect($("other"), others.map((x) => [x, x]), other);
  fillSelect($("base"), about.comparable.map((x) => [x, x]), about.formulation);
  fillSelect($("property"), properties.map((x) => [x, titleOf(x)]), property);
  $("map-title").textContent = `${titleOf(property)} of ${name}: ${other} less ${about.formulation}`;
  askMap({ ...question(), other: `${name}:${other}`, property }, { doing: `Comparing with ${other}, which is compiled once only…` });
}
