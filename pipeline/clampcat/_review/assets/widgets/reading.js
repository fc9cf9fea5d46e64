// Changes how a table is read. Every choice is previewed before it is applied.
import { latest } from "../api.js";
import { button, debounced, field, fill, h, input, list } from "../dom.js";
import { choices, counted, named, spoken } from "../words.js";
import { columnPicker } from "./columns.js";
import { grid } from "./grid.js";
import { preview } from "./reread.js";
import { tally } from "./tally.js";

/** `on` has close(), reread(action) and pointColumn(table, column). */
export function readingEditor(view, table, on) {
  const settings = {};
  const { overrides, choose, elements } = columnPicker(table, { changed, pointColumn: on.pointColumn });
  const [outcome, rows] = [h("p.outcome", { role: "status" }), h(".rows")];
  const apply = button("Apply", submit, { class: "primary", disabled: true });
  const others = table.same_header.filter((number) => number !== table.table_number);
  const alsoOthers = h("input", { type: "checkbox", onchange: changed });

  function action() {
    const all = { ...settings, ...(overrides.size && { columns: [...overrides.values()] }) };
    return {
      action: "set_table",
      document: view.document,
      number: table.table_number,
      settings: all,
      same_header: alsoOthers.checked,
    };
  }

  const askPreview = latest(
    () => preview(view, action()),
    (result) => {
      if (!element.isConnected) return;
      const now = result.page.tables.find((each) => each.table_number === table.table_number);
      fill(outcome, h("b", "Preview: "), tally(now), h("span.hint", result.summary));
      const doubts = result.page.findings.filter(
        (f) => f.table_number === table.table_number && !f.row_id && f.severity !== "note",
      );
      fill(
        rows,
        doubts.map((finding) => h("p.caution", finding.message)),
        grid(now, result.page.findings, {}, table).element,
      );
      element.ariaBusy = "false";
    },
  );

  async function showPreview() {
    await askPreview().catch((error) => {
      fill(outcome, h("span.problem", error.message));
      element.ariaBusy = "false";
    });
  }
  const previewSoon = debounced(showPreview, 400);

  function changed(event) {
    apply.disabled = !Object.keys(action().settings).length;
    if (apply.disabled) return;
    element.ariaBusy = "true";
    fill(outcome, h("span.busy", "Reading the table this way"));
    (event?.type === "input" ? previewSoon : showPreview)();
  }

  async function submit() {
    apply.disabled = true;
    try {
      await on.reread(action());
    } finally {
      apply.disabled = false;
    }
  }

  function setting(control) {
    control.addEventListener(control.tagName === "INPUT" ? "input" : "change", (event) => {
      settings[control.name] = control.value.trim() || null;
      changed(event);
    });
    return control;
  }

  const found = (value) => ["", value ? `(${spoken(value)})` : "as found"];
  const own = table.settings;
  const element = h(
    ".reading",
    h(
      ".columns",
      field("Series", setting(input("series", own.series, { placeholder: table.series ?? "unknown" }))),
      field(
        "Kind",
        setting(list("kind", [found(!own.kind && table.rows[0]?.kind), ...named(choices.kinds)], own.kind)),
      ),
      field(
        "Number style",
        setting(
          list(
            "number_style",
            [found(), ["decimal_comma", "1.850,5"], ["decimal_point", "1,850.5"]],
            own.number_style,
          ),
        ),
      ),
      field(
        "Product",
        setting(
          list("ours", [found(), ["true", "ours: it rates clamps"], ["false", "not ours"]], `${own.ours}`),
        ),
      ),
    ),
    elements,
    h(
      ".actions",
      apply,
      button("Cancel", on.close, { key: "Esc" }),
      others.length > 0 &&
        h(
          "label.check",
          { title: `Tables ${others.join(", ")}` },
          alsoOthers,
          `Also ${counted(others.length, "other table")} with this header`,
        ),
    ),
    outcome,
    rows,
  );
  fill(rows, table.rows.length > 0 && grid(table, view.findings).element);
  return { element, choose, number: table.table_number };
}
