// What stands beside a page: the ledger's account, and each table with its findings and repairs.
import { button, h } from "../dom.js";
import { counted } from "../words.js";
import { askReplacement, askSetAside, setTable } from "./repair.js";
import { findingBody, findingHead, settle } from "./settle.js";
import { tally } from "./tally.js";

export function findingCard(finding, reread, withKeys = false) {
  const act = (way) => settle[way]([finding], null, reread);
  return h("article.finding", findingHead(finding, null), findingBody(finding, act, withKeys));
}

function findingCards(findings, reread) {
  const { open = [], quiet = [] } = Object.groupBy(findings, (f) =>
    f.accepted || f.severity === "note" ? "quiet" : "open",
  );
  const cards = (some) => some.map((finding) => findingCard(finding, reread));
  const summary = h("summary", `Notes and accepted findings (${quiet.length})`);
  return [cards(open), quiet.length > 0 && h("details.quiet", summary, cards(quiet))];
}

/** Lists the findings about a whole table. One fault that many rows report is among them, once. */
function findingsOfTable(view, table) {
  const own = view.findings.filter((finding) => finding.table_number === table.table_number);
  const ofRows = own.filter((finding) => finding.row_id && !finding.column_name);
  const groups = [...Map.groupBy(ofRows, (finding) => `${finding.accepted} ${finding.message}`).values()];
  const repeated = groups.filter((group) => group.length > 1);
  return [
    ...own.filter((finding) => !finding.row_id),
    ...repeated.map((group) => ({ ...group[0], alike: group.map((f) => f.finding_id) })),
  ];
}

function repairs(view, table, on) {
  const setting = (text, settings) => button(text, () => on.reread(setTable(table, settings)));
  if (table.settings.set_aside) return setting("Take it back in", { set_aside: null });
  return [
    button("Change reading", () => on.table(table)),
    table.taken_for === "other_product" && setting("It is ours", { ours: "true" }),
    !table.content && !table.taken_for && setting("Not ours", { ours: "false" }),
    button("Replace…", () => askReplacement(view, table, on.reread)),
    table.settings.replace && setting("Use the printed table", { replace: null }),
    !table.settings.replace && !table.taken_for && button("Set aside…", () => askSetAside(table, on.reread)),
  ];
}

/** Shows the table's `grid`, or the `editor` in its place. `on` has table, reveal and reread. */
export function tableCard(view, table, { grid, editor }, on) {
  const number = button(`Table ${table.table_number}`, () => on.reveal(table), {
    class: "number",
    title: table.section,
  });
  const head = h("header", number, tally(table), !editor && h(".actions", repairs(view, table, on)));
  if (editor) return h("section.table", head, editor.element);
  const why = table.taken_for && table.proof && h("p.hint", table.proof);
  return h("section.table", head, why, findingCards(findingsOfTable(view, table), on.reread), grid?.element);
}

/** Says what concerns the page as a whole. */
export function pageNotes(view, reread) {
  const { ledger, unplaced, tables } = view;
  const { problem, superseded_by: successor } = view.about;
  const unread =
    (problem && `The document cannot be read. ${problem}`) ||
    (successor && `It is superseded by ${successor}.`);
  const numbers = tables.map((table) => table.table_number);
  const loose = view.findings.filter((finding) => !finding.row_id && !numbers.includes(finding.table_number));
  return [
    unread && h("p.problem", unread),
    unplaced.length > 0 &&
      h("p.unplaced", `${counted(unplaced.length, "figure")} in no row, marked on the page.`),
    !unplaced.length &&
      ledger?.figures > 0 &&
      h("p.placed", `✓ ${counted(ledger.figures, "figure")} on this page, all accounted for.`),
    findingCards(loose, reread),
    !tables.length &&
      !unread &&
      h("p.hint", view.skipped ? "The sidecar leaves this page out." : "No table was found here."),
  ];
}
