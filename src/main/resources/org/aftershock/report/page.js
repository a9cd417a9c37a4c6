// The page: views, tooltips and downloads. Text from the tables only ever enters the document as text.
const PLOTS = JSON.parse(document.getElementById("plots").textContent);
const tooltip = document.getElementById("tooltip");

/** A spreadsheet would run a cell that starts like a formula, so such text gets a leading apostrophe. */
function csvCell(value) {
  return typeof value === "string" ? `"${value.replace(/^[=+\-@\t\r]/, "'$&").replaceAll('"', '""')}"` : (value ?? "");
}

function csvOf(plot) {
  const y = (value) => plot.y.categories[value] ?? value;
  const rows = plot.series.flatMap((series) => {
    switch (series.kind) {
      case "CELLS":
        return series.shapes.map(([x0, y0, x1, y1, value]) => [series.name, x0, y0, null, null, null, x1, y1, value]);
      case "OUTLINES":
        return series.shapes.flatMap((line, piece) => pairs(line).map((point) => [series.name, ...point, null, null, `piece ${piece + 1}`]));
      case "TOP":
        return series.marks.map((mark) => [series.name, mark.x, null, null, null, null, null, null, mark.y]);
      case "SIDE":
        return series.marks.map((mark) => [series.name, null, mark.x, null, null, null, null, null, mark.y]);
      default:
        return series.marks.map((mark) => [
          series.name,
          series.kind === "LEVEL" ? null : mark.x,
          series.kind === "UPRIGHT" ? null : y(mark.y),
          mark.low,
          mark.high,
          mark.label,
        ]);
    }
  });
  const head = ["series", plot.x.title, plot.y.title || "category", "low", "high", "note"];
  if (rows.some((row) => row.length > head.length)) {
    head.push("cell_x_end", "cell_y_end", "value");
  }
  return [head, ...rows].map((row) => head.map((_, column) => csvCell(row[column])).join(",") + "\n").join("");
}

function svgOf(element) {
  const svg = element.querySelector("svg").cloneNode(true);
  svg.removeAttribute("style");
  return new XMLSerializer().serializeToString(svg);
}

function download(name, type, text) {
  const link = Object.assign(document.createElement("a"), { download: name, href: URL.createObjectURL(new Blob([text], { type })) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function showTooltip(lines, event) {
  tooltip.hidden = lines.length === 0;
  tooltip.textContent = lines.join("\n");
  tooltip.style.left = "0";
  tooltip.style.left = `${Math.max(4, Math.min(event.clientX + 14, innerWidth - tooltip.offsetWidth - 20))}px`;
  tooltip.style.top = `${Math.max(4, event.clientY - tooltip.offsetHeight - 10)}px`;
}

/** Wires one figure, and returns the function that draws its chosen view. */
function wire(figure) {
  const plots = PLOTS[figure.id];
  const choice = figure.querySelector("select");
  const views = [...figure.querySelectorAll(".view")];
  const chart = () => views[choice.selectedIndex].querySelector(".chart");
  const show = () => {
    const plot = plots[choice.selectedIndex];
    views.forEach((view, index) => (view.hidden = index !== choice.selectedIndex));
    figure.querySelector(".save").hidden = !chart();
    if (chart()) {
      const drawn = draw(chart(), plot);
      chart().onpointermove = chart().onpointerdown = (event) => {
        const { left, top } = chart().getBoundingClientRect();
        showTooltip(describe(plot, drawn, [event.clientX - left, event.clientY - top]), event);
      };
      chart().onmouseleave = () => (tooltip.hidden = true);
    }
  };
  choice.disabled = plots.length === 1;
  choice.hidden = plots.length === 1 && !plots[0].label;
  choice.onchange = show;
  figure.querySelector("[data-save=svg]").onclick = () => download(`${figure.id}.svg`, "image/svg+xml", svgOf(chart()));
  figure.querySelector("[data-save=csv]").onclick = () => download(`${figure.id}.csv`, "text/csv", csvOf(plots[choice.selectedIndex]));
  return show;
}

const figures = [...document.querySelectorAll("figure")].map(wire);
let drawnWidth = 0;
let pending;

function drawAll() {
  if (document.body.clientWidth !== drawnWidth) {
    drawnWidth = document.body.clientWidth;
    figures.forEach((show) => show());
  }
}

addEventListener("resize", () => {
  clearTimeout(pending);
  pending = setTimeout(drawAll, 150);
});
addEventListener("scroll", () => (tooltip.hidden = true));
drawAll();
