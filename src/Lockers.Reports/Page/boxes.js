// Draws boxes in oblique projection. Sizes are [height, width, depth].
import { shape } from "./dom.js";

const SLANT_X = 0.5;
const SLANT_Y = 0.35;

/** @type {(height: number, width: number, depth: number) => string} */
const point = (height, width, depth) => `${width + depth * SLANT_X},${-height - depth * SLANT_Y}`;

/**
 * @param {number[]} sizes
 * @param {string} className
 */
function solid([h, w, d], className) {
  const faces = [
    [point(0, 0, 0), point(0, w, 0), point(h, w, 0), point(h, 0, 0)],
    [point(h, 0, 0), point(h, w, 0), point(h, w, d), point(h, 0, d)],
    [point(0, w, 0), point(0, w, d), point(h, w, d), point(h, w, 0)],
  ];
  return shape("g", { class: className }, ...faces.map((face) => shape("polygon", { points: face.join(" ") })));
}

/** @param {number[]} sizes */
function farEdges([h, w, d]) {
  const corner = point(0, 0, d);
  const ends = [point(0, 0, 0), point(0, w, d), point(h, 0, d)];
  return shape("path", {
    class: "far",
    d: ends.map((end) => `M${corner}L${end}`).join(""),
  });
}

/**
 * The part of each side of the bag that sticks out of the locker.
 * @param {number[]} bag
 * @param {number[]} locker
 * @param {string} tooLong
 */
function excess([h, w, d], locker, tooLong) {
  const edges = {
    h: [point(locker[0], 0, 0), point(h, 0, 0)],
    w: [point(0, locker[1], 0), point(0, w, 0)],
    d: [point(0, w, locker[2]), point(0, w, d)],
  };
  const marked = Object.entries(edges).filter(([side]) => tooLong.includes(side));
  return marked.map(([, ends]) => shape("polyline", { class: "excess", points: ends.join(" ") }));
}

/**
 * A locker, and perhaps a bag pushed into its corner, to one scale.
 * @param {number[]} frame the sizes that fill the picture
 * @param {number[]} locker
 * @param {number[]} [bag]
 * @param {string} [tooLong] the initials of the sides to mark
 */
export function drawLocker([h, w, d], locker, bag, tooLong = "") {
  const width = w + d * SLANT_X;
  const height = h + d * SLANT_Y;
  const shift = bag && tooLong ? 0 : (width - locker[1] - locker[2] * SLANT_X) / 2;
  const viewBox = `${-shift} ${-height} ${width} ${height}`;
  return shape(
    "svg",
    {
      class: "boxes",
      viewBox,
      preserveAspectRatio: "xMidYMax",
      "aria-hidden": "true",
    },
    farEdges(locker),
    ...(bag ? [solid(bag, "solid")] : []),
    solid(locker, "hollow"),
    ...(bag ? excess(bag, locker, tooLong) : []),
  );
}
