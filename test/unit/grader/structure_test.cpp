#include "grader/choose/structure.h"

#include <gtest/gtest.h>

namespace spl::grader {
namespace {

bool recurses(const std::string& first, const std::string& second = "") {
  Sources sources({{"a.c", first}, {"b.c", second}});
  return mayRecurse(sources.code());
}

TEST(Structure, FindsRecursionHoweverItIsWritten) {
  EXPECT_TRUE(recurses("void e(void) { e(); }"));
  EXPECT_TRUE(recurses("void e(void) { f(); }", "void f(void) { if (x) e(); }"));
  EXPECT_TRUE(recurses("#define INNER e()\nvoid f() { INNER; } void e() { f(); }"));
  EXPECT_TRUE(recurses("#define inner e\nvoid e() { inner(); }"));
  EXPECT_TRUE(recurses("#define TRY(rule) rule()\nvoid e() { TRY(e); }"));
  EXPECT_TRUE(recurses("void list(void (*item)()) { item(); } void e() { list(e); }"));
  EXPECT_TRUE(recurses("void e(); void (*rules[])() = {e}; void e() { rules[0](); }"));
  EXPECT_TRUE(recurses("Rule r = {e}; void e() { (*r.parse)(); }"));
  EXPECT_TRUE(recurses("#define RULE(n) void n(void)\nRULE(e) { f(); } RULE(f) { e(); }"));
  EXPECT_TRUE(recurses("#define GO(n) parse_##n()\nvoid parse_e() { GO(e); }"));
  EXPECT_TRUE(recurses("class P { P() : n(0) {} void e() const { f(); } void f() { e(); } };"));
  EXPECT_TRUE(recurses("int main() { std::function<void()> e = [&] { e(); }; }"));
  EXPECT_TRUE(recurses("int main() { e(1); } void e(n) int n; { e(n); }"));
}

TEST(Structure, SeesThatATableDrivenParserHasNone) {
  EXPECT_FALSE(
      recurses("#define MAX (9)\n#define TOP stack[n]\nvoid parse(void); int scan(void);"
               "void parse(void) { while (TOP) push((int)(scan())); /* parse() */ }"
               "int main() { parse(); return (0); }",
               "int scan(void) { return fgetc(f); } void push(int t) { puts(\"push()\"); }"));
}

TEST(Structure, NamesGenerators) {
  Sources both({{"lex.yy.c", "#define FLEX_SCANNER\n"}, {"p.tab.c", "#define YYBISON 1\n"}});
  EXPECT_EQ(generatorsOf(both.code()), "flex and Bison");
  Sources neither({{"main.c", "/* no YYBISON */ int yylex(void); int yyparse(void);"}});
  EXPECT_EQ(generatorsOf(neither.code()), "");
}

}  // namespace
}  // namespace spl::grader
