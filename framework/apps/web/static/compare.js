// Two formulations of one fluid, as a map of their deviations over T and p.

import { change, question, settings } from "./address.js";
import { $, element, fillSelect, fillTerms } from "./dom.js";
import { choices, showQuantity, showRefusal, startQuantity, titleOf, unitOf } from "./fields.js";
import { axis, colour, draw, erase, keepDrawn, logarithmic } from "./plotting.js";
import { channel } from "./server.js";
import { chooseFluid } from "./substance.js";

const COMPARED = ["rho", "h", "s", "cv", "cp", "w", "Z", "viscosity", "conductivity"];
const RANGE = ["T_from", "T_to", "p_from", "p_to"];

let map;
let name; // of the substance
let sides; // the two formulations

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
    for (const id of RANGE) Object.assign($(id), { placeholder: map?.usual[id] ?? "", ariaInvalid: answer?.field === id });
    $("shared").textContent = map?.shared ?? "";
    fillTerms($("statistics"), map?.statistics);
    redraw();
  },
  [$("map"), $("statistics")],
);

/** Choosing what the other side has swaps the two. */
function choose(side, formulation) {
  const { base } = sides;
  const facing = side === "base" ? "other" : "base";
  if (sides[facing] === formulation) sides[facing] = sides[side];
  sides[side] = formulation;
  change({ other: sides.other, ...(sides.base !== base && { fluid: `${name}:${sides.base}` }) });
}

export function start() {
  keepDrawn($("map"), redraw);
  $("property").onchange = () => change({ property: $("property").value });
  for (const id of ["base", "other"]) $(id).onchange = () => choose(id, $(id).value);
  for (const id of RANGE) startQuantity($(id), () => id[0], "compare-refusal");
  const several = choices.fluids.filter((fluid) => fluid.formulations > 1);
  $("alone").lastElementChild.append(...several.map((fluid) => element("button", { onclick: () => chooseFluid(fluid.name) }, fluid.name)));
}

export function update(about) {
  name = about?.name;
  const others = about?.formulations.filter((formulation) => formulation !== about.formulation) ?? [];
  $("alone").hidden = others.length > 0;
  $("rivals").hidden = $("map-card").hidden = !others.length;
  $("alone").firstElementChild.textContent = `${about ? `There is no second formulation of ${name}. ` : ""}These fluids have several:`;
  if (!others.length) return askMap(null);
  const properties = COMPARED.filter((x) => about.properties.includes(x));
  const other = others.includes(settings.other) ? settings.other : others[0];
  const property = properties.includes(settings.property) ? settings.property : properties[0];
  sides = { base: about.formulation, other };
  for (const id in sides) fillSelect($(id), [...new Set([...about.formulations, about.formulation])].map((x) => [x, x]), sides[id]);
  for (const id of RANGE) showQuantity($(id), id[0], settings[id]);
  fillSelect($("property"), properties.map((x) => [x, titleOf(x)]), property);
  $("map-title").textContent = `${titleOf(property)} of ${name}: ${other} minus ${about.formulation}`;
  askMap({ ...question(...RANGE), other: `${name}:${other}`, property }, { doing: `Comparing with ${other}, which is compiled once only…` });
}
