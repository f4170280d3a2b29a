// One wrong token in a valid program should give one error.
#include <gtest/gtest.h>

#include <algorithm>
#include <iostream>
#include <random>

#include "parser/analyze.h"
#include "parser/fix.h"
#include "parser/parser.h"

namespace spl {
namespace {

using Words = std::vector<std::string>;

class ProgramMaker {
 public:
  explicit ProgramMaker(unsigned seed) : random_(seed) {}

  Words validProgram() {
    for (size_t count = 3 + below(6); count > 0; --count) statement();
    return words_;
  }

  // Deletes, inserts or replaces one token, each as often as the others.
  Words withOneMistake(Words words) {
    const Words any = {"read", "write", "a", "zz", "7", "(", ")", ";", ",",
                       ":=",   "+",     "-", "*",  "/", "=", ":", "$"};
    auto place = words.begin() + static_cast<ptrdiff_t>(below(words.size()));
    switch (below(3)) {
      case 0: words.erase(place); break;
      case 1: words.insert(place, pick(any)); break;
      default: *place = pick(any);
    }
    return words;
  }

 private:
  size_t below(size_t bound) { return random_() % bound; }
  std::string pick(const Words& words) { return words[below(words.size())]; }
  std::string anyName() { return pick({"a", "b", "n", "sum", "total", "x1", "count"}); }

  void statement() {
    size_t kind = below(4);
    if (kind < 2) {
      std::string target = anyName();
      words_.insert(words_.end(), {target, ":="});
      expression(2);
      assigned_.push_back(target);
    } else {
      list(kind == 2);
    }
    words_.emplace_back(";");
  }

  void list(bool isRead) {
    words_.insert(words_.end(), {isRead ? "read" : "write", "("});
    for (size_t items = 1 + below(3); items > 0; --items) {
      if (isRead) {
        words_.push_back(assigned_.emplace_back(anyName()));
      } else {
        expression(2);
      }
      words_.emplace_back(items > 1 ? "," : ")");
    }
  }

  void expression(int depth) {
    for (size_t terms = 1 + below(3); terms > 0; --terms) {
      if (depth > 0 && below(4) == 0) {
        words_.emplace_back("(");
        expression(depth - 1);
        words_.emplace_back(")");
      } else {
        words_.push_back(assigned_.empty() || below(3) == 0 ? std::to_string(below(100))
                                                            : pick(assigned_));
      }
      if (terms > 1) words_.push_back(pick({"+", "-", "*", "/"}));
    }
  }

  std::mt19937 random_;
  Words words_;
  Words assigned_;
};

// Odd seeds put the whole program on one line, where line ends give no hint.
std::string layOut(const Words& words, unsigned seed) {
  std::string text;
  for (const std::string& word : words) text += word + (word == ";" && seed % 2 == 0 ? "\n" : " ");
  return text;
}

TEST(Recovery, OneMistakeGivesOneError) {
  int invalid = 0;
  int withOneError = 0;
  for (unsigned seed = 0; seed < 20000; ++seed) {
    ProgramMaker maker(seed);
    Words valid = maker.validProgram();
    ASSERT_FALSE(analyze(SourceFile("valid", layOut(valid, seed)), Warnings::Skip).hasErrors);

    SourceFile source("mistaken", layOut(maker.withOneMistake(valid), seed));
    Analysis analysis = analyze(source, Warnings::Skip);
    ASSERT_TRUE(analysis.hasErrors || !findSyntaxError(source)) << source.text();
    if (auto first = findSyntaxError(source); first && first->found.kind == TokenKind::Invalid) {
      auto isThere = [&](const Diagnostic& each) {
        return each.range.begin == first->found.range.begin;
      };
      EXPECT_TRUE(std::ranges::any_of(analysis.diagnostics, isThere)) << source.text();
    }
    invalid += analysis.hasErrors;
    withOneError += analysis.diagnostics.size() == 1;
  }
  std::cout << withOneError << " of " << invalid << " invalid programs gave exactly one error\n";
  EXPECT_GT(invalid, 15000);
  EXPECT_GE(withOneError * 100, invalid * 95);
}

TEST(Recovery, FixingTwiceChangesNothingMore) {
  int fixed = 0;
  for (unsigned seed = 0; seed < 5000; ++seed) {
    ProgramMaker maker(seed);
    SourceFile source("mistaken", layOut(maker.withOneMistake(maker.validProgram()), seed));
    FixedFile once = applyCertainFixes(source);
    fixed += once.fixCount > 0;
    EXPECT_EQ(applyCertainFixes(SourceFile("fixed", once.bytes)).fixCount, 0U) << source.text();
  }
  EXPECT_GT(fixed, 100);
}

}  // namespace
}  // namespace spl
