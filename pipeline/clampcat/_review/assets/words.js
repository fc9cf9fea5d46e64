// How columns, figures and counts are written.
import { get } from "./api.js";

export const choices = await get("choices");

// Short enough to stand over a narrow column of the page.
const SYMBOLS = {
  size: "d×D",
  inner_diameter_mm: "d",
  outer_diameter_mm: "D",
  shaft_diameter_mm: "dw",
  flange_diameter_mm: "D1",
  width_mm: "B",
  l1_mm: "L1",
  l2_mm: "L2",
  l3_mm: "L3",
  torque_nm: "T",
  axial_force_kn: "Fax",
  bending_moment_nm: "Mb",
  residual_torque_nm: "Tres",
  shaft_pressure_mpa: "pw",
  hub_pressure_mpa: "pn",
  shaft_pressure_bending_mpa: "pw,b",
  hub_pressure_bending_mpa: "pn,b",
  screws: "n×M",
  screw_count: "n",
  screw_size: "M",
  screw_length_mm: "lM",
  screw_class: "class",
  nut_size: "nut",
  tightening_torque_nm: "Ms",
  preload_n: "Pt",
  clamping_force_n: "Pa",
  weight_kg: "kg",
  article_number: "article",
  max_speed_rpm: "nmax",
  attribute: "·",
};

const UNITS = { mm: "mm", mpa: "MPa", gpa: "GPa" };

export const spoken = (name) => name?.replaceAll("_", " ");
export const columnWords = (name) => choices.columns[name]?.[0] ?? spoken(name);
export const unitOf = (name) => choices.columns[name]?.[1];
export const symbolOf = (name) => SYMBOLS[name] ?? (name ? columnWords(name) : "·");
export const factWords = (name) =>
  spoken(name)
    .replace(/ r([zat]) um$/, " R$1, µm")
    .replace(/ (mm|mpa|gpa)$/, (_, unit) => `, ${UNITS[unit]}`);
export const named = (names) => names.map((name) => [name, spoken(name)]);
export const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
export const STATUS = { ok: "ok", warning: "warning", error: "held" };

/**
 * Shortens what a conversion has made long, unless `digits` are asked for. It sets no separator of
 * thousands, which a reader of German tables would take for a decimal sign.
 */
export function figure(value, digits = /\d\d\.\d{3}|\.\d{4}/.test(figure(value, 12)) ? 4 : 12) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value !== "number") return value ?? "";
  return String(Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

export function place(row) {
  return row.page ? `page ${row.page}` : row.line ? `line ${row.line}` : "";
}

const LABEL_LETTERS = 14;

/** The end of a label tells a column from its neighbours, with which it shares the start. */
export function labelEnd({ label, position }) {
  return label?.length > LABEL_LETTERS ? `…${label.slice(-LABEL_LETTERS)}` : (label ?? `column ${position}`);
}
