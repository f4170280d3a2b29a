import assert from "node:assert/strict";
import { projectFile, scenarios } from "./user.mjs";

async function look(user) {
  return {
    stack: (await user.texts("#stack b")).reverse().join(" "),
    token: await user.text("#token"),
    line: (await user.text("#function mark")).trim(),
    tree: (await user.texts("#descent-tree .node text")).sort().join(" "),
  };
}

scenarios("stepping through the descent", {
  async "each step shows the stack, the token, the line and the tree, forwards and back"(user) {
    await user.open({ program: "x := 1;", view: "descent" });
    const seen = [await look(user)];
    while (!(await user.text("#action")).includes("Parsing complete")) {
      await user.click("Next ›");
      seen.push(await look(user));
    }
    const inAssignment = "program statement assignment";
    assert.deepEqual(seen.map(({ stack, token }) => [stack, token]), [
      ["program", "ID, x"],
      ["program statement", "ID, x"],
      [inAssignment, "ID, x"],
      [inAssignment, "ASSIGN"],
      [inAssignment, "NUMBER, 1"],
      [`${inAssignment} expression`, "NUMBER, 1"],
      [`${inAssignment} expression term`, "NUMBER, 1"],
      [`${inAssignment} expression term factor`, "NUMBER, 1"],
      [`${inAssignment} expression term factor`, "SEMICOLON"],
      [`${inAssignment} expression term factor`, "SEMICOLON"],
      [`${inAssignment} expression term factor`, "SEMICOLON"],
      [`${inAssignment} expression term`, "SEMICOLON"],
      [`${inAssignment} expression`, "SEMICOLON"],
      [inAssignment, "SCAN_EOF"],
      [inAssignment, "SCAN_EOF"],
      [inAssignment, "SCAN_EOF"],
      ["program statement", "SCAN_EOF"],
      ["program", "SCAN_EOF"],
    ]);
    assert.equal(seen[4].line, "expect(Assign);");
    assert.equal(seen[0].tree, "program");
    assert.equal(seen[4].tree, ":= assignment program stmt x");
    assert.equal(seen.at(-1).tree, "1 := ; assignment expr factor program stmt term x");
    for (const expected of seen.slice(0, -1).reverse()) {
      await user.click("‹ Back");
      assert.deepEqual(await look(user), expected);
    }
  },

  async "it stops where the parser does, in the parser's own source"(user) {
    await user.open({ view: "descent" });
    await user.choose("#programs", "Handout 4: a missing ,");
    await user.click("Last step");
    assert.match(await user.text("#action"), /Expected symbol: RPAREN$/);
    assert.equal(await user.text(".current-token"), "b");
    assert.equal(await user.text("#stack li:first-child span"), "read_stmt -> read ( id_list ) ;");
    assert.equal((await look(user)).line, "expect(RParen);");
    const shown = (await user.texts("#function > *")).map((line) => `  ${line}\n`).join("");
    assert.ok(projectFile("parser/parser.cpp").includes(shown), shown);
  },

  async "the syntax tree grows from its leaves, also in a statement that fails"(user) {
    await user.open({ program: "write(1 + 2 * 3 4);", view: "descent", tree: "syntax" });
    const trees = new Set();
    while (!(await user.text("#action")).includes("cannot go on")) {
      trees.add((await look(user)).tree.replaceAll("number ", "").replace("program", "").trim());
      await user.click("Next ›");
    }
    assert.deepEqual([...trees], ["", "1", "1 2", "1 2 3", "multiply 1 2 3", "add multiply 1 2 3"]);
  },

  async "every kind of program can be stepped to its end"(user) {
    await user.open();
    for (const tree of ["parse", "syntax"]) {
      for (const [program, ending] of [
        ["", /Parsing complete/],
        ["$", /Unexpected character: \$/],
        ["x := 1; )", /Unexpected symbol: RPAREN/],
        ["x := (1 +", /Error in expression/],
        [`x := ${"(".repeat(1001)}`, /nested deeper/],
        ["x := (1 + 2) * 3;\n".repeat(1000), /Parsing complete/],
      ]) {
        await user.follow({ program, tree, view: "descent", step: "99999999" });
        assert.match(await user.text("#action"), ending);
      }
    }
  },
});
