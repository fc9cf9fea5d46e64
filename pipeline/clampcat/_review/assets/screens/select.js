// `clampcat select` as a form.
import { get, latest, link } from "../api.js";
import { field, fill, h, input, list, valuesOf } from "../dom.js";
import { partName, printed } from "../widgets/figures.js";
import { choices, counted, figure, named } from "../words.js";

// The arguments of `Catalog.select`, by their labels.
const LOAD = {
  shaft_mm: "Shaft, mm",
  torque_nm: "Torque, Nm",
  axial_kn: "Axial force, kN",
  bending_nm: "Bending, Nm",
  safety: "Safety factor",
  speed_rpm: "Speed, 1/min",
};
const MOUNTING = {
  power_kw: "Power, kW",
  tightening: "Tightening share",
  hub_yield_mpa: "Hub yield, MPa",
  hub_width_mm: "Hub width, mm",
  max_hub_diameter_mm: "Hub at most, mm",
  max_width_mm: "Width at most, mm",
  bore_mm: "Shaft bore, mm",
  shaft_yield_mpa: "Shaft yield, MPa",
  elements: "Stacked elements",
  shape_factor: "Shape factor",
};
const NAMES = { vendor: "Vendor", hub_material: "Hub material", shaft_material: "Shaft material" };
const SWITCHES = {
  self_centring: "Self-centring only",
  between_sizes: "Shrink discs between sizes",
  against_shoulder: "Hub against a shoulder",
};
const PRINTED = {
  inner_diameter_mm: "d",
  outer_diameter_mm: "D",
  shaft_diameter_mm: "shaft",
  width_mm: "width",
  torque_nm: "printed Nm",
  weight_kg: "kg",
};
const WORKED_OUT = { capacity_nm: "capacity Nm", utilisation: "used", least_hub_diameter_mm: "least hub" };

function results({ count, rows, notes }) {
  const worked = Object.keys(WORKED_OUT).filter((name) => rows.some((row) => row[name] !== null));
  const value = (row, name) =>
    name === "utilisation" && row[name] !== null ? `${Math.round(row[name] * 100)} %` : figure(row[name], 4);
  const remarks = (row) => [row.reasons, row.warnings].filter(Boolean).join(" ");
  const conditions = (row) =>
    [row.conditions, row.assumed_rules && `Assumed: ${row.assumed_rules}`].filter(Boolean);
  const line = (row) =>
    h(
      "tr",
      partName(row),
      Object.keys(PRINTED).map((name) => printed(row, name)),
      worked.map((name) => h("td.figure", value(row, name))),
      h(
        "td.remarks",
        h("span.warning", remarks(row)),
        conditions(row).length > 0 &&
          h(
            "details",
            h("summary", "conditions"),
            conditions(row).map((text) => h("p", text)),
          ),
      ),
    );
  const headings = [...Object.values(PRINTED), ...worked.map((name) => WORKED_OUT[name])];
  const cut = count > rows.length ? `; the ${rows.length} most compact are shown` : "";
  return [
    h(
      "h2",
      count
        ? `${counted(count, "part")} can carry this${cut}`
        : `No part carries this${rows.length ? ". These come nearest" : ""}`,
    ),
    notes.map((note) => h("p.hint", note)),
    rows.length > 0 &&
      h(
        "table.listing.dense",
        h(
          "thead",
          h(
            "tr",
            h("th", "part"),
            headings.map((text) => h("th.figure", text)),
            h("th"),
          ),
        ),
        h("tbody", rows.map(line)),
      ),
  ];
}

export function select(wanted) {
  const figures = (labels) =>
    Object.entries(labels).map(([name, label]) =>
      field(
        label,
        input(name, wanted[name], {
          type: "number",
          step: "any",
          required: name === "shaft_mm",
          placeholder: name === "safety" && "1",
        }),
      ),
    );
  const answer = h(
    ".scroller.answer",
    h(
      "p.hint",
      "Give a shaft and a torque. Each printed figure in the answer links to its place in the document.",
    ),
  );
  const form = h(
    "form.scroller.duty",
    { onsubmit },
    h(".facts", figures(LOAD)),
    field("Kind", list("kind", [["", "any"], ...named(choices.kinds)], wanted.kind)),
    Object.entries(SWITCHES).map(([name, label]) =>
      h("label.check", h("input", { type: "checkbox", name, checked: Boolean(wanted[name]) }), label),
    ),
    h(
      "details",
      { open: Object.keys({ ...MOUNTING, ...NAMES }).some((name) => wanted[name]) },
      h("summary", "Hub, shaft and more"),
      h(
        ".facts",
        figures(MOUNTING),
        Object.entries(NAMES).map(([name, label]) => field(label, input(name, wanted[name]))),
      ),
    ),
    h("button.primary", "Select"),
  );

  function onsubmit(event) {
    event.preventDefault();
    wanted = valuesOf(form);
    history.replaceState(null, "", link("select", wanted));
    fill(answer, h("p.busy", "Selecting"));
    load();
  }

  const ask = latest(
    () => get("select", wanted),
    (found) => fill(answer, results(found)),
  );
  const load = () => wanted.shaft_mm && ask().catch((error) => fill(answer, h("p.problem", error.message)));
  return { element: h(".selecting", form, answer), load };
}
