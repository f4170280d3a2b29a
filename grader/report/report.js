// Fills the page from its data. Users' text only ever goes in through textContent.
"use strict";

const data = JSON.parse(document.getElementById("data").textContent);
const students = data.submissions.map((submission, index) => ({ ...submission, index }));
const graded = students.filter((student) => student.score !== null);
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
    `${data.description}, on ${counted(cases, "case")} each`;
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
  for (const name of data.ignored) append(list, "li", `Ignored, as nobody's submission: ${name}`);
  if (list.children.length === 0) append(list, "li", "Nothing.");
}

function showDistribution() {
  const scores = graded.map((student) => student.score).sort((a, b) => a - b);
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

function showMostFailed() {
  const counts = new Map(Object.keys(data.inputs).map((name) => [name, 0]));
  for (const failure of graded.flatMap((student) => student.failures)) {
    for (const name of failure.cases) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const worst = [...counts].filter(([, count]) => count > 0).sort((a, b) => b[1] - a[1]);
  for (const [name, count] of worst.slice(0, 7)) {
    const input = data.inputs[name] ?? "";
    const texts = { name, input, count: `${count} of ${graded.length}` };
    stamp($("#most-failed tbody"), "failed-case", texts).input.title = input;
  }
  if (worst.length === 0) append($("#most-failed"), "p", "None.", "quiet");
}

function addRow(student) {
  const slots = stamp($("#students tbody"), "student-row", {
    badge: student.status,
    late: student.late ? "late" : "",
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

function showTable() {
  const rows = students.map((student) => ({ student, element: addRow(student) }));
  const columns = [
    { label: "Student", key: (student) => student.student },
    { label: "Status", key: (student) => student.status },
    { label: "Score", key: (student) => student.score ?? -1, isNumber: true },
    ...data.groups.map((group, index) => ({
      label: group.name,
      key: (student) => student.groups[index]?.score ?? -1,
      isNumber: true,
    })),
  ];
  for (const { label, key, isNumber } of columns) {
    const header = stamp($("#students thead tr"), "column", { label }).root;
    if (isNumber) header.classList.add("number");
    header.addEventListener("click", () => {
      const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      for (const other of header.parentElement.children) other.removeAttribute("aria-sort");
      header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      rows.sort((a, b) => sign * compare(key(a.student), key(b.student)));
      $("#students tbody").append(...rows.map((row) => row.element));
    });
  }
}

function showFailure(parent, { verdict, reason, cases, input, printed, accepted }) {
  const slots = stamp(parent, "failure", {
    badge: verdict,
    reason,
    cases: `${counted(cases.length, "case")}: ${cases.slice(0, 4).join(", ")}` +
      (cases.length > 4 ? " and more" : ""),
    input,
    printed,
    accepted,
  });
  slots.badge.classList.add(["cosmetic", "misreported"].includes(verdict) ? "fair" : "bad");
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
  for (const failure of student.failures) showFailure(slots.failures, failure);
  for (const note of student.accommodations) append(slots.accommodations, "li", note);
  slots.build.hidden = student.accommodations.length === 0;
  slots.root.open = location.hash === `#${slots.root.id}`;
}

showHeading();
showAttention();
showDistribution();
showMostFailed();
showTable();
students.forEach(showDetails);
