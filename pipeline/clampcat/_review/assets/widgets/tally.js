// What a table gave, in a few words.
import { badge, h } from "../dom.js";
import { counted, spoken } from "../words.js";

export function tally(table) {
  const count = (status) => table.rows.filter((row) => row.status === status).length;
  const kinds = [...new Set(table.rows.map((row) => spoken(row.kind)))].filter(Boolean);
  const isRatings = table.content === "ratings";
  const what = table.content ? !isRatings && spoken(table.content) : spoken(table.taken_for);
  const facts = [what, ...kinds, table.rows.length > 0 && counted(table.rows.length, "row")].filter(Boolean);
  return h(
    "span.tally",
    (table.series || isRatings) && h("b", table.series ?? "Unknown series"),
    h("span.hint", { title: table.proof }, facts.join(" · ")),
    !table.content && !table.taken_for && badge("not understood", "warning"),
    table.reader === "pasted" && badge("pasted", "note"),
    count("warning") > 0 && badge(`${count("warning")} with a warning`, "warning"),
    count("error") > 0 && badge(`${count("error")} held`, "error"),
  );
}
