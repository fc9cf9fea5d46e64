// The findings that a filter shows, each beside its place in the document, to be settled by keyboard.
import { decide, get, latest, link, working } from "../api.js";
import { button, debounced, dialog, field, fill, h, input, list, reveal, valuesOf } from "../dom.js";
import { REASONS, SETTLING_KEYS, allows, findingBody, findingHead, settle } from "../widgets/settle.js";
import { sourcePane } from "../widgets/source.js";
import { counted, place, spoken } from "../words.js";

const STEP = 100;
const SEVERITIES = [
  ["", "Errors and warnings"],
  ["error", "Errors"],
  ["warning", "Warnings"],
  ["note", "Notes"],
  ["all", "All severities"],
];
const FACETS = {
  document: ["document", "All documents"],
  series: ["series", "All series"],
  check: ["check_name", "All checks"],
};

const placeOf = (finding) => ({
  document: finding.document,
  row: finding.row_id,
  column: finding.column_name,
  ...(!finding.row_id && { page: finding.page, table: finding.table_number, line: finding.line }),
});

export function findings(wanted) {
  let [answer, index, limit] = [null, 0, STEP];
  let filtered = Promise.resolve(); // until then, the findings shown are those of the filter before
  const settling = new Set(); // hidden at once, so that the steward need not wait for the build
  const source = sourcePane({});
  const [facets, bulk, cards, caption] = [h("span.facets"), h(".bar"), h(".scroller.cards"), h(".caption")];
  const search = input("search", wanted.search, {
    type: "search",
    placeholder: "Search",
    oninput: debounced(filter),
  });
  const reason = input("reason", "", { placeholder: "Reason", "aria-label": "Reason" });
  const form = h(
    "form.bar",
    {
      onchange: (event) => event.target === search || filter(),
      onsubmit: (event) => (event.preventDefault(), search.blur()),
    },
    search,
    list("severity", SEVERITIES, wanted.severity, { "aria-label": "Severity" }),
    list(
      "state",
      [
        ["", "Open"],
        ["accepted", "Accepted"],
        ["all", "Open and accepted"],
      ],
      wanted.state,
      { "aria-label": "State" },
    ),
    facets,
  );
  const visible = () => answer.findings.filter((finding) => !settling.has(finding.finding_id));

  function filter() {
    [wanted, index, limit] = [valuesOf(form), 0, STEP];
    history.replaceState(null, "", link("findings", wanted));
    if (document.activeElement !== search) document.activeElement.blur(); // so that the keys work at once
    filtered = working(load);
  }

  const showSource = latest(
    (finding) => get("page", placeOf(finding)).then((view) => [finding, view]),
    async ([finding, view]) => {
      source.element.hidden = false;
      await source.show(view);
      const row = view.tables
        .flatMap((table) => table.rows)
        .find((each) => finding.row_id && each.row_id === finding.row_id);
      const table = view.tables.find((each) => each.table_number === finding.table_number);
      source.light("picked", row, finding.column_name, true);
      if (!row && table) source.revealTable(table);
    },
  );

  function showCards() {
    const shown = visible();
    index = Math.max(Math.min(index, shown.length - 1), 0);
    const card = (finding, number) =>
      h(
        "article.finding",
        { class: number === index && "picked", onclick: () => number === index || choose(number) },
        findingHead(finding, finding.part ?? [finding.document, place(finding)].filter(Boolean).join(", ")),
        number === index ? findingBody(finding, act) : h("p.message", finding.message),
      );
    const more = answer.more && button("Show more", () => ((limit += STEP), load()), { class: "more" });
    fill(
      cards,
      shown.map(card),
      more,
      !shown.length &&
        h(".empty", h("h2", "Nothing to settle here"), h("p.hint", "No finding fits this filter.")),
    );
    const finding = shown[index];
    fill(
      caption,
      finding && [
        h("span", finding.document, place(finding) && `, ${place(finding)}`),
        h("a", { href: link("page", placeOf(finding)) }, "Open beside its rows", h("kbd", "Enter")),
      ],
    );
    if (finding)
      showSource(finding).catch(() => (source.element.hidden = true)); // a document that cannot be read
    else source.element.hidden = true;
  }

  function choose(number) {
    index = number;
    showCards();
    if (cards.querySelector(".picked")) reveal(cards.querySelector(".picked"), cards, 20);
    if (index >= visible().length - 2 && answer.more) cards.querySelector(".more").click();
  }

  async function act(way) {
    await filtered;
    const finding = visible()[index];
    if (!finding || !allows[way](finding)) return;
    const leaves = { accept: !wanted.state, suggest: true, reopen: wanted.state === "accepted" }[way];
    if (leaves) settling.add(finding.finding_id);
    choose(index);
    try {
      const result = await settle[way]([finding], reason.value.trim());
      await result?.shown;
    } finally {
      if (settling.delete(finding.finding_id)) showCards();
    }
  }

  function askAll(action, ids, title, note, usual) {
    const content = [
      h("p", note),
      field("Reason", input("reason", reason.value || usual, { required: true })),
    ];
    if (ids.length) dialog(title, content, title, (typed) => decide(action, { ids, ...typed }));
  }

  const acceptAll = () =>
    askAll(
      "accept",
      answer.ids,
      `Accept ${counted(answer.ids.length, "finding")}`,
      "They leave the open list. Their rows keep their warning, or stay held.",
      REASONS.accept,
    );
  const takeAll = () =>
    askAll(
      "take_suggestions",
      answer.suggesting,
      `Take ${counted(answer.suggesting.length, "suggestion")}`,
      `A suggestion is a guess from the other figures. ${answer.raising || "None"} of these would raise a rating.`,
      REASONS.correct,
    );

  function show(found) {
    answer = found;
    if (!facets.contains(document.activeElement)) {
      fill(
        facets,
        Object.entries(FACETS).map(([name, [key, all]]) => {
          const counts = new Map([...(wanted[name] ? [[wanted[name], 0]] : []), ...found.facets[key]]);
          const options = [...counts].map(([value, count]) => [
            value,
            `${name === "check" ? spoken(value) : value} (${count})`,
          ]);
          return list(name, [["", all], ...options], wanted[name], { "aria-label": name });
        }),
      );
    }
    const count = found.ids.length;
    fill(
      bulk,
      h("b", counted(count, "finding")),
      reason,
      found.suggesting.length > 0 &&
        button(`Take ${counted(found.suggesting.length, "suggestion")}`, takeAll, { key: "S" }),
      count > 0 &&
        (wanted.state === "accepted"
          ? button("Open all again", () => decide("reopen", { ids: found.ids }))
          : button("Accept all", acceptAll, { key: "A" })),
    );
    showCards();
  }

  const load = latest(() => get("findings", { ...wanted, limit }), show);
  const [down, up] = [() => choose(index + 1), () => choose(index - 1)];
  return {
    element: h(".viewer.findings", form, h(".side", bulk, cards), h(".side", caption, source.element)),
    load,
    keys: {
      ...source.picture.keys,
      ...Object.fromEntries(Object.entries(SETTLING_KEYS).map(([key, way]) => [key, () => act(way)])),
      ArrowDown: down,
      j: down,
      ArrowUp: up,
      k: up,
      A: () => filtered.then(acceptAll),
      S: () => filtered.then(takeAll),
      "/": () => search.focus(),
      Enter: () => caption.querySelector("a")?.click(),
    },
  };
}
