// Places the values of a diagram's isolines along them, where they are clear of each other.

// How far along its visible part a line of each family is best labelled.
const BEST = { T: 0.98, p: 0.98, s: 0.98, rho: 0.92, q: 0.12 };
const INSET = 16; // px
const APART = 34;
const OFF_BOUNDARY = 13;
const SPACING = 8;

/** Evenly spaced places on the visible part of a line, in pixels, each with the line's direction there. */
function places(points, width, height) {
  const found = [];
  let ahead = 0;
  for (let k = 1; k < points.length; k++) {
    const [[x, y], [x2, y2]] = [points[k - 1], points[k]];
    const length = Math.hypot(x2 - x, y2 - y);
    if (!(length < 20 * width)) continue;
    const angle = (((Math.atan2(y2 - y, x2 - x) * 180) / Math.PI + 450) % 180) - 90;
    for (; ahead < length; ahead += SPACING) {
      const place = { x: x + ((x2 - x) * ahead) / length, y: y + ((y2 - y) * ahead) / length, angle };
      if (place.x > INSET && place.x < width - INSET && place.y > INSET && place.y < height - INSET) found.push(place);
    }
    ahead -= length;
  }
  return found;
}

/** `pixels` gives the points of a line in the plot's area; `taken` are the places of other texts. */
export function labelled({ isolines, boundaries }, pixels, width, height, taken) {
  const labels = [];
  const edge = boundaries.flatMap((line) => places(pixels(line), width, height));
  const clears = (place, others, by) => others.every(({ x, y }) => Math.hypot(x - place.x, y - place.y) > by);
  const isFree = (place) => clears(place, [...taken, ...labels], APART) && clears(place, edge, OFF_BOUNDARY);
  for (const line of isolines) {
    const along = places(pixels(line), width, height);
    const best = BEST[line.name] * along.length;
    const order = [...along.keys()].sort((a, b) => Math.abs(a - best) - Math.abs(b - best));
    const free = along.length > 5 && order.map((k) => along[k]).find(isFree);
    if (free) labels.push({ ...free, line });
  }
  return labels;
}
