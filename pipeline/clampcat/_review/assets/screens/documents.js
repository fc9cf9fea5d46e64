// All documents, and the place to drop a new one.
import { get, latest, link } from "../api.js";
import { badge, button, fill, h, listing } from "../dom.js";
import { chooseFiles } from "../widgets/upload.js";

const STATES = { failed: "error", stale: "error", unsupported: "warning", superseded: "note" };

function line(row) {
  const { document } = row;
  const count = (number, kind, href) =>
    h("td.figure", number > 0 && h(href ? "a" : "span", { class: kind, href }, number));
  return h(
    "tr",
    h(
      "td",
      h("a.name", { href: link("overview", { document }) }, document),
      " ",
      row.state !== "read" &&
        badge(row.superseded_by ? `superseded by ${row.superseded_by}` : row.state, STATES[row.state]),
      row.problem && h("p.problem", row.problem),
    ),
    h("td", row.vendor ?? h("span.warning", "not named")),
    h("td", row.edition),
    h("td.figure", row.tables_found),
    count(row.ok + row.warning),
    count(row.error, "error"),
    count(row.open, "warning", link("findings", { document })),
    count(row.signed),
  );
}

export function documents() {
  const table = h("div");
  const zone = h(
    ".dropzone",
    h(
      "p",
      h("b", "Drop a catalog or datasheet here"),
      h("span.hint", "PDF, spreadsheet, web page, text or scan"),
    ),
    button("Choose a file", () => chooseFiles(), { class: "primary" }),
  );
  const headings = [
    "Document",
    "Vendor",
    "Edition",
    "#Tables",
    "#Published rows",
    "#Held",
    "#Open findings",
    "#Pages signed off",
  ];
  return {
    element: h(".scroller", h(".sheet-of-paper", h("h1", "Documents"), zone, table)),
    load: latest(
      () => get("documents"),
      (answer) => fill(table, answer.documents.length > 0 && listing(headings, answer.documents.map(line))),
    ),
  };
}
