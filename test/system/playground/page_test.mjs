import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { PAGE, link, settled } from "./browser.mjs";
import { projectFile, scenarios } from "./user.mjs";

const allViews = (page) =>
  page.locator("[data-view]").evaluateAll((tabs) => tabs.map((tab) => tab.dataset.view));

async function tabTo(page, selector) {
  for (let presses = 0; presses < 40; presses++) {
    await page.keyboard.press("Tab");
    if (await page.evaluate((wanted) => document.activeElement.matches(wanted), selector)) return;
  }
  assert.fail(`Tab never reaches ${selector}`);
}

scenarios("the page", {
  async "it is small, and carries its licences"(user) {
    assert.ok(statSync(PAGE).size < 5_000_000);
    await user.open();
    await user.click("About");
    await user.page.getByText("Licences", { exact: true }).click();
    const shown = await user.text("#about pre");
    assert.equal(shown, readFileSync(PAGE.replace("index.html", "LICENSES.txt"), "utf8"));
    for (const part of ["@codemirror/view", "Graphviz", "Eclipse Public License", "musl"])
      assert.ok(shown.includes(part), part);
    assert.doesNotMatch(projectFile("playground/package-lock.json"), /"resolved"/);
  },

  async "a link shows another window the same"(user, page) {
    await user.open();
    await user.paste("read(n);\nwrite(n * 100 + 7 - 2); % & # é");
    await user.tab("Step through");
    for (let i = 0; i < 6; i++) await user.click("Next ›");
    await user.click("Copy link");
    await page.locator("#toast", { hasText: "copied" }).waitFor();
    const other = await page.context().newPage();
    await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
    await settled(other);
    for (const part of ["#program-editor .cm-content", ".results"])
      assert.equal(await other.locator(part).innerText(), await page.locator(part).innerText());
    assert.match(await other.locator("#step-count").innerText(), /^Step 7 /);
  },

  async "a reload loses nothing, even the last keystroke or a text too long for a link"(user, page) {
    await user.open({ grammar: "S -> a S | b\n", view: "sets" });
    await user.click("Programs");
    await user.paste("x := 1;");
    await page.keyboard.type("y");
    await page.reload();
    await settled(page);
    assert.equal(await user.source(), "x := 1;y");
    await user.click("Grammars");
    assert.equal(await user.source(), "S -> a S | b\n");

    await user.click("Programs");
    await user.paste(`${"x := (1 + 2);\n".repeat(40_000)}write(x * 14);`);
    await user.click("Copy link");
    assert.match(await user.text("#toast"), /too long for a link/);
    await page.reload();
    await user.tab("Run");
    assert.equal(await user.text("#output .cm-line"), "42");
  },

  async "Back returns to the text that an example replaced"(user, page) {
    await user.open();
    await user.paste("mine := 1;");
    await user.choose("#programs", "Handout 2: a missing )");
    await page.goBack();
    await page.locator(".editor .cm-line", { hasText: "mine := 1;" }).waitFor();
  },

  async "what a link holds stays text in every view"(user, page) {
    const markup = "<img/src=x/onerror=alert(1)></script><b>&amp;";
    const grammar = `S -> A '${markup}' | "\\N{}|" S\nA -> <u> | <u> A\n<u> -> x\n`;
    await user.open();
    for (const view of await allViews(page)) {
      await user.follow({
        view, grammar, other: grammar, program: `x := 1;\n${markup}`, input: markup,
        sentence: `x '${markup}'`, answers: `FOLLOW(A) = { x }\n${markup}`,
        parser: "earley", method: markup, step: markup, move: "-1", transformation: "__proto__",
      });
      assert.equal(await page.locator("main :is(img:not(.cm-widgetBuffer), script, u, a)").count(), 0, view);
      assert.doesNotMatch(await user.text("#failure"), /stopped|Graphviz/, view);
      if (["read", "sets", "table", "automaton", "parse"].includes(view))
        assert.ok((await user.text(".document")).includes(markup), view);
    }
    await page.goto(`${link()}#view=%E0%A4%A&program=%&__proto__=1`);
    await page.locator("#verdict", { hasText: "Unexpected character: %" }).waitFor();
  },

  async "work that never ends leaves the page alive, and can be cancelled"(user, page) {
    await user.open();
    const hang = async () => {
      for (const worker of page.workers())
        await worker.evaluate(() => { if (self.Viz) self.onmessage = () => { for (;;); }; });
    };
    await hang();
    await page.getByRole("tab", { name: "Tokens" }).click();
    const closed = Promise.race(page.workers().map((worker) => new Promise((end) => worker.on("close", end))));
    await user.click("Cancel");
    await closed;
    assert.equal(await user.text("#failure"), "Cancelled.");
    await user.click("Try again");
    assert.equal((await user.texts("#tokens .cm-line"))[0], "ID, x");

    await hang();
    await page.getByRole("tab", { name: "Run" }).click();
    await user.paste("write(6 * 7);");
    assert.equal(await user.text("#output .cm-line"), "42");
  },

  async "it works by keyboard"(user, page) {
    await user.open({ program: "total = 1 + 2;\nwrite(total);" });
    await tabTo(page, ".fix");
    await user.press("Enter");
    assert.equal(await user.text("#verdict"), "Parsing complete. No errors.");
    await tabTo(page, "#syntax-tree");
    await user.press("ArrowRight");
    assert.equal(await user.text(".pointed"), "total := 1 + 2;");
    await user.press("Shift+Tab");
    await user.press("ArrowLeft");
    await tabTo(page, "#tokens .cm-content");
    await user.press("ArrowDown");
    await page.locator(".pointed", { hasText: ":=" }).waitFor();
    await user.press("Shift+Tab");
    await user.press("ArrowRight");
    await user.press("ArrowRight");
    await tabTo(page, "#slider");
    await user.press("ArrowRight");
    assert.equal(await user.text("#action"), "program calls statement.");
    await tabTo(page, "[data-choose=grammar]");
    await user.press("Enter");
    assert.match(await user.text("#verdict"), /^3 nonterminals/);
  },

  async "every view fits a phone"(user, page) {
    await page.setViewportSize({ width: 360, height: 700 });
    await user.open();
    for (const view of await allViews(page)) {
      await user.follow({ view, step: "100" });
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, view);
      assert.ok((await page.locator(".result:visible").last().boundingBox()).height > 20, view);
    }
  },

  async "text and drawings turn light on a dark page"(user, page) {
    const brightness = (selector, property) => page.locator(selector).first().evaluate(
      (element, name) => Number(getComputedStyle(element)[name].match(/\d+/)[0]), property);
    await user.open();
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      const background = await brightness("body", "backgroundColor");
      assert.equal(background > 128, colorScheme === "light");
      assert.ok(Math.abs(await brightness(".editor .cm-line", "color") - background) > 180);
      const box = await brightness("#syntax-tree .node path", "fill");
      assert.ok(Math.abs(await brightness("#syntax-tree text", "fill") - box) > 180);
    }
  },
});
