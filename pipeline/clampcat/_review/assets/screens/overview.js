// One document: its pages, its sections, its series, and what the steward has decided about it.
import { decide, get, latest, link } from "../api.js";
import { badge, button, dialog, field, fill, h, input, listing } from "../dom.js";
import { askFacts } from "../widgets/facts.js";
import { chooseFiles } from "../widgets/upload.js";
import { choices, counted, factWords, figure, spoken } from "../words.js";

const MOST_ENTRIES = 200;
const ENTRY_NOUNS = {
  tables: "table setting",
  regions: "drawn table",
  facts: "fact",
  corrections: "correction",
  accepted: "acceptance",
};

function entryText(value) {
  if (Array.isArray(value)) return value.map(entryText).join("; ");
  if (value?.constructor === Object)
    return Object.entries(value)
      .map(([key, inner]) => `${spoken(key)}: ${entryText(inner)}`)
      .join(", ");
  return value?.length > 90 ? `${value.slice(0, 90)}…` : (value ?? "none");
}

function pageTile(document, page) {
  const kind = page.errors
    ? "error"
    : page.open || page.unplaced
      ? "warning"
      : page.rows
        ? "ok"
        : page.tables
          ? "unrated"
          : "blank";
  const counts = [
    counted(page.tables, "table"),
    counted(page.rows, "row"),
    counted(page.open, "open finding"),
    counted(page.unplaced, "unplaced figure"),
  ];
  const title = [...counts, page.signed && "signed off"].filter(Boolean).join(", ");
  return h(
    "a.tile",
    { href: link("page", { document, page: page.page }), class: [kind, page.signed && "signed"], title },
    page.page,
  );
}

function sectionLine(document, section, signed) {
  const title = h(
    "td",
    section.pages.length
      ? h("a", { href: link("page", { document, page: section.pages[0] }) }, section.title)
      : section.title,
    " ",
    section.product === "other" && badge("other product", "note"),
  );
  title.style.paddingLeft = `${section.level * 14 - 2}px`;
  const [first, last] = [section.pages[0], section.pages.at(-1)];
  return h(
    "tr",
    { class: !section.tables && "faint" },
    title,
    h("td.series", section.series),
    h("td.nowrap", spoken(section.kind)),
    h("td.figure", first === last ? first : `${first}–${last}`),
    h("td.figure", section.rows || ""),
    h("td.figure.error", section.held || ""),
    h("td.figure.ok", section.pages.length > 0 && section.pages.every((page) => signed.has(page)) && "✓"),
  );
}

/** Keeps the sections with ratings, those that name their series, and other products' tables. */
function mainSections(sections) {
  const wanted = new Set();
  for (const section of sections.toReversed()) {
    if (section.rows || wanted.has(section.section_number)) wanted.add(section.parent_number);
  }
  return sections.filter(
    (each) =>
      each.rows ||
      (each.series && wanted.has(each.section_number)) ||
      (each.tables && each.product === "other"),
  );
}

function seriesLine(view, series) {
  const facts = Object.keys(choices.facts).filter(
    (name) => name !== "kind" && (series[name] ?? null) !== null,
  );
  const stated = [...(view.carried.facts ?? []).map((item) => item.entry), ...view.entries.facts];
  return h(
    "tr",
    h("td", h("a.name", { href: link("parts", { series: series.series }) }, series.series)),
    h("td", spoken(series.kind)),
    h("td.hint", facts.map((name) => `${factWords(name)}: ${figure(series[name])}`).join(" · ") || "none"),
    h(
      "td.figure",
      button("Set facts…", () => askFacts(view.document.document, series, stated)),
    ),
  );
}

function askSettings({ document, settings }) {
  const usual = {
    ...settings,
    vendor: settings.vendor ?? document.proposed_vendor,
    supersedes: [settings.supersedes ?? []].flat().join(", "),
  };
  const labels = {
    vendor: "Vendor",
    edition: "Edition",
    series: "Series of tables without a title",
    supersedes: "It supersedes the document",
  };
  dialog(
    document.document,
    Object.entries(labels).map(([name, label]) => field(label, input(name, usual[name]))),
    "Save",
    (typed) => {
      const changed = Object.entries(typed).filter(
        ([name, value]) => value.trim() !== (name === "supersedes" ? usual[name] : (settings[name] ?? "")),
      );
      const values = Object.fromEntries(changed.map(([name, value]) => [name, value.trim() || null]));
      return changed.length && decide("set_document", { document: document.document, settings: values });
    },
  );
}

export function overview({ document }) {
  const content = h(".sheet-of-paper");
  const unfolded = new Set();
  let allSections = false;

  /** An item has an `entry`, and the `edition` that it comes from if it is carried. */
  function decisions(key, items) {
    const line = ({ entry, edition }) =>
      h(
        "tr",
        h("td", entryText(entry)),
        h("td.hint.nowrap", edition && `from ${edition}`),
        h(
          "td.figure",
          button("Withdraw", () => decide("withdraw", { document, key, entry, is_carried: Boolean(edition) })),
        ),
      );
    const ontoggle = (event) => unfolded[event.target.open ? "add" : "delete"](key);
    const carried = items.filter((item) => item.edition).length;
    return (
      items.length > 0 &&
      h(
        "details",
        { open: unfolded.has(key), ontoggle },
        h("summary", counted(items.length, ENTRY_NOUNS[key]), carried > 0 && ` (${carried} carried over)`),
        h("table.listing", items.slice(-MOST_ENTRIES).map(line)),
        items.length > MOST_ENTRIES && h("p.hint", "The earlier ones are in the sidecar."),
      )
    );
  }

  function show(view) {
    const { vendor, edition, problem, superseded_by: successor } = view.document;
    const signed = new Set(view.pages.filter((page) => page.signed).map((page) => page.page));
    const sum = (name) => view.pages.reduce((total, page) => total + page[name], 0);
    const next =
      view.pages.find((page) => !page.signed && page.tables) ?? view.pages.find((page) => !page.signed);
    const legend = {
      ok: "rows, nothing open",
      warning: "warnings or unplaced figures",
      error: "errors",
      unrated: "tables without ratings",
    };
    const sections = allSections ? view.sections : mainSections(view.sections);
    const onchange = () => ((allSections = !allSections), show(view));
    const decided = Object.entries(view.entries)
      .map(([key, own]) => decisions(key, [...(view.carried[key] ?? []), ...own.map((entry) => ({ entry }))]))
      .filter(Boolean);
    fill(
      content,
      h(
        "header.title",
        h("h1", document),
        h(
          ".actions",
          button("Vendor and edition…", () => askSettings(view)),
          !successor && button("Add a new edition…", () => chooseFiles(document)),
          next &&
            h(
              "a.button.primary",
              { href: link("page", { document, page: next.page }) },
              signed.size ? "Go on reviewing" : "Start reviewing",
            ),
        ),
      ),
      h(
        "p.hint",
        [
          vendor ?? "No vendor is named",
          edition,
          counted(sum("tables"), "table"),
          counted(sum("rows"), "row"),
        ]
          .filter(Boolean)
          .join(" · "),
        view.open > 0 && [
          " · ",
          h("a", { href: link("findings", { document }) }, counted(view.open, "open finding")),
        ],
      ),
      problem && h("p.problem", problem),
      successor &&
        h(
          "p.caution",
          "It gives no rows, since it is superseded by ",
          h("a", { href: link("overview", { document: successor }) }, successor),
          ".",
        ),
      view.settings.supersedes &&
        h("p", "This is a new edition. ", h("a", { href: link("changes") }, "See what has changed"), "."),
      view.pages.length > 0 && [
        h(
          "h2",
          view.pictured ? "Pages" : "Tables",
          h("span.hint", `${signed.size} of ${view.pages.length} signed off`),
        ),
        h(
          ".tiles",
          view.pages.map((page) => pageTile(document, page)),
        ),
        h(
          "p.legend",
          Object.entries(legend).map(([kind, text]) => h("span", h("i.tile", { class: kind }), text)),
        ),
      ],
      view.sections.length > 0 && [
        h(
          "h2",
          "Sections",
          h("label.check.hint", h("input", { type: "checkbox", checked: allSections, onchange }), "show all"),
        ),
        listing(
          [
            "Section",
            "Series",
            "Kind",
            view.pictured ? "#Pages" : "#Tables",
            "#Rows",
            "#Held",
            "#Signed off",
          ],
          sections.map((section) => sectionLine(document, section, signed)),
        ),
      ],
      view.series.length > 0 && [
        h("h2", "Series"),
        listing(
          ["Series", "Kind", "Facts", ""],
          view.series.map((series) => seriesLine(view, series)),
        ),
      ],
      decided.length > 0 && [h("h2", "Your decisions", h("span.hint", `in ${document}.yaml`)), decided],
    );
  }

  return { element: h(".scroller", content), load: latest(() => get("document", { document }), show) };
}
