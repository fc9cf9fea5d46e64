const FULL_COLOUR = 0.02; // K's deviation from its formula
const ROUNDING = 0.005;
const number = (value) => value.toLocaleString("en", { maximumFractionDigits: 3 });
const short = (value) => value.toLocaleString("en", { notation: "compact" }).replace("K", "k");
const label = (x, y, anchor, text) => svg("text", { x, y, "text-anchor": anchor }, text);
const figure = (name, remark, width, height, parts) => html(
  "figure",
  {},
  html("figcaption", {}, name, html("small", {}, remark)),
  svg("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": `${name}: ${remark}` }, parts),
);

function logScale(values, from, to) {
  const logs = values.map(Math.log10);
  const low = logs.reduce((a, b) => Math.min(a, b)) - 0.08;
  const high = logs.reduce((a, b) => Math.max(a, b)) + 0.08;
  const steps = high - low > 2.2 ? [1] : high - low > 0.9 ? [1, 2, 5] : [1, 1.5, 2, 3, 5, 7];
  const ticks = [];
  for (let power = Math.floor(low); power <= high; power += Math.ceil((high - low) / 8)) {
    ticks.push(...steps.map((step) => step * 10 ** power));
  }
  return {
    at: (value) => from + ((Math.log10(value) - low) / (high - low)) * (to - from),
    ticks: ticks.filter((tick) => tick >= 10 ** low && tick <= 10 ** high),
  };
}

function torquePlot({ name, rows, points }) {
  const [left, right, top, bottom] = [34, 244, 16, 150];
  const x = logScale(points.map((point) => point[0]), left, right);
  const y = logScale(points.map((point) => point[1]), bottom, top);
  const grid = (x1, y1, x2, y2) => svg("line", { class: "grid", x1, y1, x2, y2 });
  const marks = points.map(([shaft, torque, status, row]) => {
    const [cx, cy] = [x.at(shaft), y.at(torque)];
    const title = svg("title", {}, `${row}\n${number(shaft)} mm, ${number(torque)} Nm`);
    if (status === "ok") return svg("circle", { class: "ok", cx, cy, r: 1.9 }, title);
    const shape = status === "error" ? "m-3 -3h6v6h-6z" : "m0 -5.5l5 9h-10z";
    return svg("path", { class: status, d: `M${cx} ${cy}${shape}`, "data-row": row }, title);
  });
  const marked = points.filter((point) => point[2] !== "ok").length;
  return figure(name, counted(rows, "row") + (marked ? `, ${marked} marked` : ""), 250, 176, [
    ...x.ticks.flatMap((t) => [grid(x.at(t), top, x.at(t), bottom), label(x.at(t), bottom + 12, "middle", short(t))]),
    ...y.ticks.flatMap((t) => [grid(left, y.at(t), right, y.at(t)), label(left - 4, y.at(t) + 3, "end", short(t))]),
    label(left - 4, 11, "end", "Nm"),
    label(right, 174, "end", "mm"),
    ...marks,
  ]);
}

function deviationColour(k, formula) {
  if (k === null) return "#fff";
  // A K where the formula allows no hub at all is too low by any measure.
  const beyond = formula === null ? 1 : Math.max(0, Math.abs(k - formula) - ROUNDING) / formula;
  const share = Math.sqrt(Math.min(1, beyond / FULL_COLOUR));
  const full = formula === null || k < formula ? [200, 50, 42] : [42, 102, 176];
  return `rgb(${[238, 240, 243].map((plain, i) => Math.round(plain + (full[i] - plain) * share))})`;
}

function heatMap({ name, cells }) {
  const axis = (i) => new Map([...new Set(cells.map((cell) => cell[i]))].sort((a, b) => a - b).map((v, n) => [v, n]));
  const [pressures, strengths] = [axis(0), axis(1)];
  const [left, top, high] = [34, 30, 11];
  const wide = 296 / strengths.size;
  const tiles = cells.flatMap(([pressure, strength, k, formula, status, row]) => {
    const [x, y] = [left + strengths.get(strength) * wide, top + pressures.get(pressure) * high];
    const flagged = status !== "ok";
    const tile = svg(
      "rect",
      { x, y, width: wide * 0.95, height: high - 1, fill: deviationColour(k, formula), class: flagged && "flagged", "data-row": rowIds.has(row) && row },
      svg("title", {}, `pn ${pressure}, Re ${strength}: K ${k ?? "–"}, formula ${formula ?? "–"}`),
    );
    return [tile, k === null && label(x + wide / 2, y + 8, "middle", "–")];
  });
  const every = Math.ceil(22 / wide);
  const flagged = cells.filter((cell) => cell[4] !== "ok").length;
  return figure(name, counted(cells.length, "cell") + (flagged ? `, ${flagged} marked` : ""), 332, top + pressures.size * high, [
    label(left + 148, 12, "middle", "Re in MPa"),
    label(left - 5, top - 5, "end", "pn"),
    ...[...strengths].map(([value, n]) => n % every === 0 && label(left + (n + 0.5) * wide, top - 5, "middle", number(value))),
    ...[...pressures].map(([value, n]) => label(left - 5, top + n * high + 8.5, "end", number(value))),
    ...tiles,
  ]);
}

function showPlots() {
  const matches = matcher(byId("plot-search").value);
  const plots = data.plots.filter((plot) => matches(plot.name.toLowerCase()));
  showList(byId("plot-list"), plots, torquePlot, `${plots.length.toLocaleString("en")} series`, 40);
}

byId("plot-search").oninput = showPlots;
showPlots();
showList(byId("map-list"), data.maps, heatMap, data.maps.length ? "" : "No document has a table of K.", 9);
