// The bar over a page: turning it, and signing it off.
import { link } from "../api.js";
import { button, h, input } from "../dom.js";
import { display } from "./grid.js";

export function pageBar(view, { go, nextTable, switchDisplay, startDrawing, signOff }) {
  const number = input("page", view.page, {
    type: "number",
    min: 1,
    max: view.pages,
    "aria-label": "Page",
    onchange: (event) => go(Number(event.target.value)),
  });
  return [
    h("a.title", { href: link("overview", { document: view.document }) }, view.document),
    button("‹", () => go(view.page - 1), { title: "Back (p)", disabled: view.page === 1 }),
    h("span", view.source ? "Table " : "Page ", number, ` of ${view.pages}`),
    button("›", () => go(view.page + 1), { title: "On (n)", disabled: view.page === view.pages }),
    !view.source &&
      button("Next table", nextTable, {
        key: "N",
        disabled: !view.with_tables.some((each) => each > view.page),
      }),
    h("span.spacer"),
    h(
      "label.check",
      { title: "In the document's own units (v)" },
      h("input", { type: "checkbox", checked: display.asPrinted, onchange: switchDisplay }),
      "As printed",
    ),
    !view.source && button("Draw a missed table", startDrawing, { key: "d" }),
    button(view.signed ? "✓ Signed off" : "Sign off and go on", signOff, {
      key: "o",
      class: view.signed ? "signed" : "primary",
    }),
  ];
}
