// Each kind of series, as ECharts graphic elements. `at` takes data to pixels; `box` is the frame of the plot.
const RAMPS = {
  COUNT: ["#d2deeb", "#a0b9d3", "#678db5", "#35618f", "#12304f"],
  SHARE: ["#f5f8fb", "#bcd0e4", "#7fa3c8", "#3f6f9f", "#12304f"],
  SIGNED: ["#8c2d04", "#e08a4a", "#f7f7f7", "#6aa2cc", "#124a7e"],
  RANGE: ["#440154", "#3b528b", "#21918c", "#5ec962", "#e8d818"],
};
const LEVELS = 24;
const MARGINAL_PIXELS = 44;

const rampColour = (ramp, share) => echarts.color.lerp(share, RAMPS[ramp]);
const stroke = (colour, lineWidth, lineDash) => ({ fill: "none", stroke: colour, lineWidth, lineDash, lineJoin: "round" });
const polyline = (points, style) => ({ type: "polyline", shape: { points }, style });
const polygon = (points, style) => ({ type: "polygon", shape: { points }, style });
const rectangle = ([x0, y0], [x1, y1], style) => polygon([[x0, y0], [x1, y0], [x1, y1], [x0, y1]], style);
const circle = ([cx, cy], r, style) => ({ type: "circle", shape: { cx, cy, r }, style });
const pairs = (flat) => flat.flatMap((x, i) => (i % 2 ? [] : [[x, flat[i + 1]]]));
const trace = (series, at) => series.marks.map((mark) => at(mark.x, mark.y));

/** The colour scale of a grid, whose cells are [x0, y0, x1, y1, value]. */
function shading(series) {
  const values = series.shapes.map((cell) => cell[4]);
  const most = series.limit ?? values.reduce((a, b) => Math.max(a, Math.abs(b)), 0);
  // Expected counts can be fractions.
  const fewest = values.reduce((a, b) => (b > 0 ? Math.min(a, b) : a), 1);
  const share = {
    COUNT: (value) => Math.log(Math.max(1, value / fewest)) / Math.log(Math.max(2, most / fewest)),
    SHARE: (value) => value / (most || 1),
    SIGNED: (value) => 0.5 + value / (2 * most || 1),
    RANGE: (value) => (value - series.least) / (most - series.least || 1),
  }[series.ramp];
  return { share, least: { COUNT: fewest, SHARE: 0, SIGNED: -most, RANGE: series.least }[series.ramp], most };
}

function points(series, at, box, sideways) {
  return series.marks.flatMap((mark) => {
    const colour = mark.colour ?? series.colour;
    const fill = mark.hollow ? "#fff" : colour;
    const dot = circle(at(mark.x, mark.y), mark.radius ?? 4, { fill, stroke: mark.hollow ? colour : "#fff", lineWidth: mark.hollow ? 1.5 : 0.6 });
    if (mark.low === undefined || mark.high === undefined) {
      return [dot];
    }
    const ends = [mark.low, mark.high].map((end) => (sideways ? at(end, mark.y) : at(mark.x, end)));
    return [polyline(ends, stroke(colour, 1.5)), ...ends.flatMap((end) => arrowhead(end, box, colour)), dot];
  });
}

/** Marks the place where a bar leaves the frame. */
function arrowhead([x, y], box, colour) {
  const [left, top] = [Math.max(box.x, Math.min(box.x + box.width, x)), Math.max(box.y, Math.min(box.y + box.height, y))];
  const [dx, dy] = [left - x, top - y].map((gap) => (Math.abs(gap) > 1 ? Math.sign(gap) : 0));
  const corner = (side) => [left + 8 * dx + 4 * side * dy, top + 8 * dy + 4 * side * dx];
  return !dx === !dy ? [] : [polygon([[left, top], corner(1), corner(-1)], { fill: colour })];
}

/** One path for each level of colour keeps a grid of many thousand cells light, and still a vector drawing. */
function cells(series, at) {
  const { share } = shading(series);
  const paths = Array(LEVELS + 1).fill("");
  for (const [left, bottom, right, top, value] of series.shapes) {
    const [x0, y0, x1, y1] = [...at(left, bottom), ...at(right, top)].map((pixel) => pixel.toFixed(1));
    paths[Math.round(LEVELS * Math.min(1, Math.max(0, share(value))))] += `M${x0} ${y0}H${x1}V${y1}H${x0}Z`;
  }
  return paths.flatMap((pathData, level) => {
    const fill = rampColour(series.ramp, level / LEVELS);
    return pathData ? [{ type: "path", shape: { pathData }, style: { fill, stroke: fill, lineWidth: 0.5 } }] : [];
  });
}

/** A density in the strip above the frame, or to its right. Its marks hold the density in `y` either way. */
function marginal(series, place) {
  const most = series.marks.reduce((a, mark) => Math.max(a, mark.y), 0);
  const outline = series.marks.map((mark) => place(mark.x, (mark.y / most) * (MARGINAL_PIXELS - 6)));
  const feet = [series.marks.at(-1), series.marks[0]].map((mark) => place(mark.x, 0));
  return [polygon([...outline, ...feet], { fill: series.colour, opacity: 0.25 }), polyline(outline, stroke(series.colour, 1.2))];
}

const KINDS = {
  POINTS: points,
  CELLS: cells,
  RINGS: (series, at, box) => series.marks.map((mark) => circle(at(mark.x, mark.y), mark.radius * Math.min(1, box.height / 320), stroke(series.colour, 1.1))),
  LINE: (series, at) => [polyline(trace(series, at), stroke(series.colour, 1.7))],
  DASHED: (series, at) => [polyline(trace(series, at), stroke(series.colour, 1.3, [5, 4]))],
  JOINED: (series, at, box) => [
    polyline(trace(series, at), stroke(series.colour, 1.2)),
    ...points({ ...series, marks: series.marks.map((mark) => ({ radius: 2.8, ...mark })).filter((mark) => mark.radius > 0) }, at, box),
  ],
  BAND: (series, at) => {
    const outline = [...series.marks.map((m) => at(m.x, m.high)), ...series.marks.map((m) => at(m.x, m.low)).reverse()];
    return [polygon(outline, { fill: series.colour, opacity: 0.14 })];
  },
  COLUMNS: (series, at) => series.marks.map((m) => rectangle(at(m.low, 0), at(m.high, m.y), { fill: series.colour, stroke: series.colour, lineWidth: 0.4 })),
  BARS: (series, at) => series.marks.map((m) => rectangle(at(0, m.y - 0.32), at(m.x, m.y + 0.32), { fill: m.colour ?? series.colour })),
  UPRIGHT: (series, at, box) => trace(series, at).map(([x]) => polyline([[x, box.y], [x, box.y + box.height]], stroke(series.colour, 1.3, [5, 4]))),
  LEVEL: (series, at, box) => trace(series, at).map(([, y]) => polyline([[box.x, y], [box.x + box.width, y]], stroke(series.colour, 1.1, [5, 4]))),
  OUTLINES: (series, at) => series.shapes.map((line) => polyline(pairs(line).map(([x, y]) => at(x, y)), stroke(series.colour, 1.5))),
  LAND: (series, at) => series.shapes.map((ring) => polygon(pairs(ring).map(([x, y]) => at(x, y)), { fill: series.colour })),
  COAST: (series, at) => series.shapes.map((ring) => polyline(pairs(ring).map(([x, y]) => at(x, y)), stroke(series.colour, 0.6))),
  TOP: (series, at, box) => marginal(series, (x, height) => [at(x, 1)[0], box.y - height]),
  SIDE: (series, at, box) => marginal(series, (y, height) => [box.x + box.width + height, at(1, y)[1]]),
};

/** The data values that a series needs to have in view, along x and along y. */
function reach(series, sideways) {
  const all = (...keys) => series.marks.flatMap((mark) => keys.map((key) => mark[key])).filter((value) => value !== undefined);
  switch (series.kind) {
    case "CELLS":
      return [series.shapes.flatMap((c) => [c[0], c[2]]), series.shapes.flatMap((c) => [c[1], c[3]])];
    case "OUTLINES":
      return [0, 1].map((axis) => series.shapes.flatMap(pairs).map((point) => point[axis]));
    case "UPRIGHT":
      return [all("x"), []];
    case "LEVEL":
      return [[], all("y")];
    case "TOP":
    case "SIDE":
      return [[], []];
    default:
      return sideways || series.kind === "COLUMNS" ? [all("x", "low", "high"), all("y")] : [all("x"), all("y", "low", "high")];
  }
}
