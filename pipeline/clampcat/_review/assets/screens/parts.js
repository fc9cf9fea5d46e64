// All parts, published and held, with filters.
import { get, latest, link } from "../api.js";
import { button, debounced, fill, h, input, list, valuesOf } from "../dom.js";
import { partName, printed } from "../widgets/figures.js";
import { STATUS, columnWords, counted, spoken, unitOf } from "../words.js";

const STEP = 200;
const FACETS = { vendor: "All vendors", kind: "All kinds", series: "All series", status: "Any status" };
const LIMITS = { min_shaft: "Shaft from, mm", max_shaft: "Shaft to, mm", min_torque: "Torque from, Nm" };

export function parts(wanted) {
  let limit = STEP;
  const [facets, count, rows] = [h("span.facets"), h("b.nowrap"), h(".scroller")];
  const form = h(
    "form.bar",
    { oninput: debounced(() => change(valuesOf(form)), 200), onsubmit: (event) => event.preventDefault() },
    input("search", wanted.search, { type: "search", placeholder: "Search" }),
    facets,
    Object.entries(LIMITS).map(([name, text]) =>
      input(name, wanted[name], { type: "number", step: "any", placeholder: text, "aria-label": text }),
    ),
    count,
  );

  function change(values) {
    [wanted, limit] = [{ ...wanted, ...values }, STEP];
    history.replaceState(null, "", link("parts", wanted));
    load();
  }

  function heading(name) {
    const arrow = { [name]: " ↑", [`-${name}`]: " ↓" }[wanted.sort];
    return h(
      "th.figure",
      h(
        "button",
        { onclick: () => change({ sort: wanted.sort === name ? `-${name}` : name }) },
        columnWords(name),
        h("small", unitOf(name), arrow),
      ),
    );
  }

  function show(answer) {
    fill(
      facets,
      Object.entries(FACETS).map(([name, all]) => {
        const values = [...new Set([...answer.facets[name], wanted[name]])].filter(Boolean);
        const text = { status: (value) => STATUS[value], kind: spoken }[name] ?? String;
        return list(name, [["", all], ...values.map((value) => [value, text(value)])], wanted[name], {
          "aria-label": name,
        });
      }),
    );
    count.textContent = counted(answer.count, "part");
    const body = answer.rows.map((row) =>
      h(
        "tr",
        partName(row),
        answer.columns.map((name) => printed(row, name)),
      ),
    );
    fill(
      rows,
      h(
        "table.listing.dense",
        h("thead", h("tr", h("th", "part"), answer.columns.map(heading))),
        h("tbody", body),
      ),
      answer.count > limit && button("Show more", () => ((limit += 2 * STEP), load()), { class: "more" }),
    );
  }

  const load = latest(() => get("parts", { ...wanted, limit }), show);
  return { element: h(".side", form, rows), load };
}
