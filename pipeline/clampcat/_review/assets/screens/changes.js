// What has changed in the catalog since this review began, or since a document was last added.
import { get, latest, link } from "../api.js";
import { badge, fill, h, listing } from "../dom.js";
import { counted } from "../words.js";

const GRAVITY = { lowered: "error", held: "error", removed: "warning", added: "ok", released: "ok" };

function line(change) {
  const part = change.row_id
    ? h("a", { href: link("page", { row: change.row_id }) }, change.part)
    : change.part;
  return h(
    "tr",
    h("td", badge(change.change, GRAVITY[change.change])),
    h("td", part),
    h("td", change.value),
    h("td.figure", change.old),
    h("td.figure", change.new),
    h("td.hint", change.remark),
    h("td", change.by),
  );
}

export function changes() {
  const content = h(".sheet-of-paper");
  const show = ({ since, summary, losses, lines, more }) =>
    fill(
      content,
      h("h1", "Changes"),
      h("p.hint", `${since}: ${summary}`),
      losses.map((loss) => h("p.problem", loss)),
      lines.length > 0 &&
        listing(["Change", "Part", "Value", "#Old", "#New", "Remark", "By"], lines.map(line)),
      more > 0 && h("p.hint", `${counted(more, "more change")} not shown.`),
    );
  return { element: h(".scroller", content), load: latest(() => get("changes"), show) };
}
