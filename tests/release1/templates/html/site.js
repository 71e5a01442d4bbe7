"use strict";

const MOST_RESULTS = 40;

function make(tag, text, className) {
  return Object.assign(document.createElement(tag), { textContent: text, className: className || "" });
}

// Folds a solution, and returns a function that opens all of it or folds it again.
function fold(solution) {
  const steps = [...solution.querySelectorAll(".step")];
  const controls = make("div", "", "controls");
  const next = make("button", "Next step", "next");
  const rest = make("button", "Show all", "rest");
  const count = make("span", "");
  let shown = 0;

  function show(number) {
    shown = number;
    steps.forEach((step, index) => step.classList.toggle("waiting", index >= shown));
    controls.hidden = shown >= steps.length;
    next.textContent = steps[shown]?.classList.contains("answer") ? "Show the answer" : "Next step";
    count.textContent = `${steps.length - shown} to go`;
  }

  function advance(number) {
    const first = steps[shown];
    show(number);
    if (controls.hidden) {
      // The button has gone, so the keyboard needs somewhere to carry on from.
      first.tabIndex = -1;
      first.focus({ preventScroll: true });
    } else {
      controls.scrollIntoView({ block: "nearest" });
    }
    first.scrollIntoView({ block: "nearest" });
  }

  function setOpen(isOpen) {
    solution.open = isOpen;
    show(isOpen ? steps.length : 1);
  }

  next.addEventListener("click", () => advance(shown + 1));
  rest.addEventListener("click", () => advance(steps.length));
  solution.addEventListener("toggle", () => solution.open || show(1));
  controls.append(next, rest, count);
  solution.append(controls);
  setOpen(false);
  return setOpen;
}

function foldSolutions() {
  const solutions = [...document.querySelectorAll(".solution")];
  const setters = solutions.map(fold);
  const button = document.getElementById("open-all");
  if (!button) return;
  let allOpen = false;
  button.hidden = false;
  button.addEventListener("click", () => {
    allOpen = !allOpen;
    setters.forEach((setOpen) => setOpen(allOpen));
    button.textContent = allOpen ? "Hide every answer" : "Show every answer";
  });

  let closed = [];
  addEventListener("beforeprint", () => {
    closed = solutions.filter((solution) => !solution.open);
    closed.forEach((solution) => (solution.open = true));
  });
  addEventListener("afterprint", () => closed.forEach((solution) => (solution.open = false)));
}

// Lower case, with no accents, and 196 350 as one number. Each word follows a space.
function searchable(text) {
  const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const words = plain.match(/\d+(?:\.\d+)*|\p{L}+/gu) || [];
  const numbers = (plain.match(/\d+(?:[ ,]\d{3})+/g) || []).map((number) => number.replace(/\D/g, ""));
  return { words, text: ` ${[...words, ...numbers].join(" ")} ` };
}

// Every word must begin a word of the entry. Those in its title count most, then those in its question.
function matches(entries, query) {
  const words = searchable(query).words.map((word) => word.replace(/(\p{L}{3})s$/u, "$1"));
  const score = (entry) => {
    const weights = words.map((word) => {
      const place = entry.texts.findIndex((text) => text.includes(` ${word}`));
      return place < 0 ? 0 : 3 - place + entry.texts[place].includes(` ${word} `) / 2;
    });
    return weights.includes(0) ? 0 : weights.reduce((sum, weight) => sum + weight, 0);
  };
  const scored = entries.map((entry) => [score(entry), entry]).filter(([points]) => points);
  return scored.sort((a, b) => b[0] - a[0]).map(([, entry]) => entry);
}

function result(entry) {
  const link = make("a", "");
  link.href = entry.address;
  link.append(make("strong", `${entry.label}\u2002${entry.title}`), make("small", entry.chapter));
  if (entry.question !== entry.title) link.append(make("span", entry.question));
  const item = make("li", "");
  item.append(link);
  return item;
}

function offerSearch() {
  const input = document.getElementById("search");
  const found = document.getElementById("found");
  const entries = window.searchIndex.map((entry) => ({
    ...entry,
    texts: [`${entry.label} ${entry.title}`, entry.question, `${entry.chapter} ${entry.rest}`].map(
      (text) => searchable(text).text,
    ),
  }));

  function update() {
    const hits = matches(entries, input.value);
    const more = hits.length > MOST_RESULTS ? `; here are the best ${MOST_RESULTS}` : "";
    found.hidden = !input.value.trim();
    found.querySelector("p").textContent = `${hits.length || "No"} question${hits.length === 1 ? "" : "s"} found${more}`;
    found.querySelector("ol").replaceChildren(...hits.slice(0, MOST_RESULTS).map(result));
  }

  input.hidden = false;
  input.addEventListener("input", update);
  input.addEventListener("focus", update);
  document.addEventListener("click", (event) => {
    if (event.target !== input) found.hidden = true;
  });
  document.addEventListener("keydown", (event) => {
    const isTyping = event.target === input;
    if (event.key === "Escape") found.hidden = true;
    if (event.key === "Enter" && isTyping) found.querySelector("a")?.click();
    if (event.key === "/" && !isTyping) {
      event.preventDefault();
      input.focus();
    }
  });
}

foldSolutions();
offerSearch();
