import assert from "node:assert/strict";
import { projectFile, scenarios, spl } from "./user.mjs";

const example = (name) => projectFile(`docs/examples/grammars/${name}`);
const cell = (page, text) => page.locator("td:visible", { hasText: text });

// The command lays a table out with blanks and rules, and the page with cells.
const bare = (text) => text.replace(/^[-= ]+$/gm, "").replace(/[\s«»]/g, "");

function assertShows(shown, command, files) {
  const { stdout, stderr } = spl(`grammar ${command}`, files);
  assert.notEqual(stdout, "", stderr);
  assert.ok(bare(shown).includes(bare(stdout)), `spl grammar ${command}\n${stdout}\n${shown}`);
}

const shownText = async (page) => (await page.locator(".document:visible").innerText());

scenarios("grammars", {
  async "each example gives the command line's results"(user, page) {
    await user.open({ view: "read" });
    const valueOf = (field) => page.locator(`[name=${field}]`).inputValue();
    for (const name of await page.locator("#grammars option:not([hidden])").allTextContents()) {
      await user.choose("#grammars", name);
      assert.deepEqual(await user.texts(".problems li"), [], name);
      const file = await valueOf("notation") === "ebnf" ? "g.ebnf" : "g.bnf";
      const files = { [file]: await user.source(), tokens: await valueOf("sentence") };
      for (const [tab, command, parts] of [
        ["Sets", `analyze ${file}`, ["sets"]],
        ["Classes", `analyze ${file}`, ["classes", "properties"]],
        ["Table", `table ${file} --method=${await valueOf("method")}`, ["table", "conflicts"]],
        ["Parse", `parse ${file} --input tokens --method=${await valueOf("parser")}`, ["verdict"]],
      ]) {
        await user.tab(tab);
        const shown = await shownText(page);
        for (const part of parts) assertShows(shown, `${command} --show=${part}`, files);
      }
      assert.match(await user.text("#outcome"), /^Accepted/, name);
    }
  },

  async "a pasted grammar is shown as it was read, with its diagrams and automaton"(user, page) {
    await user.open({ view: "read" });
    await user.paste("E->E+T|T\nT->T*F|F\nF->(E)|id\n");
    assert.equal(await user.text("#verdict"), "3 nonterminals, 5 terminals and 6 productions");
    assert.match(await user.text("#document pre"), /F -> \( E \) \| id/);
    assert.equal(await page.locator("#document svg").count(), 3);
    assert.deepEqual([...new Set(await user.texts(".colour-nonterminal"))], ["E", "T", "F"]);
    await user.tab("Automaton");
    assert.equal(await page.locator("#document .node").count(), 12);
    await user.choose("[name=method]", "LR(1)");
    assert.equal(await page.locator("#document .node").count(), 22);
  },

  async "a mistake is underlined, and a grammar with context gets its type"(user) {
    await user.open({ view: "sets" });
    await user.paste("S -> a\n-> \"b\nT U");
    assert.equal((await user.texts(".problems li.error")).length, 1);
    assert.match(await user.text("#failure"), /^Line \d of the grammar/);
    assert.deepEqual(await user.texts("#document"), []);
    await user.paste("S -> cE | cS | dS | b\ncE -> cdS | cd\n");
    assert.match(await user.text("#document"), /context-sensitive/);
  },

  async "a conflict is marked, and settled by preferring the shift"(user) {
    const sentence = "if c then if c then p else p";
    await user.open({ grammar: example("dangling-else.bnf"), view: "table", sentence });
    assert.deepEqual(await user.texts("td.conflict"), ["s8/r1"]);
    await user.tab("Parse");
    assert.match(await user.text("#failure"), /conflict/);
    await user.choose("[name=prefer]", "shift");
    assert.match(await user.text("#outcome"), /Accepted/);
  },

  async "a parse grows its tree step by step, from the bottom or from the top"(user, page) {
    const trees = async (count) => {
      const seen = [];
      for (await user.click("First step"); seen.length < count; await user.click("Next ›"))
        seen.push((await user.texts("#parse-tree .node text")).sort().join(" "));
      return seen;
    };
    await user.open({ view: "parse", sentence: "id * id" });
    assertShows(`${await page.locator("#trace").innerText()} Accepted.`,
      'parse g.bnf "id * id" --method=slr --show=trace', { "g.bnf": example("etf.bnf") });
    assert.deepEqual(await trees(4), ["id", "F id", "F T id", "* F T id"]);
    assert.match(await user.text("#trace .active"), /s5: shift id$/);
    assert.equal(await cell(page, "accept").count(), 0);

    await user.follow({ view: "parse", grammar: "S -> A b\nA -> a | ε", sentence: "b", parser: "ll1" });
    assert.deepEqual(await trees(2), ["A S b", "A S b ε"]);
    await user.fill("[name=sentence]", "a a");
    assert.match(await user.text("#outcome"), /^Rejected at token 2/);
  },

  async "every method steps to its end"(user, page) {
    await user.open({ view: "parse", grammar: "S -> a S b | c", sentence: "a c b" });
    for (const method of await page.locator("[name=parser] option").allTextContents()) {
      await user.choose("[name=parser]", method);
      assert.equal((await user.texts("#trace .active")).length, 1, method);
      assert.equal(await page.locator("#trace .pending, #parse-tree .pending").count(), 0, method);
      assert.ok((await user.texts("#parse-tree .node")).length >= 5, method);
    }
  },

  async "a transformation can be applied, and compared"(user, page) {
    await user.open({ view: "transform" });
    await user.click("Use the result");
    const files = { "etf.bnf": example("etf.bnf") };
    assert.equal(await user.source(), spl("grammar transform etf.bnf --remove-left-recursion", files).stdout);
    assert.match(await user.text("#document"), /Nothing changes/);

    await user.tab("Compare");
    for (const other of [example("etf.bnf"), "E -> E + id | id\n"]) {
      await user.fill("[name=other]", other);
      assertShows(await shownText(page), "compare A B", { A: await user.source(), B: other });
    }
    assert.match(await user.text("#document"), /The languages differ/);
  },

  async "answers are checked, with or without hints"(user, page) {
    await user.open({ view: "check" });
    const answers = "FIRST(T) = { (, id }\nFOLLOW(F) = { +, ), id }\n";
    const files = { "g.bnf": example("etf.bnf"), answers };
    await user.fill("[name=answers]", answers);
    assertShows(await shownText(page), "check g.bnf answers", files);
    await user.click("Only hints: say where a mistake is, and not the answer", "checkbox");
    assertShows(await shownText(page), "check g.bnf answers --hints", files);
  },

  async "an ambiguous grammar gets two trees"(user, page) {
    await user.open({ view: "ambiguity", grammar: example("dangling-else.bnf") });
    assert.equal(await page.locator("#document svg").count(), 2);
  },

  async "a table too large for the page leaves the rest"(user) {
    const grammar = Array.from({ length: 400 }, (_, i) => `N${i} -> t${i} N${i + 1}\n`).join("");
    await user.open({ view: "table", grammar: `${grammar}N400 -> end\n` });
    assert.match(await user.text("#document"), /is SLR\(1\)[^]*Not shown[^]*N400 -> end/);
  },
});
