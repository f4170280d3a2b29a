// Fills the page from its data. Users' text only ever goes in through textContent.
"use strict";

const data = JSON.parse(document.getElementById("data").textContent);
const students = data.submissions.map((submission, index) => ({ ...submission, index }));
const graded = students.filter((student) => student.status === "graded");
const byName = new Map(students.map((student) => [student.student, student]));
const $ = (selector) => document.querySelector(selector);

const points = (value) => String(Math.round(value * 100) / 100);
const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

// Appends a copy of a template, with text in its slots. Returns the copy and the slots.
function stamp(parent, template, texts = {}) {
  const root = document.getElementById(template).content.firstElementChild.cloneNode(true);
  const slots = { root };
  for (const slot of root.querySelectorAll("[data-slot]")) slots[slot.dataset.slot] = slot;
  for (const [name, text] of Object.entries(texts)) slots[name].textContent = text;
  parent.append(root);
  return slots;
}

function append(parent, tag, text, className = "") {
  const element = Object.assign(document.createElement(tag), { textContent: text, className });
  parent.append(element);
  return element;
}

// Headings have code between backticks.
function appendHeading(parent, text) {
  text.split("`").forEach((part, index) => append(parent, index % 2 ? "code" : "span", part));
}

function tone(score, full) {
  if (score === null || score < 0.6 * full) return "bad";
  return score < full ? "fair" : "good";
}

function showScore(badge, student) {
  badge.textContent = student.score === null ? student.status : points(student.score);
  badge.classList.add(tone(student.score, data.max_score));
}

function linkToDetails(link, student) {
  link.textContent = student.student;
  link.href = `#student-${student.index}`;
  link.addEventListener("click", () => { $(link.hash).open = true; });
}

function showHeading() {
  const cases = data.groups.reduce((sum, group) => sum + group.cases, 0);
  document.title = $("#title").textContent = `Simple_PL1 ${data.project} grades`;
  $("#subtitle").textContent =
    `${graded.length} of ${counted(students.length, "student")} graded, from ` +
    `${data.description}, on ${counted(cases, "case")} each. ${data.entry_counts}`;
  for (const warning of data.warnings) append($("#warnings"), "li", warning);
}

function showAttention() {
  const list = $("#attention ul");
  const ungradedFirst = [...students].sort((a, b) => (a.score !== null) - (b.score !== null));
  for (const student of ungradedFirst.filter((each) => each.attention.length > 0)) {
    const slots = stamp(list, "attention-item", { note: student.attention.join("; ") });
    linkToDetails(slots.who, student);
    showScore(slots.badge, student);
  }
  for (const problem of data.gradebook_problems) append(list, "li", `Gradebook: ${problem}`);
  const count = list.children.length;
  $("#attention-count").hidden = count === 0;
  $("#attention-count a").textContent =
    `${counted(count, "thing")} ${count === 1 ? "needs" : "need"} your attention`;
  for (const name of data.superseded) append(list, "li", `Superseded by a later upload: ${name}`);
  for (const name of data.ignored) append(list, "li", `Ignored, as nobody's submission: ${name}`);
  if (list.children.length === 0) append(list, "li", "Nothing.");
}

function showDistribution() {
  const scores = students.map(({ score }) => score).filter((score) => score !== null);
  scores.sort((a, b) => a - b);
  const bins = new Array(11).fill(0);  // tenths of the score, then full marks
  for (const score of scores) bins[Math.floor((10 * score) / data.max_score + 1e-9)] += 1;
  bins.forEach((count, bin) => {
    const range = points((bin * data.max_score) / 10) + (bin < 10 ? "+" : "");
    const slots = stamp($(".histogram"), "bin", { count: count || "", range });
    slots.bar.style.setProperty("--share", count / Math.max(...bins, 1));
  });
  if (scores.length === 0) return;
  const median = (scores[(scores.length - 1) >> 1] + scores[scores.length >> 1]) / 2;
  const mean = scores.reduce((sum, score) => sum + score) / scores.length;
  $("#distribution p").textContent =
    `Median ${points(median)}, mean ${points(mean)}, out of ${points(data.max_score)}`;
}

function listNames(cell, names, most) {
  cell.replaceChildren();
  const shown = names.length > most + 1 ? names.slice(0, most) : names;
  shown.forEach((name, index) => {
    if (index > 0) cell.append(", ");
    linkToDetails(append(cell, "a", ""), byName.get(name));
  });
  if (shown.length === names.length) return;
  cell.append(" ");
  append(cell, "button", `and ${names.length - most} more`, "more")
    .addEventListener("click", () => listNames(cell, names, Infinity));
}

function addFaultRow(fault) {
  const slots = stamp($("#faults tbody"), "fault-row", {
    fault: fault.fault ?? "",
    credit: fault.credit === 1 ? "waived" : `credit ${fault.credit}`,
    count: `${fault.count} of ${graded.length}`,
    each: (fault.points / fault.count).toFixed(2),
    points: fault.points.toFixed(2),
    input: fault.input,
  });
  slots.credit.hidden = fault.credit === null;
  appendHeading(slots.reason, fault.reason);
  listNames(slots.names, fault.students, 4);
  return slots.root;
}

function showFaults() {
  const FIRST_ROWS = 10;  // as in the style sheet
  const section = $("#faults");
  if (data.faults.length === 0) {
    section.replaceChildren($("#faults h2"));
    append(section, "p", "None.", "quiet");
    return;
  }
  makeSortable(section, data.faults, addFaultRow, [
    { label: "What is wrong", key: (fault) => fault.fault ?? fault.reason },
    { label: "Students", key: (fault) => fault.count, isNumber: true },
    { label: "Mean cost", key: (fault) => fault.points / fault.count, isNumber: true },
    { label: "Total cost", key: (fault) => fault.points, isNumber: true },
    { label: "Smallest input", key: (fault) => fault.input.length },
    { label: "Who", key: (fault) => fault.students[0] },
  ]);
  const more = $("#faults > .more");
  more.hidden = !section.classList.toggle("folded", data.faults.length > FIRST_ROWS);
  more.textContent = `Show all ${data.faults.length} faults`;
  more.addEventListener("click", () => {
    section.classList.remove("folded");
    more.hidden = true;
  });
}

function addRow(student) {
  const slots = stamp($("#students tbody"), "student-row", {
    badge: student.status,
    late: [student.late && "late", student.adjustments.length > 0 && "adjusted"]
      .filter(Boolean).join(", "),
  });
  linkToDetails(slots.who, student);
  if (student.score === null) slots.badge.classList.add("bad");
  append(slots.root, "td", student.score === null ? "" : points(student.score), "number total");
  data.groups.forEach((group, index) => {
    const score = student.groups[index]?.score;
    const cell = append(slots.root, "td", score === undefined ? "" : points(score), "number");
    if (score < group.max_score) cell.classList.add(tone(score, group.max_score));
  });
  return slots.root;
}

function compare(a, b) {
  return typeof a === "string" ? a.localeCompare(b, undefined, { numeric: true }) : a - b;
}

// Fills a section's table with a row for each item. A click on a heading sorts by that column.
function makeSortable(section, items, addItemRow, columns) {
  const rows = items.map((item) => ({ item, element: addItemRow(item) }));
  for (const { label, key, isNumber } of columns) {
    const header = stamp(section.querySelector("thead tr"), "column", { label }).root;
    if (isNumber) header.classList.add("number");
    header.addEventListener("click", () => {
      const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      for (const other of header.parentElement.children) other.removeAttribute("aria-sort");
      header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      rows.sort((a, b) => sign * compare(key(a.item), key(b.item)));
      section.querySelector("tbody").append(...rows.map((row) => row.element));
    });
  }
}

function showTable() {
  makeSortable($("#students"), students, addRow, [
    { label: "Student", key: (student) => student.student },
    { label: "Status", key: (student) => student.status },
    { label: "Score", key: (student) => student.score ?? -1, isNumber: true },
    ...data.groups.map((group, index) => ({
      label: group.name,
      key: (student) => student.groups[index]?.score ?? -1,
      isNumber: true,
    })),
  ]);
}

function showFailure(parent, failure) {
  const { verdict, cases, count, place, input, printed, accepted } = failure;
  const slots = stamp(parent, "failure", {
    badge: failure.points > 0 ? `\u2212${points(failure.points)}` : "no cost",
    fault: failure.fault ?? "",
    cases: `${verdict} in ${counted(count, "case")}: ${cases.join(", ")}` +
      (count > cases.length ? " and more" : ""),
    place: place ? `${place.file}:${place.line}, in ${place.function}:  ${place.text}` : "",
    input,
    printed,
    accepted,
  });
  appendHeading(slots.reason, failure.reason);
  const isSlight = ["cosmetic", "misreported"].includes(verdict);
  slots.badge.classList.add(failure.points === 0 ? "good" : isSlight ? "fair" : "bad");
}

function showDecisions(list, { earned, adjustments, note }) {
  if (earned !== null && adjustments.length > 0) {
    append(list, "li", `${points(earned)} from the cases`);
  }
  for (const change of adjustments) {
    const sign = change.points < 0 ? "\u2212" : "+";
    append(list, "li", `${sign}${points(Math.abs(change.points))} ${change.reason}`);
  }
  if (note) append(list, "li", `Your note: ${note}`);
}

function showDetails(student) {
  const attempts = student.attempts > 1 ? `, the latest of ${student.attempts} attempts` : "";
  const slots = stamp($("#details"), "student", {
    who: student.student,
    source: `From ${student.source}${attempts}. Feedback: ${student.feedback}`,
    errors: student.build_errors,
  });
  slots.root.id = `student-${student.index}`;
  showScore(slots.badge, student);
  for (const note of student.attention) append(slots.attention, "li", note);
  showDecisions(slots.decisions, student);
  for (const failure of student.failures) showFailure(slots.failures, failure);
  for (const note of student.accommodations) append(slots.accommodations, "li", note);
  slots.build.hidden = student.accommodations.length === 0;
  slots.root.open = location.hash === `#${slots.root.id}`;
}

showHeading();
showFaults();
showAttention();
showDistribution();
showTable();
students.forEach(showDetails);
