// What is drawn over a page: outlines of tables, names of columns, and doubtful or unplaced figures.
import { svg } from "../dom.js";
import { columnWords, spoken, symbolOf } from "../words.js";

export const grown = (box, by) => [box[0] - by, box[1] - by, box[2] + by, box[3] + by];
export const holds = (box, { x, y }) => box[0] <= x && x <= box[2] && box[1] <= y && y <= box[3];

export function rectangle(selector, box, more, title) {
  const [x, y, right, bottom] = box;
  return svg(
    selector,
    { x, y, width: right - x, height: bottom - y, ...more },
    title && svg("title", {}, title),
  );
}

/** `unit` is a point on A4, in the unit of the page. `on` may have column and table. */
export function pageMarks(view, spots, unit, on) {
  function tag(text, x, y, title, more, anchor = 0.5) {
    const [width, height] = [(text.length * 4.1 + 4) * unit, 9 * unit];
    const left = x - width * anchor;
    return svg(
      "g.tag",
      more,
      rectangle("rect", [left, y - height, left + width, y], { rx: 2 * unit }, title),
      svg("text", { x: left + width / 2, y: y - 2.2 * unit, "font-size": 7 * unit }, text),
    );
  }

  function columnMarks(table, column) {
    const [left, top, right, bottom] = column.box;
    const kind = column.meaning && column.meaning !== "attribute" ? "meant" : "other";
    const title = `${column.label ?? "No label"} → ${columnWords(column.meaning) ?? "no meaning"} ${column.unit ?? ""}`;
    const isRow = right - left > (table.box[2] - table.box[0]) / 2 && table.columns.length > 2; // a table on its side
    const at = isRow
      ? [table.box[2] + 3 * unit, (top + bottom) / 2 + 4.5 * unit]
      : [(left + right) / 2, (column.part > 1 ? top : table.box[1] - 2 * unit) - unit];
    const more = { class: kind, onclick: () => on.column?.(table, column) };
    return [
      rectangle("rect.band", column.box, { class: kind }),
      tag(symbolOf(column.meaning), ...at, title, more, isRow ? 0 : 0.5),
    ];
  }

  function tableMarks(table) {
    const kind = table.content ? "read" : table.taken_for ? "left" : "unread";
    const box = grown(table.box, 2 * unit);
    const columns = table.columns.filter(
      (column, index) => column.box && column.position !== table.columns[index - 1]?.position,
    );
    const name = `${table.table_number}`;
    const title = `Table ${name}: ${spoken(table.content ?? table.taken_for) ?? "not understood"}`;
    const more = { class: ["number", kind], onclick: () => on.table?.(table) };
    return [
      rectangle("rect.outline", box, { class: kind, "data-table": name }),
      columns.map((column) => columnMarks(table, column)),
      tag(name, Math.max(box[0], 12 * unit), box[1] + 9 * unit, title, more, 1),
    ];
  }

  return [
    view.regions.map((box) => rectangle("rect.region", box)),
    view.tables.filter((table) => table.box).map(tableMarks),
    spots
      .filter(({ mark }) => mark)
      .map(({ cell, mark }) => rectangle("rect.mark", grown(cell.box, unit), { class: mark })),
    view.unplaced
      .filter(({ box }) => box)
      .map(({ box }) => rectangle("rect.unplaced", grown(box, unit), {}, "This figure is in no row.")),
  ];
}
