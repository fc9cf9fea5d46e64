// One page of a document beside all that was read from it.
import { decide, get, latest, link } from "../api.js";
import { button, fill, h, input, reveal, toast } from "../dom.js";
import { divider } from "../parts/divider.js";
import { display, grid } from "../parts/grid.js";
import { readingEditor } from "../parts/reading.js";
import { askReplacement, askSetAside, setTable } from "../parts/repair.js";
import { reread, warmUp } from "../parts/reread.js";
import { SETTLING_KEYS, allows, askCorrection, findingBody, findingHead, settle } from "../parts/settle.js";
import { sourcePane } from "../parts/source.js";
import { tally } from "../parts/tally.js";
import { counted, figure } from "../words.js";

export function page(firstWanted) {
  let [wanted, view, editor, cursor, pointed, grids, arriving] = [firstWanted, null, null, null, null, new Map(), true];
  const on = { point, pick, column: edit, table: edit, open: correct, draw, pointColumn: (...given) => source.lightColumn(...given) };
  const source = sourcePane({ ...on, point: (spot) => point(spot, true), pick: (spot) => pick(spot, true) });
  const [bar, tables, details] = [h(".bar"), h(".scroller.tables"), h(".details")];
  const go = (number) => number >= 1 && number <= view.pages && (location.hash = link("page", { document: view.document, page: number }));
  const findingsOf = (row) => view.findings.filter((finding) => row?.row_id && finding.row_id === row.row_id);

  function point(spot, fromSource) {
    const line = spot && grids.get(spot.table)?.lineOf(spot.row);
    pointed?.classList.remove("pointed");
    pointed = line;
    line?.classList.add("pointed");
    source.light("pointed", spot?.row, spot?.name);
    if (line && fromSource) reveal(grids.get(spot.table).cellOf(spot.row, spot.name) ?? line, tables, 70);
  }

  function pick(spot, fromSource) {
    for (const old of tables.querySelectorAll(".picked")) old.classList.remove("picked");
    cursor = spot && grids.has(spot.table) ? spot : null;
    const own = cursor && grids.get(cursor.table);
    const cell = own?.cellOf(cursor.row, cursor.name) ?? own?.lineOf(cursor.row);
    for (const each of [cell, own?.lineOf(cursor.row)]) each?.classList.add("picked");
    source.light("picked", cursor?.row, cursor?.name, !fromSource);
    showDetails();
    if (cell) reveal(cell, tables, 70);
  }

  function move(down, right) {
    const lines = [...grids.keys()].flatMap((table) => table.rows.map((row) => ({ table, row })));
    const clamped = (items, index) => items[Math.min(Math.max(index, 0), items.length - 1)];
    const line = clamped(lines, cursor ? lines.findIndex(({ row }) => row === cursor.row) + down : 0);
    if (!line) return;
    const { names } = grids.get(line.table);
    pick({ ...line, name: clamped(names, names.indexOf(cursor?.name) + right) });
  }

  /** Finds a row of this page again after a reload, or the one that a link names. */
  function find(rowId, name) {
    const table = view.tables.find((each) => each.rows.some((row) => rowId && row.row_id === rowId));
    return table && { table, row: table.rows.find((row) => row.row_id === rowId), name };
  }

  function nextDoubt() {
    const open = view.findings.filter((f) => f.row_id && !f.accepted && f.severity !== "note" && find(f.row_id));
    const index = open.findLastIndex((finding) => finding.row_id === cursor?.row.row_id);
    const next = open[(index + 1) % open.length];
    if (next) pick(find(next.row_id, next.column_name));
  }

  function correct() {
    if (!cursor?.row.row_id || cursor.name in cursor.row.attributes) return toast("Choose a rating's cell first. Attributes are kept as printed.");
    const { row, name } = cursor;
    const { printed, unit } = row.cells[name] ?? {};
    const suggested = findingsOf(row).find((finding) => finding.column_name === name)?.suggested;
    const value = suggested ?? figure(row.cells[name]?.value, 10).replace(/^[1-9]\d{0,2}\.\d{3}$/, "$&0"); // 1.125 could be 1125
    askCorrection({ row_id: row.row_id, part: row.part, document: view.document, column: name, printed, unit, value });
  }

  function settleRow(way) {
    if (way === "correct") return correct();
    const fitting = findingsOf(cursor?.row).filter(allows[way]);
    return fitting.length ? settle[way](fitting, null, rereadPage) : toast("The chosen row has no such finding.");
  }

  function edit(table, column) {
    if (editor?.number !== table.table_number) {
      editor = readingEditor(view, table, { close: closeEditor, reread: rereadPage, pointColumn: on.pointColumn });
      showTables();
      pick(null);
    }
    editor.choose(column);
    tables.scrollTo(0, editor.element.parentNode.offsetTop - 8);
  }

  function closeEditor() {
    editor = null;
    source.lightColumn();
    source.picture.setDrawing(false);
    showTables();
    pick(null);
  }

  function startDrawing() {
    if (view.source) return;
    source.picture.setDrawing(true);
    toast("Drag a box around the table, with its header. Esc cancels.");
  }

  function draw(box) {
    if (box) decide("draw_table", { document: view.document, page: view.page, box });
  }

  function switchDisplay() {
    display.asPrinted = !display.asPrinted;
    showBar();
    showTables();
    shown();
  }

  function signOff() {
    const { document, page: number, signed } = view;
    decide("sign_off", { document, page: number, signed: !signed });
    if (!signed) go(number + 1);
  }

  function showBar() {
    const number = input("page", view.page, { type: "number", min: 1, max: view.pages, "aria-label": "Page", onchange: (event) => go(Number(event.target.value)) });
    fill(bar,
      h("a.title", { href: link("overview", { document: view.document }) }, view.document),
      button("‹", () => go(view.page - 1), { title: "Back (p)", disabled: view.page === 1 }),
      h("span", view.source ? "Table " : "Page ", number, ` of ${view.pages}`),
      button("›", () => go(view.page + 1), { title: "On (n)", disabled: view.page === view.pages }),
      !view.source && button("Next table", nextTable, { key: "N", disabled: !view.with_tables.some((each) => each > view.page) }),
      h("span.spacer"),
      h("label.check", { title: "In the document's own units (v)" }, h("input", { type: "checkbox", checked: display.asPrinted, onchange: switchDisplay }), "As printed"),
      !view.source && button("Draw a missed table", startDrawing, { key: "d" }),
      button(view.signed ? "✓ Signed off" : "Sign off and go on", signOff, { key: "o", class: view.signed ? "signed" : "primary" }));
  }

  const nextTable = () => go(view.with_tables.find((each) => each > view.page));
  const card = (finding, withKeys) => h("article.finding", findingHead(finding, null), findingBody(finding, (way) => settle[way]([finding], null, rereadPage), withKeys));

  function findingCards(found) {
    const { open = [], quiet = [] } = Object.groupBy(found, (f) => (f.accepted || f.severity === "note" ? "quiet" : "open"));
    const folded = quiet.length > 0 && h("details.quiet", h("summary", `${counted(quiet.length, "note")} or accepted`), quiet.map((f) => card(f, false)));
    return [open.map((finding) => card(finding, false)), folded];
  }

  /** One fault that many rows report is shown once, over the table. */
  function tableWide(table) {
    const own = view.findings.filter((f) => f.table_number === table.table_number && f.row_id && !f.column_name);
    const groups = [...Map.groupBy(own, (finding) => `${finding.accepted} ${finding.message}`).values()];
    return groups.filter((group) => group.length > 1).map((group) => ({ ...group[0], alike: group.map((f) => f.finding_id) }));
  }

  function tableCard(table) {
    const isEdited = editor?.number === table.table_number;
    const { replace, set_aside: aside } = table.settings;
    if (!isEdited && table.rows.length) grids.set(table, grid(table, view.findings, on));
    const actions = aside ? [button("Take it back in", () => rereadPage(setTable(table, { set_aside: null })))] : [
      button("Change reading", () => edit(table)),
      table.taken_for === "other_product" && button("It is ours", () => rereadPage(setTable(table, { ours: "true" }))),
      !table.content && !table.taken_for && button("Not ours", () => rereadPage(setTable(table, { ours: "false" }))),
      button("Replace…", () => askReplacement(view, table, rereadPage)),
      replace ? button("Use the printed table", () => rereadPage(setTable(table, { replace: null })))
        : !table.taken_for && button("Set aside…", () => askSetAside(table, rereadPage)),
    ];
    const number = button(`Table ${table.table_number}`, () => source.revealTable(table), { class: "number", title: table.section });
    const head = h("header", number, tally(table), !isEdited && h(".actions", actions));
    const why = aside ?? (table.taken_for && table.proof);
    const own = view.findings.filter((finding) => finding.table_number === table.table_number && !finding.row_id);
    return h("section.table", head, isEdited ? editor.element : [why && h("p.hint", why), findingCards([...own, ...tableWide(table)]), grids.get(table)?.element]);
  }

  function showTables() {
    grids = new Map();
    const { ledger, unplaced } = view;
    const account = unplaced.length ? h("p.unplaced", `${counted(unplaced.length, "figure")} in no row, marked on the page.`)
      : ledger?.figures > 0 && h("p.placed", `✓ ${counted(ledger.figures, "figure")} on this page, all accounted for.`);
    const loose = view.findings.filter((finding) => !finding.row_id && !view.tables.some((table) => table.table_number === finding.table_number));
    const { problem, superseded_by: successor } = view.about;
    const unread = (problem && `The document cannot be read. ${problem}`) || (successor && `It is superseded by ${successor}.`);
    const none = view.skipped ? "The sidecar leaves this page out." : !unread && "No table was found here.";
    fill(tables, unread && h("p.problem", unread), account, findingCards(loose), view.tables.length ? view.tables.map(tableCard) : h("p.hint", none));
  }

  function showDetails() {
    const found = findingsOf(cursor?.row);
    const keys = [["↑↓←→", "move"], ["Enter", "correct"], ["f", "next finding"], ["n p", "turn the page"], ["u", "undo"]];
    fill(details, found.length ? [h("b", cursor.row.part), found.map((finding) => card(finding, true))]
      : h("p.keys", keys.map(([key, does]) => h("span", h("kbd", key), does))));
  }

  async function display(answer) {
    view = answer;
    showBar();
    showTables();
    await source.show(view).catch((error) => toast(error.message, true));
  }

  const load = latest(() => get("page", wanted), (answer) => display(answer).then(() => warmUp(view)));

  function rereadPage(action) {
    return reread(view, action, (sketch, recorded) => {
      editor = null;
      if (sketch.page === view.page && sketch.document === view.document) display(sketch).then(shown);
      recorded.catch((error) => load().then(() => toast(error.message, true)));
    });
  }

  function decided(action, { corrected = [] }) {
    if (!view || !action?.action) return;
    if (action.action === "sign_off" && action.page === view.page) view.signed = action.signed;
    for (const finding of view.findings) finding.accepted ||= action.action === "accept" && action.ids.includes(finding.finding_id);
    for (const [rowId, name, value] of corrected) {
      const cells = find(rowId)?.row.cells ?? {};
      cells[name] = { ...cells[name], value, origin: "corrected" };
      view.findings = view.findings.filter((finding) => finding.row_id !== rowId || finding.column_name !== name);
    }
    if (!arriving) display(view).then(shown);
  }

  function shown() {
    const target = arriving ? find(wanted.row, wanted.column) : find(cursor?.row.row_id, cursor?.name);
    if (arriving) tables.scrollTo(0, 0);
    pick(target, !arriving);
    const table = arriving && !target && view.tables.find((each) => `${each.table_number}` === wanted.table);
    if (table) source.revealTable(table);
    [wanted, arriving] = [{ document: view.document, page: view.page, line: view.line }, false];
  }

  return {
    element: h(".viewer", bar, source.element, h(".side", divider(), tables, details)),
    load,
    shown,
    decided,
    go: (values) => ([wanted, editor, cursor, arriving] = [values, null, null, true]),
    keys: {
      ...source.picture.keys,
      ...Object.fromEntries(Object.entries(SETTLING_KEYS).map(([key, way]) => [key, () => settleRow(way)])),
      ArrowDown: () => move(1, 0), ArrowUp: () => move(-1, 0), ArrowRight: () => move(0, 1), ArrowLeft: () => move(0, -1),
      n: () => go(view.page + 1), p: () => go(view.page - 1), N: nextTable,
      Enter: correct, Escape: closeEditor, f: nextDoubt, o: signOff, d: startDrawing, v: switchDisplay,
    },
  };
}
