// Builds elements. Text only ever becomes a text node, so nothing in a document can act as markup.

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

function dress(element, classes, attributes, children) {
  element.classList.add(...classes.filter(Boolean));
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name === "class") element.classList.add(...present([value]));
    else if (value || value === 0) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...present(children));
  return element;
}

/** h("p.hint", {title: "…"}, "text", child): the attributes may be left out. */
export function h(selector, ...rest) {
  const [tag, ...classes] = selector.split(".");
  const attributes = rest[0]?.constructor === Object ? rest.shift() : null;
  return dress(document.createElement(tag || "div"), classes, attributes, rest);
}

export function svg(selector, attributes, ...children) {
  const [tag, ...classes] = selector.split(".");
  return dress(document.createElementNS("http://www.w3.org/2000/svg", tag), classes, attributes, children);
}

export const fill = (element, ...children) => element.replaceChildren(...present(children));

/** A button, with the key that does the same. */
export function button(text, onclick, { key, ...more } = {}) {
  return h(
    "button",
    { type: "button", onclick, ...more },
    text,
    key && h("kbd", { "aria-hidden": "true" }, key),
  );
}

export const field = (text, control, note) =>
  h("label.field", h("span", text), control, note && h("small", note));

export const input = (name, value, more) => h("input", { name, value, autocomplete: "off", ...more });

/** A list of [value, text] pairs. */
export function list(name, options, value, more) {
  const element = h(
    "select",
    { name, ...more },
    options.map(([key, text]) => h("option", text ?? key)),
  );
  options.forEach(([key], index) => (element.options[index].value = key));
  element.value = options.some(([key]) => key === value) ? value : options[0][0];
  return element;
}

export const valuesOf = (form) => Object.fromEntries(new FormData(form));

export const badge = (text, kind) => h("span.badge", { class: kind }, text);

/** A table whose headings that start with # stand over figures. */
export function listing(headings, rows) {
  const heading = (text) => (text[0] === "#" ? h("th.figure", text.slice(1)) : h("th", text));
  return h("table.listing", h("thead", h("tr", headings.map(heading))), h("tbody", rows));
}

/** Scrolls the element's own pane, and only if the element is out of view. */
export function reveal(element, pane, margin = 60) {
  const [own, around] = [element.getBoundingClientRect(), pane.getBoundingClientRect()];
  if (own.top < around.top + margin || own.bottom > around.bottom - margin / 2) {
    pane.scrollTop += own.top - around.top - Math.max(around.height - own.height, 2 * margin) / 2;
  }
  if (own.left < around.left || own.right > around.right) {
    pane.scrollLeft += own.left - around.left - Math.max(around.width - own.width, 0) / 2;
  }
}

/** Shows a form. It stays open while `submit` works, and shows the error if that fails. */
export function dialog(title, content, verb, submit, { wide } = {}) {
  const problem = h("p.problem", { role: "alert", hidden: true });
  const confirm = h("button.primary", verb);
  const cancel = button("Cancel", () => box.close());
  async function onsubmit(event) {
    event.preventDefault();
    confirm.disabled = cancel.disabled = problem.hidden = true;
    try {
      await submit(valuesOf(event.target));
      box.close();
    } catch (error) {
      problem.textContent = error.message;
      confirm.disabled = cancel.disabled = problem.hidden = false;
    }
  }
  const form = h("form", { onsubmit }, h("h2", title), content, problem, h("footer", cancel, confirm));
  const box = h("dialog", { class: wide && "wide", onclose: () => box.remove(), "aria-label": title }, form);
  document.body.append(box);
  box.showModal();
  const first = form.querySelector("input, select, textarea") ?? confirm;
  first.focus();
  first.select?.();
  return box;
}

let toastTimer;

export function toast(text, isError = false) {
  const element = document.getElementById("toast");
  Object.assign(element, { textContent: text, className: isError ? "error" : "", hidden: false });
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => (element.hidden = true), isError ? 12000 : 5000);
}

export function debounced(action, milliseconds = 250) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}
