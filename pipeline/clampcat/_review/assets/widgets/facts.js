// States facts of a series, which then outrank what the document says.
import { decide } from "../api.js";
import { dialog, field, h, input, list } from "../dom.js";
import { choices, factWords, figure, spoken } from "../words.js";

/** `stated` are the sidecar's entries under `facts`. */
export function askFacts(document, series, stated) {
  const own = Object.fromEntries(
    stated.filter((entry) => entry.series === series.series).map((entry) => [entry.fact, entry.value]),
  );

  function control([name, fact]) {
    const read = name in own ? "" : figure(series[name]);
    const options = fact.choices.map((value) => [
      value,
      { true: "yes", false: "no" }[value] ?? spoken(value),
    ]);
    const element = options.length
      ? list(name, [["", read && `(${spoken(read)})`], ...options], own[name])
      : input(name, own[name], { placeholder: read });
    element.title = fact.about;
    return field(factWords(name), element);
  }

  const group = (isRule) =>
    h(
      ".facts",
      Object.entries(choices.facts)
        .filter(([, fact]) => Boolean(fact.rule) === isRule)
        .map(control),
    );
  const content = [
    h("p.hint", "What the document says is grey or in brackets. What you enter outranks it."),
    group(false),
    h("details", h("summary", "The vendor's design rules"), group(true)),
    field("Reason", input("reason")),
  ];
  dialog(
    `Facts of ${series.series}`,
    content,
    "Save",
    ({ reason, ...typed }) => {
      const changed = Object.entries(typed).filter(([name, value]) => value.trim() !== (own[name] ?? ""));
      const values = Object.fromEntries(changed.map(([name, value]) => [name, value.trim() || null]));
      return changed.length && decide("set_facts", { document, series: series.series, values, reason });
    },
    { wide: true },
  );
}
