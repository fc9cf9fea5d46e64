// Shows at once what another reading does to a page, while the whole document is still being rebuilt.
import { decide, post, working } from "../api.js";

const warm = new Set();
let last = {};

/** Reads only this page's tables. The answer has their `page` and a `summary` of the changes. */
export function preview(view, action) {
  const key = JSON.stringify(action);
  if (last.view !== view || last.key !== key) {
    const place = { document: view.document, page: view.page, line: view.line };
    last = { view, key, answer: post("preview", action, place) };
    last.answer.catch(() => (last = {}));
  }
  return last.answer;
}

/** Has the server load its readers before the steward's first change. */
export function warmUp(view) {
  if (warm.has(view.document) || !view.tables.length) return;
  warm.add(view.document);
  preview(view, {}).catch(() => {}); // it only saves time
}

/** Records an action, and has `show` display its preview until the catalog has caught up. */
export function reread(view, { action, ...values }, show) {
  return working(async () => {
    const { page } = await preview(view, { action, ...values });
    show(page, decide(action, values));
  });
}
