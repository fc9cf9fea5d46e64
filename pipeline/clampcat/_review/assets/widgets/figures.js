// Cells of a list of parts. Each printed figure links to its place in the document.
import { link } from "../api.js";
import { h } from "../dom.js";
import { STATUS, figure } from "../words.js";

export function printed(row, column) {
  const text = figure(row[column]);
  return h(
    "td.figure",
    text &&
      h(
        "a.plain",
        { href: link("page", { row: row.row_id, column }), title: "Show it in the document" },
        text,
      ),
  );
}

export function partName(row) {
  const name = [row.vendor, row.series ?? "unknown series"].filter(Boolean).join(" ");
  return h(
    "td.nowrap",
    h("span.dot", { class: row.status, title: STATUS[row.status] }),
    " ",
    h("a.name", { href: link("page", { row: row.row_id }) }, name),
  );
}
