// Asks the server, and shows progress while it works.

import { $ } from "./dom.js";

const PATIENCE = 400; // ms before a wait is shown
const GONE = "The calculator does not answer. Start it again with “framework serve”, and reload this page.";

const waits = new Set();
let ticking;

function showProgress() {
  const [oldest] = waits;
  const waited = oldest ? performance.now() - oldest.since : 0;
  $("progress").hidden = waited < PATIENCE;
  const text = waited < PATIENCE ? "" : `${oldest.doing}${waited < 2000 ? "" : ` ${Math.floor(waited / 1000)} s`}`;
  if ($("progress-text").textContent !== text) $("progress-text").textContent = text;
  clearTimeout(ticking);
  if (oldest) ticking = setTimeout(showProgress, 100);
}

/** The answer; a refusal has `error`, and a download has `file`. Without `doing`, no progress is shown. */
export async function ask(route, parameters = {}, { doing, body } = {}) {
  const wait = { doing, since: performance.now() };
  if (doing) waits.add(wait);
  showProgress();
  try {
    const response = await fetch(`/page/${route}?${new URLSearchParams(parameters)}`, body ? { method: "POST", body } : {});
    const name = response.headers.get("Content-Disposition")?.split("''")[1];
    if (!name) return await response.json();
    return { file: await response.blob(), name: decodeURIComponent(name), notes: JSON.parse(response.headers.get("X-Notes")) };
  } catch {
    return { error: GONE, unanswered: true };
  } finally {
    waits.delete(wait);
    showProgress();
  }
}

/**
 * A line of questions of which only the latest matters. One is under way at a time, a repeated one is not sent, and
 * `show` never gets the answer to inputs that have changed since; `stale` is marked as busy meanwhile. The question
 * null has the answer null.
 */
export function channel(route, show, stale = []) {
  let latest;
  let running = false;

  async function run() {
    running = true;
    for (const part of stale) part.ariaBusy = true;
    let sent, answer;
    while (sent !== latest) {
      sent = latest;
      answer = sent.parameters && (await ask(route, sent.parameters, sent.options));
    }
    running = false;
    for (const part of stale) part.ariaBusy = false;
    if (answer?.unanswered) latest = undefined;
    show(answer, sent.parameters);
  }

  return (parameters, options = {}) => {
    const key = JSON.stringify(parameters);
    if (key === latest?.key && options.body === latest.options.body) return;
    latest = { key, parameters, options };
    if (!running) run();
  };
}
