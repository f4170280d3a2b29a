import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./browser.mjs";
import { FOLDER, projectFile, scenarios, spl } from "./user.mjs";

const courseSource = (name) =>
  projectFile(`test/lit/course/${name}`).match(/^#--- source\.txt\n([^]*?)^#--- /m)?.[1];

async function compareCourseOutput(user, program) {
  const files = { "program.spl": program };
  assert.equal(`${await user.text("#verdict")}\n`, spl("parse program.spl 2>&1", files).stdout);
  await user.tab("Tokens");
  if (program.trim() !== "")
    assert.equal(`${await user.copy("#tokens")}\n`, spl("scan program.spl 2>&1", files).stdout);
  const expected = spl("check program.spl --format=json", files).stdout.split("\n").filter(Boolean)
    .map((line) => JSON.parse(line))
    .map(({ range: { start }, severity, message }) =>
      [`${start.line}:${start.column}`, `${severity}: ${message.replace(/`(.+?)`/g, "$1")}`]);
  const messages = await user.texts(".problems .explanation > p:first-child");
  const positions = await user.texts(".problems .position");
  assert.deepEqual(positions.map((position, i) => [position, messages[i]]), expected);
}

async function compareRun(user, program, input) {
  const run = spl("run program.spl 2>&1", { "program.spl": program }, input);
  await user.tab("Run");
  if (run.status === 1) return assert.match(await user.text("#failure"), /errors cannot be run/);
  assert.equal(`${await user.copy("#output")}\n`, run.stdout);
  assert.equal(await user.text("#exit-status"), `Exit status ${run.status}`);
}

const node = (page, label) => page.locator("#syntax-tree .node", { hasText: label });

scenarios("programs", {
  async "the page opens on a program that parses, and its tree"(user) {
    await user.open();
    assert.equal(await user.text("#verdict"), "Parsing complete. No errors.");
    assert.deepEqual(await user.texts(".colour-keyword"), ["read", "write"]);
    const dot = spl("parse program.spl --tree=dot", { "program.spl": await user.source() }).stdout;
    const labels = [...dot.matchAll(/label="(.*?)"/g)].map((match) => match[1]);
    assert.deepEqual((await user.texts("#syntax-tree text")).sort(), labels.sort());
  },

  async "the menu has the handout's examples, and each gives the command line's results"(user, page) {
    await user.open();
    const names = await page.locator("#programs option:not([hidden])").allTextContents();
    const programs = [];
    for (const name of names) {
      await user.choose("#programs", name);
      const program = await user.source();
      programs.push(program);
      await compareCourseOutput(user, program);
      await compareRun(user, program, await page.locator("[name=input]").inputValue());
    }
    assert.deepEqual(programs.slice(0, 5), [1, 2, 3, 4, 5].map((n) => courseSource(`handout-${n}.test`)));
  },

  async "the course's cases give the command line's results"(user) {
    const cases = readdirSync(join(ROOT, "test/lit/course")).filter((name) => name.endsWith(".test"))
      .map(courseSource).filter((source) => source !== undefined);
    assert.ok(cases.length >= 20);
    await user.open();
    for (const program of [...cases, "\uFEFFx := 1 😀 2;\r\nwrite(x)\r\n", `x := ${"(".repeat(1001)}`]) {
      await user.follow({ program, view: "tokens" });
      await compareCourseOutput(user, program);
    }
  },

  async "a run follows its input, and fails as the command does"(user) {
    const program = "read(a, b);\nwrite(a, a / b, a * a);\n";
    await user.open({ program, view: "run" });
    for (const input of ["7 2", "7 0", "4000000000 1", "7 x", "", "-3000000000\n+7"]) {
      await user.fill("[name=input]", input);
      await compareRun(user, program, input);
    }
  },

  async "an error is underlined as it is typed, and a click mends it"(user, page) {
    await user.open();
    await user.paste("");
    await page.keyboard.type("x = 1;");
    await user.press("Enter");
    assert.equal(await user.text(".cm-lintRange-error"), "=");
    assert.match(await user.text(".problems .help"), /:=/);
    await user.click("Apply the fix");
    assert.equal(await user.source(), "x := 1;\n");
    assert.deepEqual(await user.texts(".problems .error"), []);
    await user.press("Control+Z");
    await page.locator(".cm-lintRange-error").hover();
    await page.locator(".cm-tooltip .fix").click();
    assert.equal(await user.source(), "x := 1;\n");
  },

  async "fixes land in the right place after characters of any width"(user) {
    await user.open({ program: "\uFEFFx := 😀 1;\ny := x – 2;\nwrite(y)\n" });
    assert.deepEqual(await user.texts(".cm-lintRange-error"), ["😀", "–"]);
    await user.page.locator(".problems li", { hasText: "2:8" }).locator(".fix").click();
    assert.match(await user.source(), /😀 1;\ny := x - 2;\n/);
  },

  async "pointing at a token or a node marks its source"(user, page) {
    await user.open({ program: "y := 1;\ntotal := (y + 20) * (y - 3);\nwrite(total);\n" });
    for (const [label, source] of [
      ["number 20", "20"], ["add", "y + 20"], ["multiply", "(y + 20) * (y - 3)"],
      ["assign total", "total := (y + 20) * (y - 3);"], ["write", "write(total);"],
    ]) {
      await node(page, label).hover();
      assert.equal(await user.text(".pointed"), source);
    }
    await user.tab("Tokens");
    assert.equal(await user.text(".pointed"), "");
    await page.locator("#tokens .cm-line", { hasText: "ID, total" }).first().hover();
    assert.equal(await user.text(".pointed"), "total");
  },

  async "the tree of a long program follows the cursor"(user, page) {
    const lines = Array.from({ length: 1000 }, (_, i) => `v${i + 1} := ${i};\n`);
    await user.open({ program: lines.join("") });
    assert.match(await user.text("#tree-caption"), /lines 1 to 25\./);
    await page.locator(".editor:visible .cm-content").focus();
    await page.keyboard.press("Control+End");
    await node(page, "assign v1000").waitFor();
    assert.match(await user.text("#tree-caption"), /lines 976 to 1000\./);
  },

  async "the downloads are the executables that spl build writes"(user, page) {
    const program = "read(a, b);\nwrite(a * b, 9000000000 / (a - b));\n";
    await user.open({ program });
    for (const [system, name] of [["Windows", "program.exe"], ["Linux", "program"]]) {
      const [download] = await Promise.all([page.waitForEvent("download"), user.click(system)]);
      assert.equal(download.suggestedFilename(), name);
      await download.saveAs(join(FOLDER, name));
      const target = `x86_64-${system.toLowerCase()}`;
      spl(`build program.spl --backend=direct --target=${target} -o built.exe`, { "program.spl": program });
      assert.ok(readFileSync(join(FOLDER, name)).equals(readFileSync(join(FOLDER, "built.exe"))));
    }
    chmodSync(join(FOLDER, "program"), 0o755);
    const run = spawnSync(join(FOLDER, "program"), { input: "5 2", encoding: "utf8" });
    assert.equal(run.stdout, "10 3000000000\n");

    await user.paste("write(a);");
    await user.click("Linux");
    await page.locator("#toast", { hasText: "errors cannot be compiled" }).waitFor();
  },
});
