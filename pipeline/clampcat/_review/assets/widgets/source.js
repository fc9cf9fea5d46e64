// The document itself: the picture of a page, or the lines of a text file or sheet.
import { fill, h } from "../dom.js";
import { picturePane } from "./picture.js";
import { textPane } from "./text.js";

/** Each cell of a row with its name: a column of the catalog, or an attribute's label. */
export const cellsOf = (row) => [...Object.entries(row.cells), ...Object.entries(row.attributes)];

/** Lists every printed cell of the page that a row came from, with the gravest open finding on it. */
function spotsOf(view) {
  const doubts = new Map();
  for (const finding of view.findings.toReversed()) {
    if (!finding.accepted && finding.severity !== "note")
      doubts.set(`${finding.row_id} ${finding.column_name}`, finding.severity);
  }
  const spots = view.tables
    .filter((table) => table.reader !== "pasted")
    .flatMap((table) =>
      table.rows.flatMap((row) => cellsOf(row).map(([name, cell]) => ({ table, row, name, cell }))),
    );
  for (const spot of spots) {
    spot.mark =
      doubts.get(`${spot.row.row_id} ${spot.name}`) ?? (spot.cell.origin === "corrected" && "corrected");
  }
  // A shared cell belongs first to the row that it is printed in.
  return spots.sort((one, other) => (one.cell.origin === "shared") - (other.cell.origin === "shared"));
}

/** `on` may have point(spot), pick(spot), column(table, column), table(table) and draw(box). */
export function sourcePane(on) {
  const panes = { picture: picturePane(on), text: textPane(on) };
  const element = h(".source");
  let pane = panes.picture;
  return {
    element,
    picture: panes.picture,
    async show(view) {
      pane = view.source ? panes.text : panes.picture;
      if (element.firstChild !== pane.element) fill(element, pane.element);
      await pane.show(view, spotsOf(view));
    },
    /** `how` is "pointed" or "picked". Without a row, the light goes out. */
    light: (how, row, name, scroll) => pane.light(how, row, name, scroll),
    lightColumn: (table, column) => pane.lightColumn(table, column),
    revealTable: (table) => pane.revealTable(table),
  };
}
