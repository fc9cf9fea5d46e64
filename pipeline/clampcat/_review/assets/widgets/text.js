// The lines of a text file or sheet, with a table in the cells that the file has.
import { fill, h, reveal } from "../dom.js";
import { columnWords, symbolOf } from "../words.js";

const LEAST_ZOOM = 0.75;

export function textPane(on) {
  const element = h(".scroller.text");
  const lit = { pointed: [], picked: [], column: [] };
  let [cells, spots, spotOf, shownKey] = [new Map(), [], new Map(), null];

  /** A whole HTML table may stand on one line, where only the text and the row tell cells apart. */
  function elementOf({ line, column, printed }, sourceRow) {
    const found = cells.get(`${line} ${column}`) ?? [];
    const alike = found.length > 1 ? found.filter((cell) => cell.textContent === printed) : found;
    return alike.length === 1 ? alike[0] : alike.find((cell) => cell.parentNode === sourceRow);
  }

  function meaningsRow(block, table) {
    const tags = Array.from({ length: block.width }, (_, index) => {
      const column = table?.columns.find((each) => each.column_number === block.first_column + index);
      if (!column || table.reader === "pasted") return h("th");
      const title = `${column.label ?? "No label"} → ${columnWords(column.meaning) ?? "no meaning"} ${column.unit ?? ""}`;
      const kind = column.meaning && column.meaning !== "attribute" ? "meant" : "other";
      return h(
        "th",
        h(
          "button.tag",
          { title, class: kind, onclick: () => on.column?.(table, column) },
          symbolOf(column.meaning),
        ),
      );
    });
    return h("thead", h("tr", h("th"), tags));
  }

  function grid(block, table) {
    const rows = Map.groupBy(block.cells, ([row]) => row);
    const numbers = [...rows.keys()].sort((one, other) => one - other);
    const covered = new Set();
    const body = numbers.map((row) => {
      const own = new Map(rows.get(row).map((cell) => [cell[1], cell]));
      const line = h("tr", h("th.line", rows.get(row)[0][4]));
      for (let col = 0; col < block.width; col++) {
        if (covered.has(`${row} ${col}`)) continue;
        const [, , down, across, number, text] = own.get(col) ?? [row, col, 1, 1];
        const spanned = numbers.filter((other) => down > 1 && other >= row && other < row + down);
        for (const other of [row, ...spanned])
          for (let n = 0; n < across; n++) covered.add(`${other} ${col + n}`);
        const cell = h(
          "td",
          { rowspan: spanned.length > 1 && spanned.length, colspan: across > 1 && across },
          text,
        );
        if (text?.length > 12 && /\p{L}{4}/u.test(text)) cell.className = "words";
        const key = `${number} ${block.first_column + col}`;
        if (text) cells.set(key, [...(cells.get(key) ?? []), cell]);
        line.append(cell);
      }
      return line;
    });
    const kind = table?.reader === "pasted" || table?.taken_for ? "left" : table?.content ? "read" : "unread";
    return h(
      "table",
      { class: kind },
      block.sheet && h("caption", `Sheet “${block.sheet}”`),
      meaningsRow(block, table),
      h("tbody", body),
    );
  }

  function fitWidth() {
    const table = element.querySelector("table");
    if (!table?.offsetWidth) return;
    table.style.zoom = 1;
    table.style.zoom = Math.min(Math.max((element.clientWidth - 20) / table.offsetWidth, LEAST_ZOOM), 1);
  }

  function switchOn(how, elements) {
    for (const old of lit[how]) old.classList.remove(how, `${how}-cell`);
    lit[how] = elements.filter(Boolean);
    for (const each of lit[how]) each.classList.add(how);
  }

  new ResizeObserver(fitWidth).observe(element);
  element.addEventListener("pointerover", (event) => on.point?.(spotOf.get(event.target)));
  element.addEventListener("pointerleave", () => on.point?.());
  element.addEventListener(
    "click",
    (event) => spotOf.has(event.target) && on.pick?.(spotOf.get(event.target)),
  );

  return {
    element,
    show(view, allSpots) {
      [cells, spots, spotOf] = [new Map(), allSpots, new Map()];
      const line = (block) =>
        h("p", { class: block.heading && "heading" }, h("span.line", block.line), block.text);
      const window =
        view.lines &&
        h(
          "p.hint",
          `Only the lines ${view.lines[0]} to ${view.lines[1] - 1} are shown. Parts and Findings link to the others.`,
        );
      fill(
        element,
        window,
        view.source.map((block) => (block.cells ? grid(block, view.tables[0]) : line(block))),
      );
      const sourceRows = new Map();
      for (const { row, cell } of spots)
        sourceRows.set(row, sourceRows.get(row) ?? elementOf(cell)?.parentNode);
      for (const spot of spots) {
        spot.element = elementOf(spot.cell, sourceRows.get(spot.row));
        if (spot.element && !spotOf.has(spot.element)) spotOf.set(spot.element, spot);
        if (spot.mark) spot.element?.classList.add(spot.mark);
      }
      for (const figure of view.unplaced) {
        const cell = elementOf({ ...figure, column: figure.column_number });
        const row = [...element.querySelectorAll("p > .line")].find(
          (number) => number.textContent === `${figure.line}`,
        );
        (cell ?? row?.parentNode)?.classList.add("unplaced");
      }
      fitWidth();
      const key = `${view.page} ${view.document}`;
      if (key !== shownKey)
        requestAnimationFrame(() => lit.picked.some((cell) => cell.isConnected) || this.revealTable());
      shownKey = key;
    },
    light(how, row, name, scroll) {
      const own = spots.filter((spot) => spot.row === row);
      switchOn(
        how,
        own.map((spot) => spot.element),
      );
      const cell = own.find((spot) => spot.name === name)?.element;
      cell?.classList.add(`${how}-cell`);
      if (scroll && lit[how].length) reveal(cell ?? lit[how].at(-1), element);
    },
    lightColumn(_table, column) {
      switchOn(
        "column",
        [...cells].flatMap(([key, found]) => (key.endsWith(` ${column?.column_number}`) ? found : [])),
      );
    },
    revealTable() {
      const table = element.querySelector("table");
      element.scrollTo(0, 0);
      if (table)
        element.scrollTop =
          table.getBoundingClientRect().top - element.getBoundingClientRect().top - element.clientHeight / 5;
    },
  };
}
