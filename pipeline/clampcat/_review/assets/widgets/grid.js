// The rows that a table gave, with its columns in the order of the page.
import { h } from "../dom.js";
import { STATUS, columnWords, figure, labelEnd, unitOf } from "../words.js";
import { cellsOf } from "./source.js";

export const display = { asPrinted: false };

/** Lists the names that the rows have, each with the printed column that it came from. */
function fieldsOf(table) {
  const fields = new Map();
  for (const row of table.rows) {
    for (const [name, cell] of cellsOf(row)) {
      if (!fields.get(name)?.number)
        fields.set(name, { name, number: cell.column, unit: cell.unit, isAttribute: !(name in row.cells) });
    }
  }
  // Only a shrink disc has a shaft other than its bore.
  const sameBore = ({ cells }) => cells.shaft_diameter_mm?.value === cells.inner_diameter_mm?.value;
  if (table.rows.every((row) => row.kind !== "shrink_disc" && sameBore(row)))
    fields.delete("shaft_diameter_mm");
  const rank = (field) => (field.isAttribute ? 2000 : 0) + (field.number ?? 1000);
  return [...fields.values()].sort((one, other) => rank(one) - rank(other));
}

const cellOf = (row, field) => (field.isAttribute ? row.attributes : row.cells)[field.name];

/** Tells a row from the others by its size alone, since a change may give it another series. */
function bySize(rows) {
  const seen = new Map();
  return rows.map((row) => {
    const size = row.row_id?.split(":").slice(2).join().split(/[+@]/)[0] ?? row.part;
    seen.set(size, (seen.get(size) ?? 0) + 1);
    return `${size} ${seen.get(size)}`;
  });
}

/** With `before`, the table as it was, it marks the values that differ. */
export function grid(table, findings, on = {}, before = null) {
  const fields = fieldsOf(table);
  const asPrinted = display.asPrinted && !before;
  const several = new Set(table.rows.map((row) => row.series)).size > 1;
  const needsName = table.rows.some((row) => row.part && !row.own);
  const doubts = Map.groupBy(
    findings.filter((f) => f.row_id && !f.accepted && f.severity !== "note"),
    (f) => f.row_id,
  );
  const old = before && new Map(bySize(before.rows).map((key, index) => [key, before.rows[index]]));
  const [keys, spotOf, lines] = [bySize(table.rows), new Map(), new Map()];

  function heading(field) {
    const column = table.columns.find((each) => each.column_number === field.number);
    const unit = field.isAttribute || asPrinted ? field.unit : unitOf(field.name);
    const text = [
      field.isAttribute ? labelEnd({ label: field.name.replace(` ${unit}`, "") }) : columnWords(field.name),
      h("small", unit),
    ];
    const control =
      column &&
      on.column &&
      h(
        "button",
        { onclick: () => on.column(table, column), title: `Printed as: ${column.label ?? "no label"}` },
        text,
      );
    const hover = column &&
      on.pointColumn && {
        onpointerenter: () => on.pointColumn(table, column),
        onpointerleave: () => on.pointColumn(),
      };
    return h("th", { class: field.isAttribute && "attribute", ...hover }, control || text);
  }

  function value(row, field, index) {
    const cell = cellOf(row, field);
    const doubt = doubts.get(row.row_id)?.find((finding) => finding.column_name === field.name);
    const changed =
      old && cellOf(old.get(keys[index]) ?? { cells: {}, attributes: {} }, field)?.value !== cell?.value;
    const classes = [field.isAttribute && "attribute", cell?.origin, doubt?.severity, changed && "changed"];
    const text = (asPrinted && cell?.origin !== "corrected" && cell?.printed) || figure(cell?.value);
    const title = cell?.printed && `Printed: ${cell.printed} ${cell.unit ?? ""}`;
    const element = h("td", { class: classes, title, "data-name": field.name }, text);
    spotOf.set(element, { table, row, name: field.name });
    return element;
  }

  const body = table.rows.map((row, index) => {
    const status = h(
      "th.status",
      row.status && h("span.dot", { class: row.status, title: STATUS[row.status] }),
    );
    const name = (needsName && h("th", row.part)) || (several && h("th", row.series));
    lines.set(
      row,
      h(
        "tr",
        { "data-row": row.row_id },
        status,
        name,
        fields.map((field) => value(row, field, index)),
      ),
    );
    return lines.get(row);
  });
  const head = h(
    "tr",
    h("th.status"),
    (needsName || several) && h("th", needsName ? "part" : "series"),
    fields.map(heading),
  );
  const events = {
    onpointerover: (event) => on.point?.(spotOf.get(event.target)),
    onpointerleave: () => on.point?.(),
    onclick: (event) => spotOf.has(event.target) && on.pick?.(spotOf.get(event.target)),
    ondblclick: (event) => spotOf.has(event.target) && on.open?.(),
  };
  return {
    element: h("table.grid", events, h("thead", head), h("tbody", body)),
    names: fields.map((field) => field.name),
    lineOf: (row) => lines.get(row),
    cellOf: (row, name) => [...(lines.get(row)?.cells ?? [])].find((cell) => cell.dataset.name === name),
  };
}
