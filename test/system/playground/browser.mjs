// Opens build/playground/index.html from its folder in Chromium, with no network.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const PAGE = join(ROOT, "build/playground/index.html");

const { chromium } = createRequire(join(ROOT, "playground/package.json"))("playwright-core");

export function launch() {
  const found = () => execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? found(),
    args: ["--disable-gpu", "--disable-quic"],
  });
}

export function link(fields) {
  return pathToFileURL(PAGE).href + (fields ? `#${new URLSearchParams(fields)}` : "");
}

// Waits until both workers have answered.
export async function settled(page) {
  await page.waitForFunction(() => !document.querySelector("[aria-busy=true]"));
}

export async function newPage(browser, options = {}) {
  const viewport = { width: 1280, height: 800 };
  const context = await browser.newContext({ offline: true, viewport, ...options });
  context.setDefaultTimeout(60_000);
  return context.newPage();
}
