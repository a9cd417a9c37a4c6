// One plot: its legend, frame and series, all inside the SVG so that a saved figure is complete.
function label(text, x, y, style = {}) {
  return { type: "text", silent: true, style: { text, x, y, fill: INK, fontFamily: FONT, fontSize: 12, verticalAlign: "middle", ...style } };
}

function shortened(text, pixels) {
  let kept = text;
  while (kept.length > 1 && textWidth(kept) > pixels) {
    kept = kept.slice(0, Math.floor(kept.length * 0.95) - 1).trimEnd() + "…";
  }
  return kept;
}

function swatch(series, x, y) {
  const line = [[x, y], [x + 16, y]];
  switch (series.kind) {
    case "POINTS":
      return circle([x + 5, y], 4, series.marks.every((mark) => mark.hollow) ? stroke(series.colour, 1.5) : { fill: series.colour });
    case "RINGS":
      return circle([x + 5, y], 4, stroke(series.colour, 1.1));
    case "BAND":
    case "COLUMNS":
    case "BARS":
      return rectangle([x, y - 5], [x + 16, y + 5], { fill: series.colour, opacity: series.kind === "BAND" ? 0.2 : 1 });
    default:
      return polyline(line, stroke(series.colour, 2, ["DASHED", "UPRIGHT", "LEVEL"].includes(series.kind) ? [4, 2] : undefined));
  }
}

function legendEntry(series, room) {
  const name = shortened(series.name, room - 24);
  if (series.kind !== "CELLS") {
    const indent = series.kind === "POINTS" || series.kind === "RINGS" ? 13 : 21;
    return { width: indent + textWidth(name), draw: (x, y) => [swatch(series, x, y), label(name, x + indent, y)] };
  }
  const { least, most } = shading(series);
  const [before, after] = [`${name}:  ${formatted(least, 2)}`, formatted(most, 2) + (series.ramp === "COUNT" ? " (log scale)" : "")];
  const start = textWidth(before) + 4;
  const strip = (x, y) => Array.from({ length: 12 }, (_, i) => rectangle([x + 5 * i, y - 5], [x + 5 * i + 5.5, y + 5], { fill: rampColour(series.ramp, i / 11) }));
  return { width: start + 64 + textWidth(after), draw: (x, y) => [label(before, x, y), ...strip(x + start, y), label(after, x + start + 64, y)] };
}

function legend(plot, left, width) {
  const named = new Map(plot.series.filter((series) => series.listed).map((series) => [series.name, series]));
  const elements = [];
  let [x, y] = [left, 9];
  for (const entry of [...named.values()].map((series) => legendEntry(series, width - left))) {
    if (x > left && x + entry.width > width) {
      [x, y] = [left, y + 17];
    }
    elements.push(...entry.draw(x, y));
    x += entry.width + 12;
  }
  return { elements, height: y + 14 };
}

/** The frame: a row for each category, true shape for a map, else a pleasant ratio. */
function frameOf(plot, x, y, width) {
  const strip = plot.series.some((series) => series.kind === "TOP") ? MARGINAL_PIXELS : 0;
  const names = y.categories.map((name) => textWidth(name) + 12);
  const left = names.length ? Math.min(0.5 * width, Math.max(...names)) : labelWidth(y) + 30;
  const key = legend(plot, width < 480 || names.length ? 4 : left, width);
  const box = { x: left, y: key.height + strip, width: width - left - 16 - strip };
  box.height = names.length ? Math.max(60, (plot.series.some((series) => series.kind === "BARS") ? 26 : 44) * names.length) : Math.max(230, textWidth(y.title, 13), Math.min(400, 0.68 * box.width));
  if (plot.aspect) {
    const shape = (plot.aspect * (y.high - y.low)) / (x.high - x.low);
    box.height = Math.min(540, box.width * shape);
    box.width = box.height / shape;
  }
  return { box, key };
}

function narrowTicks(x, y, at, box) {
  const bottom = box.y + box.height;
  return [
    ...roundValues(x).flatMap((value) => {
      const [left] = at(value, 1);
      return [polyline([[left, bottom], [left, bottom - 4]], stroke(INK, 1)), label(formatted(value), left, bottom + 15, { align: "center" })];
    }),
    ...roundValues(y).flatMap((value) => {
      const [, top] = at(1, value);
      return [polyline([[box.x, top], [box.x + 4, top]], stroke(INK, 1)), label(formatted(value), box.x - 6, top, { align: "right" })];
    }),
  ];
}

/** Draws the plot into the element, and returns its scales and the way from data to pixels. */
function draw(element, plot) {
  const sideways = plot.y.scale === "CATEGORY";
  const reaches = plot.series.map((series) => reach(series, sideways));
  const margin = plot.series.some((series) => series.kind === "CELLS") ? 0 : 0.04;
  const x = scaleOf(plot.x, reaches.flatMap((both) => both[0]), margin);
  const y = scaleOf(plot.y, reaches.flatMap((both) => both[1]), 1.5 * margin);
  echarts.dispose(element);
  const width = element.clientWidth;
  const { box, key } = frameOf(plot, x, y, width);
  const share = (scale, value) => Math.max(-9, Math.min(10, (scale.place(value) - scale.low) / (scale.high - scale.low) || 0));
  const at = (a, b) => [box.x + box.width * share(x, a), box.y + box.height * (sideways ? share(y, b) : 1 - share(y, b))];
  const height = Math.ceil(box.y + box.height + 46);
  const names = y.categories.map((name, row) => label(shortened(name, box.x - 10), box.x - 8, at(1, row)[1], { align: "right" }));
  // Beside named rows the frame can be narrower than its title, which then moves left.
  const title = label(x.title, Math.min(box.x + box.width / 2, width - textWidth(x.title, 13) / 2), height - 11, { align: "center", fontSize: 13 });
  const border = rectangle([box.x, box.y], [box.x + box.width, box.y + box.height], stroke(INK, 1));
  element.style.height = `${height}px`;
  echarts.init(element, null, { renderer: "svg", width, height }).setOption({
    animation: false,
    backgroundColor: "#fff",
    grid: { left: box.x, top: box.y, width: box.width, height: box.height },
    xAxis: axisOption(x, box.width, true),
    yAxis: axisOption(y, box.height, false),
    graphic: [...key.elements, ...names, ...narrowTicks(x, y, at, box), title, border].map((shape) => ({ ...shape, silent: true, z: 9 })),
    series: plot.series.map((series, order) => ({
      type: "custom",
      silent: true,
      clip: series.kind !== "TOP" && series.kind !== "SIDE",
      z: 2 + order / 1000,
      data: [[x.low, y.low]],
      renderItem: () => ({ type: "group", children: KINDS[series.kind](series, at, box, sideways) }),
    })),
  });
  element.querySelector("svg").setAttribute("viewBox", `0 0 ${width} ${height}`);
  return { x, y, at, box };
}

/** The lines of the tooltip at a pixel: the nearest mark within reach, else the cell beneath. */
function describe(plot, { x, y, at, box }, [left, top]) {
  if (left < box.x || left > box.x + box.width || top < box.y || top > box.y + box.height) {
    return [];
  }
  const readings = (a, b) => [[x, a], [y, b]].map(([scale, value]) => (scale.title ? `${scale.title}: ` : "") + reading(scale, value));
  const grid = plot.series.find((series) => series.kind === "CELLS");
  let [nearest, lines] = [grid ? 7 : 30, []];
  for (const series of plot.series.filter((each) => !["BAND", "TOP", "SIDE", "LEVEL", "UPRIGHT"].includes(each.kind))) {
    const vertices = series.kind === "OUTLINES" ? series.shapes.flatMap(pairs).map(([a, b]) => ({ x: a, y: b })) : [];
    for (const mark of [...series.marks, ...vertices]) {
      const [a, b] = at(mark.x, mark.y);
      const away = Math.hypot(series.kind === "BARS" ? 0 : a - left, series.kind === "COLUMNS" ? 20 : b - top);
      if (away < nearest) {
        const range = mark.low === undefined || mark.high === undefined ? [] : [`from ${formatted(mark.low)} to ${formatted(mark.high)}`];
        [nearest, lines] = [away, [series.name, ...readings(mark.x, mark.y), ...range, ...(mark.label ? [mark.label] : [])]];
      }
    }
  }
  const cell = lines.length ? undefined : grid?.shapes.find(([x0, y0, x1, y1]) => {
    const [[a, b], [c, d]] = [at(x0, y0), at(x1, y1)];
    return a <= left && left <= c && d <= top && top <= b;
  });
  return cell ? [`${grid.name}: ${formatted(cell[4])}`, ...readings((cell[0] + cell[2]) / 2, (cell[1] + cell[3]) / 2)] : lines;
}
