// Talks to the server. Changes go one after the other, in the order in which they were made.
import { toast } from "./dom.js";

const given = (values) => Object.entries(values).filter(([, value]) => value || value === 0);
export const query = (values) => new URLSearchParams(given(values)).toString();
export const link = (screen, values = {}) => `#/${screen}?${query(values)}`.replace(/\?$/, "");

/** Takes the token out of the address, and keeps it for this port's other tabs. */
export function keepToken() {
  const token = location.hash.match(/^#token=(.*)/)?.[1];
  if (!token) return;
  localStorage.setItem("token", token);
  history.replaceState(null, "", link("documents"));
}

export async function ask(path, values = {}, options = {}) {
  const response = await fetch(`/api/${path}?${query(values)}`, options).catch(() => {
    throw new Error("clampcat review has ended. Start it again, and open the address that it prints.");
  });
  if (response.ok) return response;
  const refusal = await response.json().catch(() => ({}));
  throw new Error(refusal.error ?? `The request failed: ${response.status} ${response.statusText}.`);
}

export const get = async (path, values) => (await ask(path, values)).json();

export async function post(path, body = {}, values = {}) {
  const isFile = body instanceof Blob;
  const headers = {
    "Content-Type": isFile ? "application/octet-stream" : "application/json",
    "X-Clampcat-Token": localStorage.getItem("token") ?? "",
  };
  return (
    await ask(path, values, { method: "POST", headers, body: isFile ? body : JSON.stringify(body) })
  ).json();
}

/** Tells of "work" when a change starts or ends, and of each "state" of the server. */
export const events = new EventTarget();
export const work = { waiting: 0, afterChange: async () => {} };
let queue = Promise.resolve();

/** Shows the page as busy until the job is done. */
export async function working(job) {
  work.waiting += 1;
  events.dispatchEvent(new Event("work"));
  try {
    return await job();
  } finally {
    work.waiting -= 1;
    events.dispatchEvent(new Event("work"));
  }
}

/** Resolves once the change is saved. The result's `shown` resolves once the screen has all that follows. */
export function change(path, body) {
  const answer = queue.then(() => post(path, body));
  queue = answer.catch(() => {});
  return working(async () => {
    const result = await answer;
    toast(result.done);
    return { ...result, shown: working(() => work.afterChange(body, result)) };
  });
}

export const decide = (action, values) => change("decide", { action, ...values });

/** Wraps a request so that an answer which a later one has overtaken is dropped. */
export function latest(request, show) {
  let count = 0;
  return async (...values) => {
    const own = ++count;
    try {
      const answer = await request(...values);
      if (own === count) await show(answer);
    } catch (error) {
      if (own === count) throw error;
    }
  };
}
