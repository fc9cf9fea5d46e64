// One page of a document beside all that was read from it.
import { decide, get, latest, link } from "../api.js";
import { fill, h, toast } from "../dom.js";
import { findingCard, pageNotes, tableCard } from "../widgets/cards.js";
import { rowCursor } from "../widgets/cursor.js";
import { divider } from "../widgets/divider.js";
import { display, grid } from "../widgets/grid.js";
import { pageBar } from "../widgets/page_bar.js";
import { readingEditor } from "../widgets/reading.js";
import { reread, warmUp } from "../widgets/reread.js";
import { SETTLING_KEYS, allows, askCorrection, settle } from "../widgets/settle.js";
import { sourcePane } from "../widgets/source.js";
import { figure } from "../words.js";

export function page(firstWanted) {
  let [wanted, view, editor, arriving] = [firstWanted, null, null, true];
  const grids = new Map();
  const [bar, tables, details] = [h(".bar"), h(".scroller.tables"), h(".details")];
  const source = sourcePane({
    column: edit,
    table: edit,
    draw,
    point: (spot) => point(spot, true),
    pick: (spot) => pick(spot, true),
  });
  const cursor = rowCursor(grids, tables, source, showDetails);
  const { point, pick, move } = cursor;
  const on = {
    point,
    pick,
    column: edit,
    table: edit,
    open: correct,
    reread: rereadPage,
    pointColumn: source.lightColumn,
    reveal: source.revealTable,
  };
  const go = (number) =>
    number >= 1 &&
    number <= view.pages &&
    (location.hash = link("page", { document: view.document, page: number }));
  const findingsOf = (row) => view.findings.filter((finding) => row?.row_id && finding.row_id === row.row_id);

  /** Finds a row of this page again after a reload, or the one that a link names. */
  function find(rowId, name) {
    const table = view.tables.find((each) => each.rows.some((row) => rowId && row.row_id === rowId));
    return table && { table, row: table.rows.find((row) => row.row_id === rowId), name };
  }

  function nextDoubt() {
    const open = view.findings.filter(
      (f) => f.row_id && !f.accepted && f.severity !== "note" && find(f.row_id),
    );
    const index = open.findLastIndex((finding) => finding.row_id === cursor.spot?.row.row_id);
    const next = open[(index + 1) % open.length];
    if (next) pick(find(next.row_id, next.column_name));
  }

  function correct() {
    if (!cursor.spot?.row.row_id || cursor.spot.name in cursor.spot.row.attributes)
      return toast("Choose a rating's cell first. Attributes are kept as printed.");
    const { row, name } = cursor.spot;
    const { printed, unit } = row.cells[name] ?? {};
    const suggested = findingsOf(row).find((finding) => finding.column_name === name)?.suggested;
    const value = suggested ?? figure(row.cells[name]?.value, 10).replace(/^[1-9]\d{0,2}\.\d{3}$/, "$&0"); // 1.125 could be 1125
    askCorrection({
      row_id: row.row_id,
      part: row.part,
      document: view.document,
      column: name,
      printed,
      unit,
      value,
    });
  }

  function settleRow(way) {
    if (way === "correct") return correct();
    const fitting = findingsOf(cursor.spot?.row).filter(allows[way]);
    return fitting.length
      ? settle[way](fitting, null, rereadPage)
      : toast("The chosen row has no such finding.");
  }

  function edit(table, column) {
    if (editor?.number !== table.table_number) {
      editor = readingEditor(view, table, {
        close: closeEditor,
        reread: rereadPage,
        pointColumn: on.pointColumn,
      });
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

  const showBar = () => fill(bar, pageBar(view, { go, nextTable, switchDisplay, startDrawing, signOff }));
  const nextTable = () => go(view.with_tables.find((each) => each > view.page));

  function showTables() {
    grids.clear();
    const cards = view.tables.map((table) => {
      if (editor?.number === table.table_number) return tableCard(view, table, { editor }, on);
      if (table.rows.length) grids.set(table, grid(table, view.findings, on));
      return tableCard(view, table, { grid: grids.get(table) }, on);
    });
    fill(tables, pageNotes(view, rereadPage), cards);
  }

  function showDetails() {
    const found = findingsOf(cursor.spot?.row);
    const keys = [
      ["↑↓←→", "move"],
      ["Enter", "correct"],
      ["f", "next finding"],
      ["n p", "turn the page"],
      ["u", "undo"],
    ];
    fill(
      details,
      found.length
        ? [h("b", cursor.spot.row.part), found.map((finding) => findingCard(finding, rereadPage, true))]
        : h(
            "p.keys",
            keys.map(([key, does]) => h("span", h("kbd", key), does)),
          ),
    );
  }

  async function show(answer) {
    view = answer;
    showBar();
    showTables();
    await source.show(view).catch((error) => toast(error.message, true));
  }

  const load = latest(
    () => get("page", wanted),
    (answer) => show(answer).then(() => warmUp(view)),
  );

  function rereadPage(action) {
    return reread(view, action, (sketch, recorded) => {
      editor = null;
      if (sketch.page === view.page && sketch.document === view.document) show(sketch).then(shown);
      recorded.catch((error) => load().then(() => toast(error.message, true)));
    });
  }

  function decided(action, { corrected = [] }) {
    if (!view || !action?.action) return;
    if (action.action === "sign_off" && action.page === view.page) view.signed = action.signed;
    for (const finding of view.findings)
      finding.accepted ||= action.action === "accept" && action.ids.includes(finding.finding_id);
    for (const [rowId, name, value] of corrected) {
      const cells = find(rowId)?.row.cells ?? {};
      cells[name] = { ...cells[name], value, origin: "corrected" };
      view.findings = view.findings.filter(
        (finding) => finding.row_id !== rowId || finding.column_name !== name,
      );
    }
    if (!arriving) show(view).then(shown);
  }

  function shown() {
    const target = arriving
      ? find(wanted.row, wanted.column)
      : find(cursor.spot?.row.row_id, cursor.spot?.name);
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
    go: (values) => ([wanted, editor, arriving] = [values, null, true]),
    keys: {
      ...source.picture.keys,
      ...Object.fromEntries(Object.entries(SETTLING_KEYS).map(([key, way]) => [key, () => settleRow(way)])),
      ArrowDown: () => move(1, 0),
      ArrowUp: () => move(-1, 0),
      ArrowRight: () => move(0, 1),
      ArrowLeft: () => move(0, -1),
      n: () => go(view.page + 1),
      p: () => go(view.page - 1),
      N: nextTable,
      Enter: correct,
      Escape: closeEditor,
      f: nextDoubt,
      o: signOff,
      d: startDrawing,
      v: switchDisplay,
    },
  };
}
