"use strict";

const RETRY_MS = 1000;
// How far down each question the reader was.
const places = new Map();

async function showAgain() {
  const response = await fetch(location.href);
  const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
  const shown = document.getElementById("shown");
  const question = fresh.getElementById("shown").dataset.question;
  places.set(shown.dataset.question, scrollY);
  for (const part of document.querySelectorAll("[data-live]")) {
    const content = fresh.getElementById(part.id).innerHTML;
    if (part.innerHTML !== content) part.innerHTML = content;
  }
  shown.dataset.question = question;
  document.body.dataset.version = fresh.body.dataset.version;
  scrollTo({ top: places.get(question) || 0, behavior: "instant" });
}

async function follow() {
  const stopped = document.getElementById("stopped");
  for (;;) {
    try {
      // A preview that has been started again counts its saves afresh.
      const seen = stopped.hidden ? document.body.dataset.version : "";
      const version = await (await fetch(`/changes?after=${seen}`)).text();
      if (version !== seen) await showAgain();
      stopped.hidden = true;
    } catch {
      stopped.hidden = false;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

document.addEventListener("click", async (event) => {
  if (event.target.id !== "another") return;
  const response = await fetch(event.target.dataset.address);
  history.replaceState(null, "", response.url);
  await showAgain();
});

follow();
