// The menus. An example is a part of the page's state.
import backtracking from "../../docs/examples/grammars/backtracking.bnf";
import danglingElseFactored from "../../docs/examples/grammars/dangling-else-factored.bnf";
import danglingElse from "../../docs/examples/grammars/dangling-else.bnf";
import endif from "../../docs/examples/grammars/endif.bnf";
import etfLl1 from "../../docs/examples/grammars/etf-ll1.bnf";
import etf from "../../docs/examples/grammars/etf.bnf";
import noLookahead from "../../docs/examples/grammars/no-lookahead-suffices.bnf";
import simplePl1 from "../../docs/examples/grammars/simple-pl1.bnf";
import simplePl1Ebnf from "../../docs/examples/grammars/simple-pl1.ebnf";

const program = (input: string, ...lines: string[]) =>
  ({ program: lines.map((line) => `${line}\n`).join(""), input, step: "0" });

export const PROGRAMS = {
  "Handout 1: a valid program":
    program("3 4", "x := 2;", "y := 3;", "read(a, b);", "write(a,b,a+b*(2*x/y));"),
  "Handout 2: a missing )":
    program("3 4", "x := 2;", "y := 3;", "read(a, b);", "write(a,b,a+b*(2*x/y);"),
  "Handout 3: a missing ;":
    program("3 4", "x := 2;", "y := 3;", "read(a, b)", "write(a, b,a+b*(2*x/y));"),
  "Handout 4: a missing ,":
    program("3 4", "x := 2;", "y := 3;", "read(a b);", "write(a, b,a+b*(2*x/y));"),
  "Handout 5: a missing operand":
    program("9 1 8 2 5", "read(x, y, z, v);", "read( c );", "temp := (x - y)*(2*x + z/4) /v;",
      "a := (c);", "write( temp / );"),
  "The scanner's handout":
    program("30", "x := 3;", "y := 4;", "read(x);", "z1 := x + y;", "write( x, y, z1,x*y/2-23 );"),
  "Precedence and grouping":
    program("", "write(1 + 2 * 3);", "write(8 - 4 - 2);"),
  "Habits from C":
    program("5", "read(n);", "square = n * n; // its area", "print(square)"),
};

const grammar = (text: string, sentence: string, method: string, parser = method) =>
  ({ grammar: text, sentence, method, parser, notation: "", start: "", prefer: "", move: "" });

const NESTED_IF = "if c then if c then p else p";
const STATEMENT = "id := id + number ;";

export const GRAMMARS = {
  "Expressions, left-recursive": grammar(etf, "id * ( id + id )", "slr"),
  "Expressions, LL(1)": grammar(etfLl1, "id + id * id", "ll1"),
  "The dangling else": grammar(danglingElse, NESTED_IF, "slr", "earley"),
  "The dangling else, left-factored": grammar(danglingElseFactored, NESTED_IF, "ll1", "earley"),
  "With endif": grammar(endif, "if c then p else p endif", "ll1"),
  "Needs backtracking": grammar(backtracking, "a a c c", "ll1", "backtrack"),
  "No lookahead suffices": grammar(noLookahead, "a a 1 b b b b", "ll1", "lr0"),
  "Simple_PL1": grammar(simplePl1, STATEMENT, "ll1"),
  "Simple_PL1 in EBNF": { ...grammar(simplePl1Ebnf, STATEMENT, "ll1"), notation: "ebnf" },
};
