// Changes how a table is read. Every choice is previewed before it is applied.
import { latest } from "../api.js";
import { button, debounced, field, fill, h, input, list, reveal } from "../dom.js";
import { choices, columnWords, counted, named, spoken } from "../words.js";
import { grid } from "./grid.js";
import { preview } from "./reread.js";
import { tally } from "./tally.js";

const meaningWords = (meaning) => (meaning === "attribute" ? "attribute (kept as printed)" : columnWords(meaning) ?? "no meaning");

const LABEL_LETTERS = 14;

/** The end of a label tells a column from its neighbours, with which it shares the start. */
function labelEnd({ label, position }) {
  return label?.length > LABEL_LETTERS ? `…${label.slice(-LABEL_LETTERS)}` : label ?? `column ${position}`;
}

function trace(column) {
  const pieces = column.evidence?.split("; ") ?? [];
  const second = column.runner_up && `Next best: ${columnWords(column.runner_up)} (${column.runner_up_score?.toFixed(1)}).`;
  return h(".trace",
    h("b", `${column.label ? `“${column.label}”` : "It"} was read as ${meaningWords(column.meaning)}`, column.score ? ` (${column.score.toFixed(1)})` : ""),
    pieces.length ? h("ul", pieces.map((piece) => h("li", piece))) : h("p", "Nothing in its label or figures gives it a meaning."),
    h("p.hint", second, column.unmatched_words && ` Words not known: ${column.unmatched_words}.`));
}

/** `on` has close(), reread(action) and pointColumn(table, column). */
export function readingEditor(view, table, on) {
  const settings = {};
  const overrides = new Map(); // by column, for those that the steward has changed here
  const columns = table.columns.filter((column, index, all) => all.findIndex((other) => other.position === column.position && other.label === column.label) === index);
  const [chips, detail, outcome, rows] = [h(".chips"), h(".column-detail"), h("p.outcome", { role: "status" }), h(".rows")];
  const apply = button("Apply", submit, { class: "primary", disabled: true });
  const others = table.same_header.filter((number) => number !== table.table_number);
  const alsoOthers = h("input", { type: "checkbox", onchange: changed });
  let chosen = null;

  function action() {
    const all = { ...settings, ...(overrides.size && { columns: [...overrides.values()] }) };
    return { action: "set_table", document: view.document, number: table.table_number, settings: all, same_header: alsoOthers.checked };
  }

  const askPreview = latest(
    () => preview(view, action()),
    (result) => {
      if (!element.isConnected) return;
      const now = result.page.tables.find((each) => each.table_number === table.table_number);
      fill(outcome, h("b", "Preview: "), tally(now), h("span.hint", result.summary));
      const doubts = result.page.findings.filter((f) => f.table_number === table.table_number && !f.row_id && f.severity !== "note");
      fill(rows, doubts.map((finding) => h("p.caution", finding.message)), grid(now, result.page.findings, {}, table).element);
      element.ariaBusy = "false";
    });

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

  function pinned(column) {
    const stored = table.settings.columns.findLast((each) => each.position === column.position && [undefined, column.label].includes(each.label));
    return { ...stored, ...overrides.get(column) };
  }

  function override(column, values) {
    // A position counts in every part of the table, so the label must tell parts with other headers apart.
    const label = columns.some((other) => other !== column && other.position === column.position) && column.label;
    const { meaning = null, unit = null } = { ...pinned(column), ...values };
    overrides.set(column, { position: `${column.position}`, ...(label && { label }), meaning, unit });
    showColumns();
    detail.querySelector(`[name=${Object.keys(values)[0]}]`).focus();
    changed();
  }

  function columnForm(column) {
    const { meaning, unit } = pinned(column);
    const meanings = [...Object.keys(choices.meanings), "attribute"].map((name) => [name, meaningWords(name)]);
    const units = choices.units[choices.meanings[meaning ?? column.meaning]] ?? [];
    const meaningList = list("meaning", [["", "as found"], ...meanings], meaning, { onchange: (event) => override(column, { meaning: event.target.value || null, unit: null }) });
    const unitList = list("unit", [["", `as found${column.unit && !meaning && !unit ? `: ${column.unit}` : ""}`], ...units.map((symbol) => [symbol])], unit,
      { disabled: !units.length, onchange: (event) => override(column, { unit: event.target.value || null }) });
    return [h("div", field(`Meaning of column ${column.position}`, meaningList), field("Printed in", unitList)), trace(column)];
  }

  function showColumns() {
    fill(chips, columns.map((column) => {
      const meaning = pinned(column).meaning ?? column.meaning;
      const classes = [column === chosen && "chosen", overrides.has(column) && "changed", (!meaning || meaning === "attribute") && "other"];
      const more = { class: classes, title: column.label, onpointerenter: () => on.pointColumn(table, column), onpointerleave: () => on.pointColumn(table, chosen) };
      return button([h("small", labelEnd(column)), columnWords(meaning) ?? "?"], () => choose(column), more);
    }));
    if (chosen) reveal(chips.querySelector(".chosen"), chips, 0);
    fill(detail, chosen ? columnForm(chosen) : h("p.hint", columns.length ? "Choose a column to see why it was read so, and to change it." : "This table is not read column by column."));
  }

  function choose(column) {
    chosen = columns.find((each) => each.position === column?.position && each.label === column.label) ?? null;
    showColumns();
    on.pointColumn(table, chosen);
  }

  const found = (value) => ["", value ? `(${spoken(value)})` : "as found"];
  const own = table.settings;
  const element = h(".reading",
    h(".columns",
      field("Series", setting(input("series", own.series, { placeholder: table.series ?? "unknown" }))),
      field("Kind", setting(list("kind", [found(!own.kind && table.rows[0]?.kind), ...named(choices.kinds)], own.kind))),
      field("Number style", setting(list("number_style", [found(), ["decimal_comma", "1.850,5"], ["decimal_point", "1,850.5"]], own.number_style))),
      field("Product", setting(list("ours", [found(), ["true", "ours: it rates clamps"], ["false", "not ours"]], `${own.ours}`)))),
    chips, detail,
    h(".actions", apply, button("Cancel", on.close, { key: "Esc" }),
      others.length > 0 && h("label.check", { title: `Tables ${others.join(", ")}` }, alsoOthers, `Also ${counted(others.length, "other table")} with this header`)),
    outcome, rows);
  fill(rows, table.rows.length > 0 && grid(table, view.findings).element);
  showColumns();
  return { element, choose, number: table.table_number };
}
