// The built-in cases for a scanner. They are ASCII with LF line ends, which is what a program
// on Windows sees in text mode, and no lexeme is longer than the starter code's buffer.
#include "assignment/cases/inputs.h"
#include "assignment/judge/handout.h"
#include "lexer/token.h"
#include "support/text.h"

namespace spl::assignment {
namespace {

Inputs pickedScannerInputs() {
  return {
      {"identifiers/letters", "a z A Z total\n"},
      {"identifiers/every-letter", "abcdefghijklm nopqrstuvwxyz ABCDEFGHIJKLM NOPQRSTUVWXYZ\n"},
      {"identifiers/digits", "x1 a0b9 r2d2 n0123456789\n"},
      {"identifiers/inner-underscore", "grand_total a_1 end_\n"},
      {"identifiers/leading-underscore", "_ _x __a1\n"},
      {"identifiers/mixed-case", "camelCase Total TOTAL\n"},
      {"identifiers/keyword-in-capitals", "READ WRITE Read Write\n"},
      {"identifiers/starts-with-keyword", "reader writes read1 write_\n"},
      {"identifiers/ends-with-keyword", "bread rewrite\n"},
      {"identifiers/part-of-keyword", "r rea w writ\n"},
      {"identifiers/other-languages-keywords", "if while begin end int print\n"},
      {"identifiers/short-after-long", "temperature t read_all read\n"},
      {"identifiers/long", std::string(40, 'n') + "\n"},
      {"identifiers/very-long", std::string(250, 'v') + " := 1;\n"},

      {"numbers/zero", "0\n"},
      {"numbers/every-digit", "1 2 3 4 5 6 7 8 9 1234567890\n"},
      {"numbers/leading-zeros", "007 010 00\n"},
      {"numbers/short-after-long", "123456 7\n"},
      {"numbers/past-32-bits", "4294967296\n"},
      {"numbers/past-64-bits", "123456789012345678901234567890\n"},
      {"numbers/sign-is-a-token", "-5 +6\n"},
      {"numbers/then-letters", "10x 2nd\n"},
      {"numbers/no-hex-or-exponent", "0x1F 1e5\n"},
      {"numbers/then-underscore", "1_000\n"},

      {"adjacent/assignment", "x:=1;y:=x;\n"},
      {"adjacent/identifier-then-each", "a(b)c;d,e+f-g*h/i\n"},
      {"adjacent/number-then-each", "1(2)3;4,5+6-7*8/9:=0\n"},
      {"adjacent/keywords", "read(a);write(a);read;write,\n"},
      {"adjacent/number-then-keyword", "1read 2write\n"},
      {"adjacent/doubled", "++--**(());;,,:=:=\n"},
      {"adjacent/no-line-comments", "a // b\nc\n"},
      {"adjacent/no-block-comments", "a /* b */ c (* d *)\n"},
      {"adjacent/not-a-program", ") ; write := , 3 read (\n"},

      {"layout/empty-file", ""},
      {"layout/only-white-space", " \t\n\n  \n"},
      {"layout/spaces", "   x   :=   1   ;   \n"},
      {"layout/tabs", "\tx\t:=\t1\t;\n"},
      {"layout/blank-lines", "\n\nx := 1;\n\n\ny := 2;\n\n"},
      {"layout/line-end-splits-tokens", "ab\ncd\n12\n34\n"},
      {"layout/ends-in-punctuation", "x := 1;"},
      {"layout/ends-in-identifier", "x := total"},
      {"layout/ends-in-keyword", "x read"},
      {"layout/ends-in-number", "x := 42"},
      {"layout/ends-in-assign", "x :="},
      {"layout/long-line", repeated("sum := sum + 12345; ", 70) + "\n"},
      {"layout/many-lines", repeated("count := count + 1;\n", 300)},

      {"lexical/first-character", "$ x\n"},
      {"lexical/inside-identifier", "ab@cd\n"},
      {"lexical/after-number", "12#\n"},
      {"lexical/last-character", "x := 1; ?"},
      {"lexical/on-a-later-line", "x := 1;\ny := 2 & 3;\n"},
      {"lexical/two-in-a-file", "a $ b @ c\n"},
      {"lexical/equals", "x = 1;\n"},
      {"lexical/lone-colon", "x : 1;\n"},
      {"lexical/colon-then-letter", "x :y;\n"},
      {"lexical/colon-space-equals", "x : = 1;\n"},
      {"lexical/colon-at-end", "x :"},
      {"lexical/decimal-point", "3.14\n"},
      {"lexical/percent", "a % b\n"},
      {"lexical/caret", "a ^ b\n"},
      {"lexical/bracket", "a [ b\n"},
      {"lexical/brace", "a { b\n"},
      {"lexical/less-than", "a < b\n"},
      {"lexical/exclamation", "a ! b\n"},
      {"lexical/quote", "a \" b\n"},
  };
}

}  // namespace

Inputs scannerInputs() {
  Inputs inputs = {{"handout/example", std::string(kScannerExample)},
                   {"tokens/id", "x\n"},
                   {"tokens/number", "7\n"}};
  for (const TokenInfo& token : kTokenTable) {
    if (token.spelling.empty()) continue;
    inputs.push_back({"tokens/" + lowerCase(token.name), std::string(token.spelling) + "\n"});
  }
  std::ranges::move(pickedScannerInputs(), std::back_inserter(inputs));
  return inputs;
}

}  // namespace spl::assignment
