// A page's picture, with each table outlined and each column named.
import { ask } from "../api.js";
import { button, fill, h, reveal, svg } from "../dom.js";
import { columnWords, spoken, symbolOf } from "../words.js";

const KEPT_PICTURES = 12;
const ZOOM_STEP = 1.25;
const LEAST_DRAWN_SHARE = 0.02; // of the page's width; less is a slip of the hand
const pictures = new Map();

function pictureOf(document, page) {
  const key = `${page} ${document}`;
  if (!pictures.has(key)) {
    const picture = ask("picture", { document, page }).then(async (response) => ({
      size: response.headers.get("X-Page-Size").split(" ").map(Number),
      address: URL.createObjectURL(await response.blob()),
    }));
    picture.catch(() => pictures.delete(key));
    pictures.set(key, picture);
  }
  const picture = pictures.get(key);
  pictures.delete(key); // so that it is the newest
  pictures.set(key, picture);
  for (const old of [...pictures.keys()].slice(0, -KEPT_PICTURES)) {
    pictures.get(old).then(({ address }) => URL.revokeObjectURL(address), () => {});
    pictures.delete(old);
  }
  return picture;
}

const grown = (box, by) => [box[0] - by, box[1] - by, box[2] + by, box[3] + by];
const holds = (box, { x, y }) => box[0] <= x && x <= box[2] && box[1] <= y && y <= box[3];

function rectangle(selector, box, more, title) {
  const [x, y, right, bottom] = box;
  return svg(selector, { x, y, width: right - x, height: bottom - y, ...more }, title && svg("title", {}, title));
}

export function picturePane(on) {
  const layers = Object.fromEntries(["page", "column", "picked", "pointed", "drawn"].map((name) => [name, svg(`g.${name}`)]));
  const turned = svg("g", {}, Object.values(layers));
  const sheet = svg("svg.sheet", { role: "img", "aria-label": "The page" }, turned);
  const scroller = h(".scroller", sheet);
  const tools = h(".zoom",
    button("−", () => zoomTo(zoom / ZOOM_STEP), { title: "Smaller (-)" }),
    button("+", () => zoomTo(zoom * ZOOM_STEP), { title: "Larger (+)" }),
    button("Whole page", () => zoomTo(Math.min(1, scroller.clientHeight / scroller.clientWidth * shape() * 0.97))),
    button("Full width", () => zoomTo(1)),
    button("Turn", turn, { title: "A quarter turn (t)" }));
  let [size, zoom, turns, spots, shownKey, drawing, corner] = [[1, 1], 1, 0, [], null, false, null];
  const unit = () => Math.min(...size) / 600; // a point on A4, so that marks suit an image's pixels too
  const shape = () => (turns % 2 ? size[1] / size[0] : size[0] / size[1]);

  function zoomTo(wanted) {
    const middle = (scroller.scrollTop + scroller.clientHeight / 2) / scroller.scrollHeight;
    const centre = (scroller.scrollLeft + scroller.clientWidth / 2) / scroller.scrollWidth;
    zoom = Math.min(Math.max(wanted, 0.3), 5);
    sheet.style.width = `${zoom * 100}%`;
    scroller.scrollTop = middle * scroller.scrollHeight - scroller.clientHeight / 2;
    scroller.scrollLeft = centre * scroller.scrollWidth - scroller.clientWidth / 2;
  }

  function turn() {
    turns = (turns + 1) % 4;
    frame();
  }

  function frame() {
    const [width, height] = size;
    const corners = [[0, 0], [-height, 0], [-width, -height], [0, -width]];
    sheet.setAttribute("viewBox", [...corners[turns], ...(turns % 2 ? [height, width] : size)].join(" "));
    turned.setAttribute("transform", `rotate(${turns * 90})`);
    sheet.style.setProperty("--upright", `${-turns * 90}deg`);
  }

  function tag(text, x, y, title, more, anchor = 0.5) {
    const [width, height] = [(text.length * 4.1 + 4) * unit(), 9 * unit()];
    const left = x - width * anchor;
    return svg("g.tag", more, rectangle("rect", [left, y - height, left + width, y], { rx: 2 * unit() }, title),
      svg("text", { x: left + width / 2, y: y - 2.2 * unit(), "font-size": 7 * unit() }, text));
  }

  function columnMarks(table, column) {
    const [left, top, right, bottom] = column.box;
    const kind = column.meaning && column.meaning !== "attribute" ? "meant" : "other";
    const title = `${column.label ?? "No label"} → ${columnWords(column.meaning) ?? "no meaning"} ${column.unit ?? ""}`;
    const isRow = right - left > (table.box[2] - table.box[0]) / 2 && table.columns.length > 2; // a table on its side
    const at = isRow ? [table.box[2] + 3 * unit(), (top + bottom) / 2 + 4.5 * unit()]
      : [(left + right) / 2, (column.part > 1 ? top : table.box[1] - 2 * unit()) - unit()];
    const more = { class: kind, onclick: () => on.column?.(table, column) };
    return [rectangle("rect.band", column.box, { class: kind }), tag(symbolOf(column.meaning), ...at, title, more, isRow ? 0 : 0.5)];
  }

  function tableMarks(table) {
    const kind = table.content ? "read" : table.taken_for ? "left" : "unread";
    const box = grown(table.box, 2 * unit());
    const columns = table.columns.filter((column, index) => column.box && column.position !== table.columns[index - 1]?.position);
    const name = `${table.table_number}`;
    const title = `Table ${name}: ${spoken(table.content ?? table.taken_for) ?? "not understood"}`;
    const more = { class: ["number", kind], onclick: () => on.table?.(table) };
    return [
      rectangle("rect.outline", box, { class: kind, "data-table": name }),
      columns.map((column) => columnMarks(table, column)),
      tag(name, Math.max(box[0], 12 * unit()), box[1] + 9 * unit(), title, more, 1),
    ];
  }

  function pointOf(event) {
    return new DOMPoint(event.clientX, event.clientY).matrixTransform(turned.getScreenCTM().inverse());
  }

  function spotAt(event) {
    const point = pointOf(event);
    return spots.find(({ cell }) => holds(cell.box, point)) ?? spots.find(({ cell }) => holds(grown(cell.box, 5 * unit()), point));
  }

  function boxTo(event) {
    const point = pointOf(event);
    const [xs, ys] = [[corner.x, point.x], [corner.y, point.y]].map((pair, axis) => pair.map((at) => Math.min(Math.max(at, 0), size[axis])));
    return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  }

  function setDrawing(wanted) {
    [drawing, corner] = [wanted, null];
    sheet.classList.toggle("drawing", wanted);
    fill(layers.drawn);
  }

  sheet.addEventListener("pointerdown", (event) => {
    if (!drawing) return;
    corner = pointOf(event);
    sheet.setPointerCapture(event.pointerId);
  });
  sheet.addEventListener("pointermove", (event) => {
    if (corner) fill(layers.drawn, rectangle("rect", boxTo(event)));
    else if (!drawing) on.point?.(spotAt(event));
  });
  sheet.addEventListener("pointerleave", () => on.point?.());
  sheet.addEventListener("pointerup", (event) => {
    if (!corner) return spotAt(event) && on.pick?.(spotAt(event));
    const box = boxTo(event);
    setDrawing(false);
    on.draw(Math.min(box[2] - box[0], box[3] - box[1]) > LEAST_DRAWN_SHARE * size[0] ? box : null);
  });

  return {
    element: h(".picture", scroller, tools),
    setDrawing,
    keys: { "+": () => zoomTo(zoom * ZOOM_STEP), "-": () => zoomTo(zoom / ZOOM_STEP), t: turn },
    async show(view, allSpots) {
      const key = `${view.page} ${view.document}`;
      const isNew = key !== shownKey;
      shownKey = key;
      const picture = await pictureOf(view.document, view.page);
      if (key !== shownKey) return;
      [size, spots] = [picture.size, allSpots.filter(({ cell }) => cell.box)];
      if (isNew) turns = view.turns;
      frame();
      const image = layers.page.firstChild?.getAttribute("href") === picture.address ? layers.page.firstChild
        : svg("image", { href: picture.address, width: size[0], height: size[1] });
      fill(layers.page, image,
        view.regions.map((box) => rectangle("rect.region", box)),
        view.tables.filter((table) => table.box).map(tableMarks),
        spots.filter(({ mark }) => mark).map(({ cell, mark }) => rectangle("rect.mark", grown(cell.box, unit()), { class: mark })),
        view.unplaced.filter(({ box }) => box).map(({ box }) => rectangle("rect.unplaced", grown(box, unit()), {}, "This figure is in no row.")));
      for (const name of ["column", "picked", "pointed"]) fill(layers[name]);
      if (isNew) scroller.scrollTo(0, 0);
      if (view.page < view.pages) pictureOf(view.document, view.page + 1);
    },
    light(how, row, name, scroll) {
      const byBox = Map.groupBy(spots.filter((spot) => spot.row === row), (spot) => `${spot.cell.box}`);
      const marks = [...byBox.values()].map((same) =>
        rectangle("rect", grown(same[0].cell.box, 1.5 * unit()), { class: same.some((spot) => spot.name === name) && "cell" }));
      fill(layers[how], marks);
      if (scroll && marks.length) reveal(layers[how].querySelector(".cell") ?? marks.at(-1), scroller);
    },
    lightColumn: (_table, column) => fill(layers.column, column?.box && rectangle("rect", grown(column.box, unit()))),
    revealTable(table) {
      const outline = layers.page.querySelector(`[data-table="${table.table_number}"]`);
      if (outline) reveal(outline, scroller, 30);
    },
  };
}
