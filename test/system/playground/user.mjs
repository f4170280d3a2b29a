// What the tests do with the page, and the command line that its results must equal.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { ROOT, launch, link, newPage, settled } from "./browser.mjs";

export const FOLDER = mkdtempSync(join(tmpdir(), "spl-playground-"));
process.on("exit", () => rmSync(FOLDER, { recursive: true }));

export const projectFile = (path) => readFileSync(join(ROOT, path), "utf8");

export function spl(command, files, input = "") {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(FOLDER, name), text);
  const result = spawnSync("sh", ["-c", `spl ${command}`], { cwd: FOLDER, input, encoding: "utf8" });
  assert.ok(result.status <= 3, result.stderr);
  return result;
}

class User {
  constructor(page) {
    this.page = page;
  }

  async open(fields) {
    await this.page.goto(link(fields));
    await settled(this.page);
  }

  // A link to the page that is open already.
  async follow(fields) {
    await this.page.evaluate((address) => new Promise((resolve) => {
      addEventListener("hashchange", () => resolve(), { once: true });
      location.href = address;
    }), link({ ...fields, unique: Math.random() }));
    await settled(this.page);
  }

  async click(name, role = "button") {
    await this.page.getByRole(role, { name, exact: true }).first().click();
    await settled(this.page);
  }

  tab(name) {
    return this.click(name, "tab");
  }

  async choose(selector, label) {
    await this.page.locator(selector).selectOption({ label });
    await settled(this.page);
  }

  async fill(selector, text) {
    await this.page.locator(selector).fill(text);
    await settled(this.page);
  }

  // Pastes over the text of the editor on show.
  async paste(text) {
    await this.page.locator(".editor:visible .cm-content").click();
    await this.page.keyboard.press("Control+A");
    await this.page.keyboard.press("Delete");
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.press("Control+V");
  }

  async press(key) {
    await this.page.keyboard.press(key);
    await settled(this.page);
  }

  texts(selector) {
    return this.page.locator(`${selector} >> visible=true`).allTextContents();
  }

  async text(selector) {
    return (await this.texts(selector)).join("");
  }

  async source() {
    return (await this.page.locator(".editor:visible .cm-line").allTextContents()).join("\n");
  }

  // All of a listing, as select-all and copy give it, since only a part is in the document.
  async copy(selector) {
    await this.page.locator(`${selector} .cm-content`).focus();
    await this.page.keyboard.press("Control+A");
    await this.page.keyboard.press("Control+C");
    return this.page.evaluate(() => navigator.clipboard.readText());
  }
}

// Each scenario gets a new window. None may cause an error, open a dialog or ask for an address.
export function scenarios(title, all) {
  describe(title, () => {
    let browser;
    before(async () => (browser = await launch()));
    after(() => browser.close());
    for (const [name, scenario] of Object.entries(all)) {
      it(name, { timeout: 600_000 }, async () => {
        const page = await newPage(browser, { permissions: ["clipboard-read", "clipboard-write"] });
        const faults = [];
        page.on("pageerror", (error) => faults.push(error.stack));
        page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
        page.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
        page.on("request", (request) => {
          if (!request.url().startsWith(link()) && !/^(blob|data):/.test(request.url()))
            faults.push(request.url());
        });
        await scenario(new User(page), page);
        await page.context().close();
        assert.deepEqual(faults, []);
      });
    }
  });
}
