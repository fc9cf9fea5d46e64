// A table's columns: why each was read so, and lists to give it another meaning or unit.
import { button, field, fill, h, list, reveal } from "../dom.js";
import { choices, columnWords, labelEnd } from "../words.js";

const meaningWords = (meaning) =>
  meaning === "attribute" ? "attribute (kept as printed)" : (columnWords(meaning) ?? "no meaning");

function trace(column) {
  const pieces = column.evidence?.split("; ") ?? [];
  const second =
    column.runner_up &&
    `Next best: ${columnWords(column.runner_up)} (${column.runner_up_score?.toFixed(1)}).`;
  return h(
    ".trace",
    h(
      "b",
      `${column.label ? `“${column.label}”` : "It"} was read as ${meaningWords(column.meaning)}`,
      column.score ? ` (${column.score.toFixed(1)})` : "",
    ),
    pieces.length
      ? h(
          "ul",
          pieces.map((piece) => h("li", piece)),
        )
      : h("p", "Nothing in its label or figures gives it a meaning."),
    h("p.hint", second, column.unmatched_words && ` Words not known: ${column.unmatched_words}.`),
  );
}

/** `on` has changed() and pointColumn(table, column). */
export function columnPicker(table, on) {
  const overrides = new Map(); // by column, for those that the steward has changed here
  const columns = table.columns.filter(
    (column, index, all) =>
      all.findIndex((other) => other.position === column.position && other.label === column.label) === index,
  );
  const [chips, detail] = [h(".chips"), h(".column-detail")];
  let chosen = null;

  function pinned(column) {
    const stored = table.settings.columns.findLast(
      (each) => each.position === column.position && [undefined, column.label].includes(each.label),
    );
    return { ...stored, ...overrides.get(column) };
  }

  function override(column, values) {
    // A position counts in every part of the table, so the label must tell parts with other headers apart.
    const label =
      columns.some((other) => other !== column && other.position === column.position) && column.label;
    const { meaning = null, unit = null } = { ...pinned(column), ...values };
    overrides.set(column, { position: `${column.position}`, ...(label && { label }), meaning, unit });
    showColumns();
    detail.querySelector(`[name=${Object.keys(values)[0]}]`).focus();
    on.changed();
  }

  function columnForm(column) {
    const { meaning, unit } = pinned(column);
    const meanings = [...Object.keys(choices.meanings), "attribute"].map((name) => [
      name,
      meaningWords(name),
    ]);
    const units = choices.units[choices.meanings[meaning ?? column.meaning]] ?? [];
    const meaningList = list("meaning", [["", "as found"], ...meanings], meaning, {
      onchange: (event) => override(column, { meaning: event.target.value || null, unit: null }),
    });
    const unitList = list(
      "unit",
      [
        ["", `as found${column.unit && !meaning && !unit ? `: ${column.unit}` : ""}`],
        ...units.map((symbol) => [symbol]),
      ],
      unit,
      {
        disabled: !units.length,
        onchange: (event) => override(column, { unit: event.target.value || null }),
      },
    );
    return [
      h("div", field(`Meaning of column ${column.position}`, meaningList), field("Printed in", unitList)),
      trace(column),
    ];
  }

  function showColumns() {
    fill(
      chips,
      columns.map((column) => {
        const meaning = pinned(column).meaning ?? column.meaning;
        const classes = [
          column === chosen && "chosen",
          overrides.has(column) && "changed",
          (!meaning || meaning === "attribute") && "other",
        ];
        const more = {
          class: classes,
          title: column.label,
          onpointerenter: () => on.pointColumn(table, column),
          onpointerleave: () => on.pointColumn(table, chosen),
        };
        return button(
          [h("small", labelEnd(column)), columnWords(meaning) ?? "?"],
          () => choose(column),
          more,
        );
      }),
    );
    if (chosen) reveal(chips.querySelector(".chosen"), chips, 0);
    fill(
      detail,
      chosen
        ? columnForm(chosen)
        : h(
            "p.hint",
            columns.length
              ? "Choose a column to see why it was read so, and to change it."
              : "This table is not read column by column.",
          ),
    );
  }

  function choose(column) {
    chosen =
      columns.find((each) => each.position === column?.position && each.label === column.label) ?? null;
    showColumns();
    on.pointColumn(table, chosen);
  }

  showColumns();
  return { overrides, choose, elements: [chips, detail] };
}
