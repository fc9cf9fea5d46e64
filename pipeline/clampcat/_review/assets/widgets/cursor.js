// The cell that the steward has chosen, and the row that is pointed at: both lit in the rows and in the source.
import { reveal } from "../dom.js";

const HEADER_PIXELS = 70; // that a table's heading covers at the top of its pane
const clamped = (items, index) => items[Math.min(Math.max(index, 0), items.length - 1)];

/** A spot is {table, row, name}. `grids` maps each table to its grid; `pane` scrolls them. */
export function rowCursor(grids, pane, source, onPick) {
  let pointed = null;
  const cursor = { spot: null, point, pick, move };

  function point(spot, fromSource) {
    const grid = grids.get(spot?.table);
    pointed?.classList.remove("pointed");
    pointed = grid?.lineOf(spot.row);
    pointed?.classList.add("pointed");
    source.light("pointed", spot?.row, spot?.name);
    if (pointed && fromSource) reveal(grid.cellOf(spot.row, spot.name) ?? pointed, pane, HEADER_PIXELS);
  }

  function pick(spot, fromSource) {
    for (const old of pane.querySelectorAll(".picked")) old.classList.remove("picked");
    const grid = grids.get(spot?.table);
    cursor.spot = grid ? spot : null;
    const [line, cell] = grid ? [grid.lineOf(spot.row), grid.cellOf(spot.row, spot.name)] : [];
    for (const each of [line, cell]) each?.classList.add("picked");
    source.light("picked", cursor.spot?.row, cursor.spot?.name, !fromSource);
    onPick();
    if (line) reveal(cell ?? line, pane, HEADER_PIXELS);
  }

  function move(down, right) {
    const { spot } = cursor;
    const lines = [...grids.keys()].flatMap((table) => table.rows.map((row) => ({ table, row })));
    const line = clamped(lines, spot ? lines.findIndex(({ row }) => row === spot.row) + down : 0);
    if (!line) return;
    const { names } = grids.get(line.table);
    pick({ ...line, name: clamped(names, names.indexOf(spot?.name) + right) });
  }

  return cursor;
}
