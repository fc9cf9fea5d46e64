const SELECTS = ["severity", "check_name", "document"];
const TO_SETTLE = "errors and warnings";

// No escape means the same in sh, cmd.exe and PowerShell, so what any of them would act on is left out.
function quoted(text) {
  const safe = text.replace(/["“”„`]/g, "'").replace(/\\/g, "/").replace(/\s*%/g, " percent");
  return `"${safe.replace(/[$!\p{C}]/gu, "").trim()}"`;
}

function commandLine(label, code) {
  const button = html("button", { "aria-label": `Copy the command: ${label}` }, "Copy");
  button.onclick = async () => {
    getSelection().selectAllChildren(code);
    const copied = await navigator.clipboard?.writeText(code.textContent).then(() => true, () => false);
    button.textContent = copied || document.execCommand("copy") ? "Copied" : "Ctrl+C";
    setTimeout(() => (button.textContent = "Copy"), 1500);
  };
  return [html("span", {}, label), code, button];
}

function settle(finding, acceptAll) {
  const needsValue = /^(\S+ ){4}VALUE/.test(finding.correct ?? "");
  const asked = finding.unit ? `Value in ${finding.unit}` : "The right value";
  const value = html("input", { class: "value", placeholder: asked, "aria-label": asked });
  const reason = html("input", { class: "reason", placeholder: "Your reason", "aria-label": "Your reason" });
  const correct = html("code", { class: "correct" });
  const accept = html("code", { class: "accept" });
  const ending = (kind) => ` --reason ${quoted(reason.value.trim() || data.reasons[kind])}${data.folders}`;
  value.oninput = reason.oninput = () => {
    const typed = value.value.trim() ? quoted(value.value) : "VALUE";
    correct.textContent = finding.correct?.replace(/^((?:\S+ ){4})VALUE/, (_, start) => start + typed) + ending("correct");
    accept.textContent = finding.accept + (acceptAll ? " --alike" : "") + ending("accept");
  };
  reason.oninput();
  return html(
    "div",
    { class: "settle" },
    finding.apply && commandLine("Take these lines", html("code", { class: "apply" }, finding.apply + data.folders)),
    finding.correct && commandLine("It is wrong", correct),
    !finding.accepted && commandLine(acceptAll ? "Leave all as printed" : "Leave as printed", accept),
    html("span", {}, "Fill in"),
    html("div", { class: "fields" }, needsValue && value, reason),
  );
}

// One fault, such as a damaged table, may give the same finding on many rows. They share a card.
function grouped(findings) {
  const groups = new Map();
  for (const finding of findings) {
    const key = JSON.stringify([...SELECTS, "column", "message", "accepted"].map((name) => finding[name]));
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(finding);
  }
  return [...groups.values()];
}

function otherRows(others) {
  const list = html("p", {});
  const details = html("details", {}, html("summary", {}, `The same finding for ${others.length.toLocaleString("en")} more`), list);
  const link = (other) => html("a", { href: "#findings", "data-row": other.row_id }, other.part ?? other.place);
  details.addEventListener("toggle", () => fill(list, {}, others.map(link)), { once: true });
  return details;
}

function findingCard([finding, ...others]) {
  const [sentence, ...lines] = finding.message.split("\n");
  const view = source(finding.view);
  if (view) centring.observe(view);
  const figures = Object.entries(finding.figures ?? {}).map(([name, text]) =>
    html("span", {}, `${name} `, html("b", {}, text)));
  return html(
    "article",
    { class: "card finding", "data-id": finding.id },
    html(
      "header",
      {},
      html("span", { class: `badge ${finding.severity}` }, finding.severity),
      finding.accepted && html("span", { class: "badge accepted" }, "accepted"),
      html("h3", {}, finding.part ?? finding.document, finding.column && `: ${finding.column}`),
      html("span", { class: "place" }, `${finding.place} · ${finding.check_name}`),
    ),
    html("p", {}, sentence),
    lines.length > 0 && html("pre", {}, lines.join("\n")),
    html("div", { class: "figures" }, figures),
    view ?? (finding.row_id && html("p", { class: "hint" }, `No view of the source here; see ${finding.place}.`)),
    finding.accepted_reason && html("p", { class: "hint" }, `Accepted: ${finding.accepted_reason}`),
    others.length > 0 && otherRows(others),
    // --alike takes the whole group, so it is offered only while no filter hides a part of it.
    (finding.correct || !finding.accepted) && settle(finding, others.length > 0 && others.length + 1 === groupSizes.get(finding)),
  );
}

function showFindings() {
  const query = byId("search").value.trim();
  const state = byId("state").value;
  const chosen = SELECTS.map((name) => [name, byId(name).value]).filter(([, value]) => value);
  const matches = matcher(query);
  // One row id can be the start of another, so a whole one finds its own row alone.
  const found = rowIds.has(query) ? (finding) => finding.row_id === query : (finding) => matches(finding.text);
  const shown = data.findings.filter((finding) =>
    (!state || Boolean(finding.accepted) === (state === "accepted")) &&
    chosen.every(([name, value]) => (value === TO_SETTLE ? finding.severity !== "note" : finding[name] === value)) && found(finding));
  centring.disconnect();
  showList(byId("finding-list"), grouped(shown), findingCard, counted(shown.length, "finding"), 20);
}

function offerChoices(name) {
  const counts = new Map();
  for (const finding of data.findings) counts.set(finding[name], (counts.get(finding[name]) ?? 0) + 1);
  const values = name === "severity" ? [...counts.keys()] : [...counts.keys()].sort();
  fill(byId(name), {}, values.map((value) => html("option", { value }, `${value} (${counts.get(value)})`)));
}

const groupSizes = new Map(grouped(data.findings).map((group) => [group[0], group.length]));
const rowIds = new Set(data.findings.map((finding) => finding.row_id));
for (const f of data.findings) {
  f.text = [f.id, f.row_id, f.part, f.column, f.check_name, f.place, f.message].join(" ").toLowerCase();
}
SELECTS.forEach(offerChoices);
// Notes ask nothing of the reader, and far outnumber the rest.
const toSettle = data.findings.filter((finding) => finding.severity !== "note" && !finding.accepted).length;
if (toSettle && data.findings.some((finding) => finding.severity === "note")) {
  byId("severity").options[0].after(html("option", { value: TO_SETTLE }, "Without notes"));
  byId("severity").value = TO_SETTLE;
  // Whoever asks for a check or a word wants its notes too.
  for (const id of ["search", "check_name"]) {
    byId(id).addEventListener("input", () => byId("severity").value === TO_SETTLE && (byId("severity").value = ""));
  }
}
for (const id of ["search", "state", ...SELECTS]) byId(id).oninput = showFindings;
document.addEventListener("click", (event) => {
  const row = event.target.closest("[data-row]")?.dataset.row;
  if (!row) return;
  for (const id of ["state", ...SELECTS]) byId(id).value = "";
  byId("search").value = row;
  showFindings();
  byId("findings").scrollIntoView();
});
showFindings();
