// A finding's source: strips of its page with marks drawn over them, or the lines of its file.
function source(view) {
  if (!view) return null;
  return html("div", { class: "source", tabindex: 0 }, view.windows ? crops(view) : excerpt(view));
}

function crops(view) {
  const width = view.right - view.left;
  const frame = (box, kind, margin) => box && svg("rect", {
    class: kind, x: box[0] - margin, y: box[1] - margin / 2,
    width: box[2] - box[0] + 2 * margin, height: box[3] - box[1] + margin,
  });
  return view.windows.map(({ top, bottom, strips }) => svg(
    "svg",
    {
      viewBox: `${view.left} ${top} ${width} ${bottom - top}`, style: `max-width: ${width * 2.2}px`,
      role: "img", "aria-label": "Crop of the page",
    },
    strips.map(([picture, from, to]) => svg("image", {
      href: `data:image/png;base64,${data.pictures[picture]}`, preserveAspectRatio: "none",
      x: view.left, y: from, width, height: to - from,
    })),
    frame(view.row, "band", width / 250),
    frame(view.mark, "mark", width / 200),
  ));
}

function excerpt(view) {
  const [markedLine, markedCell] = view.mark ?? [];
  return html("table", {}, view.lines.map((number, index) => {
    if (!data.lines[number]) return html("tr", { class: "gap" }, html("td", { colspan: 99 }));
    const [line, cells] = data.lines[number];
    return html(
      "tr",
      { class: index === view.row ? "own" : index < view.header && "head" },
      html("th", { title: "Line" }, String(line ?? "")),
      cells.map(([text, colspan], column) =>
        html("td", { colspan, class: index === markedLine && column === markedCell && "suspect" }, text)),
    );
  }));
}

// On a narrow screen the source scrolls sideways, so bring the suspect cell into view.
const centring = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) {
    if (!isIntersecting) continue;
    const mark = target.querySelector(".mark, .suspect")?.getBoundingClientRect();
    const box = target.getBoundingClientRect();
    if (mark && mark.right > box.right) target.scrollLeft += mark.left - box.left - box.width / 2;
    centring.unobserve(target);
  }
});

function tableCard(table) {
  return html(
    "article",
    { class: "card" },
    html("header", {}, html("h3", {}, `Table ${table.number}`), table.size, html("span", { class: "place" }, table.place)),
    source(table.view),
  );
}

showList(byId("table-list"), data.tables, tableCard, data.tables.length ? counted(data.tables.length, "table") : "", 5);
