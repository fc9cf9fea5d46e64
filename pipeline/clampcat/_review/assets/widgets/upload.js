// Takes a dropped or chosen file, asks whose it is, and shows how far the reading has come.
import { change, events, get, link, post } from "../api.js";
import { dialog, field, h, input, list, toast } from "../dom.js";
import { choices } from "../words.js";

export function acceptDrops() {
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  addEventListener("dragleave", (event) => event.relatedTarget || document.body.classList.remove("dropping"));
  addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.remove("dropping");
    addFiles([...event.dataTransfer.files]);
  });
}

export function chooseFiles(supersedes) {
  const chooser = h("input", { type: "file", multiple: !supersedes });
  chooser.addEventListener("change", () => addFiles([...chooser.files], supersedes));
  chooser.click();
}

async function addFiles(files, supersedes) {
  for (const file of files) {
    if (file.size >= choices.most_upload_bytes) {
      const limit = `${choices.most_upload_bytes / 1e6} MB`;
      toast(`${file.name} is over the limit of ${limit}. Bring it in with: clampcat add`, true);
      continue;
    }
    const [{ upload }, { documents }] = await Promise.all([
      post("upload", file, { name: file.name }),
      get("documents"),
    ]);
    const box = askAbout(upload, file.name, documents, supersedes);
    await new Promise((resolve) => box.addEventListener("close", resolve));
  }
}

function askAbout(upload, name, documents, supersedes) {
  const vendorOf = (wanted) => documents.find((row) => row.document === wanted)?.vendor;
  const vendor = input("vendor", vendorOf(supersedes), { list: "vendors" });
  const vendors = [...new Set(documents.map((row) => row.vendor))].filter(Boolean);
  const current = documents.filter((row) => row.state !== "superseded").map((row) => [row.document]);
  const older = list("supersedes", [["", "No, it is a new document"], ...current], supersedes);
  older.addEventListener("change", () => (vendor.value = vendorOf(older.value) ?? vendor.value));
  const [bar, doing] = [h("progress"), h("p.hint")];
  const progress = h("div", { hidden: true }, bar, doing);
  const content = [
    field("Vendor", vendor, "Row ids hold the vendor, so name it before you correct anything."),
    h(
      "datalist",
      { id: "vendors" },
      vendors.map((value) => h("option", { value })),
    ),
    current.length > 0 &&
      field("Does it replace an older edition?", older, "Your work on that one is carried over."),
    h(
      ".columns",
      field("File name", input("name", name, { required: true })),
      field("Edition", input("edition")),
    ),
    h(
      "details",
      h("summary", "It has a password"),
      field("Password", input("password"), "It is stored in the sidecar."),
    ),
    progress,
  ];
  post("propose-vendor", {}, { upload }).then((proposal) => {
    if (vendor.value || !proposal.vendor || !progress.hidden) return;
    vendor.value = proposal.vendor;
    if (document.activeElement === vendor) vendor.select();
  });

  function showProgress({ detail }) {
    doing.textContent = detail.progress ?? "";
    if (detail.share) bar.value = detail.share;
    else bar.removeAttribute("value");
  }

  return dialog(`Add ${name}`, content, "Add and read", async (values) => {
    progress.hidden = false;
    events.addEventListener("state", showProgress);
    try {
      const added = await change("add", { upload, ...values });
      await added.shown;
      location.hash = link("overview", { document: added.document });
    } finally {
      progress.hidden = true;
      events.removeEventListener("state", showProgress);
    }
  });
}
