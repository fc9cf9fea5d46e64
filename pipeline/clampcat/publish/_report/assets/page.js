"use strict";
// Text from documents only ever becomes a text node or an attribute's value, never markup.
const data = JSON.parse(document.getElementById("data").textContent);
const byId = (id) => document.getElementById(id);
const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value || value === 0) node.setAttribute(name, value);
  }
  for (const child of children.flat()) if (child) node.append(child);
  return node;
}
const html = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

// Draws a list a step at a time, so that its length costs nothing until it is looked at.
function showList(container, items, draw, caption, step) {
  const count = html("p", { class: "count", role: "status" }, caption);
  const drawn = html("div", { class: "items" });
  const more = html("button", { class: "more" });
  more.onclick = () => {
    const start = drawn.childElementCount;
    drawn.append(...items.slice(start, start + step).map(draw));
    const left = items.length - drawn.childElementCount;
    more.textContent = `Show ${Math.min(left, step)} more of ${left.toLocaleString("en")}`;
    if (!left) more.remove();
  };
  container.replaceChildren(count, drawn, more);
  more.onclick();
}

function matcher(query) {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return (lowerText) => words.every((word) => lowerText.includes(word));
}
