// Axes. ECharts sees only linear ones: logarithms are taken here, so that every kind of mark works on every scale.
const INK = "#1c2430";
const FONT = '"Helvetica Neue", Helvetica, Arial, "Liberation Sans", sans-serif'.replaceAll('"', "'");
const ruler = document.createElement("canvas").getContext("2d");

function textWidth(text, size = 12) {
  ruler.font = `${size}px ${FONT}`;
  return ruler.measureText(text).width;
}

function formatted(value, digits = 4) {
  if (Number.isInteger(value) && Math.abs(value) < 1e10) {
    return value.toLocaleString("en-US").replace("-", "−");
  }
  const size = Math.abs(value);
  const text = size < 1e-3 || size >= 1e6 ? value.toExponential(digits - 2) : String(Number(value.toPrecision(digits)));
  return text.replaceAll("-", "−");
}

function roundStep(span, count, steps = [1, 2, 5, 10]) {
  const power = 10 ** Math.floor(Math.log10(span / count));
  return power * steps.find((step) => step * power >= span / count);
}

/** The drawn range of an axis: as given, or around its values with a margin. */
function scaleOf(axis, values, margin) {
  const place = axis.scale === "LOG" ? Math.log10 : (value) => value;
  if (axis.scale === "CATEGORY") {
    return { ...axis, place, low: -0.5, high: axis.categories.length - 0.5 };
  }
  const placed = values.map(place).filter(Number.isFinite);
  let low = axis.min === undefined ? placed.reduce((a, b) => Math.min(a, b), Infinity) : place(axis.min);
  let high = axis.max === undefined ? placed.reduce((a, b) => Math.max(a, b), -Infinity) : place(axis.max);
  const pad = Math.max(margin * (high - low), (axis.span - (high - low)) / 2) || (high > low ? 0 : 0.5);
  low -= axis.min === undefined ? pad : 0;
  high += axis.max === undefined ? pad : 0;
  return { ...axis, place, low, high };
}

/** A logarithmic axis too short to hold two powers of ten for certain. */
const isNarrow = (scale) => scale.scale === "LOG" && scale.high - scale.low < 2;

/** The ticks of a narrow logarithmic axis, which are round numbers; none for any other axis. */
function roundValues(scale) {
  if (!isNarrow(scale)) {
    return [];
  }
  const [least, most] = [10 ** scale.low, 10 ** scale.high];
  const step = roundStep(most - least, 5);
  const values = most / least > 6
    ? [0, 1, 2].flatMap((decade) => [1, 2, 5].map((digit) => digit * 10 ** (Math.floor(scale.low) + decade)))
    : [0, 1, 2, 3, 4, 5].map((steps) => (Math.ceil(least / step) + steps) * step);
  return values.filter((value) => value >= least && value <= most);
}

function tickStep(scale, count) {
  const span = scale.high - scale.low;
  if (scale.scale === "LOG") {
    return Math.ceil(span / count);
  }
  if ((scale.scale === "LONGITUDE" || scale.scale === "LATITUDE") && span / count > 10) {
    return [15, 30, 60, 90, 180].find((step) => step >= span / count);
  }
  return roundStep(span, count);
}

/** A decimal year as the first so many characters of its date and time. */
function dateOf(year, length) {
  return new Date((year - 1970) * 365.2425 * 86400000).toISOString().slice(0, length).replace("T", " ");
}

/** The room that the labels of an upright axis need. */
function labelWidth(scale) {
  const step = tickStep(scale, 16);
  const ends = [scale.low, scale.high].map((end) => tickLabel(scale, Math.round(end / step) * step, step));
  const labels = scale.scale === "LOG" ? roundValues(scale).map((value) => formatted(value)) : ends;
  return Math.max(30, ...labels.map((text) => textWidth(text)));
}

function tickLabel(scale, value, step) {
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  const plain = (number) => number.toFixed(decimals).replace(/^-(?=[0.]*$)/, "").replace("-", "−");
  if (Math.abs(value / step - Math.round(value / step)) > 1e-6) {
    return "";
  }
  switch (scale.scale) {
    case "LOG":
      return `{base|10}{power|${plain(value)}}`;
    case "LATITUDE":
      return `${plain(Math.abs(value))}°${value > 0 ? "N" : value < 0 ? "S" : ""}`;
    case "LONGITUDE": {
      const east = value - 360 * Math.round(value / 360);
      return `${plain(Math.abs(east))}°${east % 180 === 0 ? "" : east > 0 ? "E" : "W"}`;
    }
    case "YEAR":
      return step >= 1 ? plain(value) : dateOf(value, step < 0.003 ? 16 : 10);
    default:
      return step < 1000 ? plain(value) : formatted(value);
  }
}

/** A value as a tooltip shows it. */
function reading(scale, value) {
  switch (scale.scale) {
    case "CATEGORY":
      return scale.categories[value];
    case "LONGITUDE":
    case "LATITUDE":
      return tickLabel(scale, Math.round(value * 100) / 100, 0.01);
    case "YEAR":
      return Number.isInteger(value) ? String(value) : dateOf(value, 10);
    default:
      return formatted(value);
  }
}

function axisOption(scale, pixels, across) {
  const step = tickStep(scale, Math.max(3, pixels / (!across ? 40 : scale.scale === "YEAR" && scale.high - scale.low < 10 ? 120 : 58)));
  const text = { color: INK, fontFamily: FONT, fontSize: 12 };
  const power = { ...text, fontSize: 9, padding: [0, 0, 9, 1] };
  const category = scale.scale === "CATEGORY";
  const ticked = !category && !isNarrow(scale);
  return {
    type: "value",
    min: scale.low,
    max: scale.high,
    minInterval: step,
    maxInterval: step,
    inverse: category,
    name: across ? "" : scale.title,
    nameLocation: "middle",
    nameGap: across || category ? 43 : labelWidth(scale) + 15,
    nameTextStyle: { ...text, fontSize: 13 },
    axisLine: { show: false, onZero: false },
    axisTick: { show: ticked, inside: true, length: 4, lineStyle: { color: INK } },
    splitLine: { show: ticked, lineStyle: { color: "#eceef1" } },
    axisLabel: {
      ...text,
      show: ticked,
      margin: across && scale.scale !== "LOG" ? 9 : 6,
      showMinLabel: isTick(scale.low, step),
      showMaxLabel: isTick(scale.high, step),
      rich: { base: text, power },
      formatter: (value) => tickLabel(scale, value, step),
    },
  };
}

function isTick(value, step) {
  return Math.abs(value / step - Math.round(value / step)) < 1e-6;
}
