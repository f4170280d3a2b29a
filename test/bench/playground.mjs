// Measures the playground in Chromium, and prints a Markdown table. See docs/playground.md.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PAGE, ROOT, launch, link, newPage, settled } from "../system/playground/browser.mjs";

const LOADS = 7;
const KEYSTROKES = 40;

function workload(lines) {
  const folder = mkdtempSync(join(tmpdir(), "spl-bench-"));
  execFileSync("python3", [join(ROOT, "test/bench/workload.py"), "mixed", `${lines}`, join(folder, "w")]);
  const program = readFileSync(join(folder, "w.spl"), "utf8");
  rmSync(folder, { recursive: true });
  return program;
}

// Runs in the page: notes when an element stops being busy, and the frame with that is painted.
function watch() {
  window.answered = {};
  addEventListener("keydown", (event) => (window.pressedAt = event.timeStamp), true);
  new MutationObserver((changes) => {
    for (const { target } of changes.filter((each) => each.target.ariaBusy === "false")) {
      requestAnimationFrame(() => setTimeout(() => (window.answered[target.id] ??= performance.now())));
    }
  }).observe(document, { subtree: true, attributeFilter: ["aria-busy"] });
}

async function openWatched(browser, fields) {
  const page = await newPage(browser);
  await page.addInitScript(watch);
  await page.goto(link(fields));
  await page.waitForFunction(() => window.answered.verdict && window.answered.panel, null, { polling: 200 });
  return page;
}

// Each load has a new profile, so nothing is cached.
async function loads(browser) {
  const times = [];
  for (let i = 0; i < LOADS; i++) {
    const page = await openWatched(browser);
    times.push(await page.evaluate(() => window.answered));
    await page.context().close();
  }
  return times;
}

// Makes a mistake at the end of the program and takes it back, over and over.
async function keystrokes(browser) {
  const page = await openWatched(browser, { program: workload(1000) });
  await page.locator(".editor:visible .cm-content").focus();
  await page.keyboard.press("Control+End");
  const times = [];
  for (let i = 0; i < KEYSTROKES; i++) {
    await settled(page);
    await page.evaluate(() => (window.answered = {}));
    await page.keyboard.press(i % 2 ? "Backspace" : "$");
    await page.waitForFunction(() => window.answered.verdict, null, { polling: 200 });
    if (await page.locator(".cm-lintRange-error").count() !== 1 - i % 2) throw new Error("wrong diagnostics");
    times.push(await page.evaluate(() => window.answered.verdict - window.pressedAt));
  }
  return times;
}

function row(job, times, target) {
  const sorted = [...times].sort((a, b) => a - b);
  const [median, worst] = [sorted[sorted.length >> 1], sorted.at(-1)].map(Math.round);
  console.log(`| ${job} | ${median} ms | ${worst} ms | ${target} |`);
}

const browser = await launch();
const loaded = await loads(browser);
console.log("| From | Median | Slowest | Target |\n| --- | --- | --- | --- |");
row("opening the file to the parser's line", loaded.map((each) => each.verdict), "1,000 ms");
row("opening the file to the drawn tree", loaded.map((each) => each.panel), "");
row("a keystroke to its diagnostics, in 1,000 statements", await keystrokes(browser), "50 ms");
console.log(`\nChromium ${browser.version()}. The page has ${(statSync(PAGE).size / 1e6).toFixed(1)} MB.`);
await browser.close();
