// A page's picture, to zoom, turn, point at and draw on.
import { button, fill, h, reveal, svg } from "../dom.js";
import { grown, holds, pageMarks, rectangle } from "./marks.js";
import { pictureOf } from "./pictures.js";

const ZOOM_STEP = 1.25;
const LEAST_DRAWN_SHARE = 0.02; // of the page's width; less is a slip of the hand
export function picturePane(on) {
  const layers = Object.fromEntries(
    ["page", "column", "picked", "pointed", "drawn"].map((name) => [name, svg(`g.${name}`)]),
  );
  const turned = svg("g", {}, Object.values(layers));
  const sheet = svg("svg.sheet", { role: "img", "aria-label": "The page" }, turned);
  const scroller = h(".scroller", sheet);
  const tools = h(
    ".zoom",
    button("−", () => zoomTo(zoom / ZOOM_STEP), { title: "Smaller (-)" }),
    button("+", () => zoomTo(zoom * ZOOM_STEP), { title: "Larger (+)" }),
    button("Whole page", () =>
      zoomTo(Math.min(1, (scroller.clientHeight / scroller.clientWidth) * shape() * 0.97)),
    ),
    button("Full width", () => zoomTo(1)),
    button("Turn", turn, { title: "A quarter turn (t)" }),
  );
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
    const corners = [
      [0, 0],
      [-height, 0],
      [-width, -height],
      [0, -width],
    ];
    sheet.setAttribute("viewBox", [...corners[turns], ...(turns % 2 ? [height, width] : size)].join(" "));
    turned.setAttribute("transform", `rotate(${turns * 90})`);
    sheet.style.setProperty("--upright", `${-turns * 90}deg`);
  }

  function pointOf(event) {
    return new DOMPoint(event.clientX, event.clientY).matrixTransform(turned.getScreenCTM().inverse());
  }

  function spotAt(event) {
    const point = pointOf(event);
    return (
      spots.find(({ cell }) => holds(cell.box, point)) ??
      spots.find(({ cell }) => holds(grown(cell.box, 5 * unit()), point))
    );
  }

  function boxTo(event) {
    const point = pointOf(event);
    const [xs, ys] = [
      [corner.x, point.x],
      [corner.y, point.y],
    ].map((pair, axis) => pair.map((at) => Math.min(Math.max(at, 0), size[axis])));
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
      const image =
        layers.page.firstChild?.getAttribute("href") === picture.address
          ? layers.page.firstChild
          : svg("image", { href: picture.address, width: size[0], height: size[1] });
      fill(layers.page, image, pageMarks(view, spots, unit(), on));
      for (const name of ["column", "picked", "pointed"]) fill(layers[name]);
      if (isNew) scroller.scrollTo(0, 0);
      if (view.page < view.pages) pictureOf(view.document, view.page + 1);
    },
    light(how, row, name, scroll) {
      const byBox = Map.groupBy(
        spots.filter((spot) => spot.row === row),
        (spot) => `${spot.cell.box}`,
      );
      const marks = [...byBox.values()].map((same) =>
        rectangle("rect", grown(same[0].cell.box, 1.5 * unit()), {
          class: same.some((spot) => spot.name === name) && "cell",
        }),
      );
      fill(layers[how], marks);
      if (scroll && marks.length) reveal(layers[how].querySelector(".cell") ?? marks.at(-1), scroller);
    },
    lightColumn: (_table, column) =>
      fill(layers.column, column?.box && rectangle("rect", grown(column.box, unit()))),
    revealTable(table) {
      const outline = layers.page.querySelector(`[data-table="${table.table_number}"]`);
      if (outline) reveal(outline, scroller, 30);
    },
  };
}
