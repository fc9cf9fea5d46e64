// Replaces a damaged table with a pasted one, or sets it aside.
import { latest } from "../api.js";
import { button, debounced, dialog, field, fill, h, input, toast } from "../dom.js";
import { grid } from "./grid.js";
import { preview } from "./reread.js";
import { tally } from "./tally.js";

export const setTable = (table, settings) => ({
  action: "set_table",
  document: table.document,
  number: table.table_number,
  settings,
});

/** The table as it was read, for a spreadsheet: mending it there is quicker than typing it. */
function asText(table) {
  const labels = new Map(table.columns.toReversed().map((column) => [column.column_number, column.label]));
  const printed = table.rows.map(
    (row) =>
      new Map(
        [...Object.values(row.cells), ...Object.values(row.attributes)].map((cell) => [
          cell.column,
          cell.printed,
        ]),
      ),
  );
  const numbers = [...labels.keys()].sort((one, other) => one - other);
  return [labels, ...printed]
    .map((row) => numbers.map((number) => (row.get(number) ?? "").replace(/\s+/g, " ")).join("\t"))
    .join("\n");
}

export function askReplacement(view, table, reread) {
  const text = h(
    "textarea",
    { name: "replace", rows: 9, wrap: "off", required: true, spellcheck: "false" },
    table.settings.replace,
  );
  const result = h(".preview", { role: "status" });
  const action = () => setTable(table, { replace: text.value });
  const askPreview = latest(
    () => preview(view, action()),
    ({ page, summary }) => {
      const now = page.tables.find((each) => each.table_number === table.table_number);
      fill(
        result,
        h("p.outcome", h("b", "Preview: "), tally(now), h("span.hint", summary)),
        h(".rows", grid(now, page.findings).element),
      );
    },
  );
  const show = () => askPreview().catch((error) => fill(result, h("p.caution", error.message)));
  const showSoon = debounced(show, 500);
  text.addEventListener("input", (event) => {
    fill(result, h("p.outcome", h("span.busy", "Reading and checking the pasted table")));
    (event.inputType === "insertFromPaste" ? show : showSoon)();
  });
  // A copy that lacked rows, or had two for one line, would mislead.
  const canCopy = !view.lines && new Set(table.rows.map((row) => row.series)).size === 1;
  const copy = button("Copy it as it was read", () =>
    navigator.clipboard.writeText(asText(table)).then(() => toast("Copied. Paste it into a spreadsheet.")),
  );
  const content = [
    h(
      "p.hint",
      "Copy the table from a spreadsheet, with its header and units. Its rows go through all checks.",
    ),
    field("The table", text),
    canCopy && h(".actions", copy),
    result,
  ];
  dialog(`Replace table ${table.table_number}`, content, "Replace", () => reread(action()), { wide: true });
}

export function askSetAside(table, reread) {
  const reason = input("set_aside", "", { required: true, placeholder: "A better copy is in …" });
  const content = [h("p.hint", "Its rows and findings leave the catalog."), field("Reason", reason)];
  dialog(`Set table ${table.table_number} aside`, content, "Set aside", (settings) =>
    reread(setTable(table, settings)),
  );
}
