// A finding, and the ways to settle it.
import { decide } from "../api.js";
import { badge, button, dialog, field, h, input, list } from "../dom.js";
import { choices, columnWords, named, spoken, unitOf } from "../words.js";

export const REASONS = { correct: "Misprint", accept: "Looked at" };
const idsOf = (findings) => findings.flatMap((finding) => finding.alike ?? finding.finding_id);

/** `cell` has row_id, part and document, and may have column, printed, unit and value. */
export function askCorrection(cell, reason) {
  const columns = Object.keys(choices.columns).filter((name) => choices.correctable.includes(name));
  const unit = unitOf(cell.column);
  const other = cell.unit && cell.unit !== unit ? `, such as ${cell.unit}` : "";
  const note = `${unit ? `In ${unit}, unless you add another unit${other}. ` : ""}“none” empties the cell.`;
  const content = [
    h("p.hint", cell.part, cell.printed && ` · printed as ${cell.printed} ${cell.unit ?? unit ?? ""}`),
    !cell.column &&
      field(
        "Column",
        list(
          "column",
          columns.map((name) => [name, columnWords(name)]),
          "torque_nm",
        ),
      ),
    field("The right value", input("value", cell.value, { required: true }), note),
    field(
      "Reason",
      input("reason", reason || REASONS.correct, { required: true }),
      "It is published with the correction.",
    ),
    h(
      "label.check",
      h("input", { type: "checkbox", name: "only" }),
      "Only this row, if others share the printed cell",
    ),
  ];
  const { row_id, column, document } = cell;
  dialog(`Correct ${columnWords(column) ?? "a value"}`, content, "Correct", ({ only, ...typed }) =>
    decide("correct", { row_id, column, document, only_this_row: Boolean(only), ...typed }),
  );
}

function askBlanks(finding, apply) {
  const options = {
    MEANING: [...Object.keys(choices.meanings), "attribute"].map((name) => [name, columnWords(name)]),
    UNIT: Object.values(choices.units)
      .flat()
      .map((symbol) => [symbol]),
    STYLE: named(choices.number_styles),
    KIND: named(choices.kinds),
  };
  const controls = finding.blanks.map((blank, index) =>
    field(
      blank,
      options[blank]
        ? list(`${index}`, [[""], ...options[blank]], "", { required: true })
        : input(`${index}`, "", { required: true }),
    ),
  );
  dialog("Fill in the lines", [h("p", finding.message), h("pre", finding.hint), controls], "Apply", (typed) =>
    apply(Object.values(typed)),
  );
}

export const settle = {
  accept: (findings, reason) => decide("accept", { ids: idsOf(findings), reason: reason || REASONS.accept }),
  reopen: (findings) => decide("reopen", { ids: idsOf(findings) }),
  suggest: (findings, reason) =>
    decide("take_suggestions", { ids: idsOf(findings), reason: reason || REASONS.correct }),
  hint([finding], _reason, send = ({ action, ...values }) => decide(action, values)) {
    const apply = (values) => send({ action: "apply_hint", id: finding.finding_id, values });
    return finding.blanks.length ? askBlanks(finding, apply) : apply([]);
  },
  correct([finding], reason) {
    const column = finding.correctable ? finding.column_name : undefined;
    askCorrection({ ...finding, column, value: finding.suggested ?? "" }, reason);
  },
};

/** Tells which of the ways in `settle` a finding allows. */
export const allows = {
  suggest: (finding) => finding.suggested !== null,
  correct: (finding) => Boolean(finding.row_id) && !(finding.alike?.length > 1),
  hint: (finding) => Boolean(finding.hint),
  accept: (finding) => !finding.accepted,
  reopen: (finding) => finding.accepted,
};
export const SETTLING_KEYS = { s: "suggest", c: "correct", h: "hint", a: "accept", r: "reopen" };

export function findingHead(
  finding,
  subject = finding.part ?? (finding.table_number && `Table ${finding.table_number}`),
) {
  const state = finding.accepted ? badge("accepted", "ok") : badge(finding.severity, finding.severity);
  const about = [spoken(finding.check_name), columnWords(finding.column_name)].filter(Boolean).join(" · ");
  return h(
    "header",
    state,
    subject && h("b", subject),
    finding.alike?.length > 1 && badge(`${finding.alike.length} rows alike`),
    h("span.hint", about),
  );
}

/** `act(way)` settles the finding. The keys are shown where they are in force. */
export function findingBody(finding, act, withKeys = true) {
  const unit = unitOf(finding.column_name) ?? "";
  const all = finding.alike?.length > 1 ? ` all ${finding.alike.length}` : "";
  const texts = {
    suggest: `Take ${finding.suggested} ${unit}`,
    correct: "Correct…",
    hint: "Apply these lines",
    accept: `Accept${all}`,
    reopen: "Open again",
  };
  const buttons = Object.entries(SETTLING_KEYS)
    .filter(([, way]) => allows[way](finding))
    .map(([key, way]) => button(texts[way], () => act(way), { key: withKeys && key }));
  return [
    h("p.message", finding.message),
    finding.hint && h("pre", finding.hint),
    finding.accepted_reason && h("p.hint", `Accepted: ${finding.accepted_reason}`),
    finding.raises &&
      h("p.caution", "The suggestion raises a rating. It is a guess, so ask the vendor first."),
    h(".actions", buttons),
  ];
}
