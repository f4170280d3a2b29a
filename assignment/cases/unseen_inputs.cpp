// Random programs from the grammar, some with one slip in them.
#include <fmt/format.h>

#include <random>

#include "assignment/cases/inputs.h"
#include "assignment/judge/expectation.h"
#include "support/text.h"

namespace spl::assignment {
namespace {

constexpr int kUnseenCases = 30;

class ProgramGenerator {
 public:
  explicit ProgramGenerator(uint64_t seed) : random_(seed) {}

  std::string valid() {
    program();
    return laidOut();
  }

  std::string withLexicalError() {
    program();
    size_t at = below(tokens_.size());
    tokens_.insert(tokens_.begin() + at, pick("$ @ # ? & % ^ ~ |"));
    return laidOut();
  }

  std::string withSyntaxError() {
    while (true) {
      program();
      size_t at = below(tokens_.size());
      size_t slip = below(3);  // lose a token, change one, or add one
      if (slip != 2) tokens_.erase(tokens_.begin() + at);
      if (slip != 0)
        tokens_.insert(tokens_.begin() + at, pick("read write n 5 ( ) ; , := + - * /"));
      std::string text = laidOut();
      if (!expect(Project::Parser, text).isValid) return text;
    }
  }

 private:
  // The standard fixes the engine's output but not that of its distributions.
  size_t below(size_t bound) { return random_() % bound; }

  std::string pick(std::string_view choices) {
    std::vector<std::string_view> all = split(choices, " ");
    return std::string(all[below(all.size())]);
  }

  void program() {
    tokens_.clear();
    for (size_t count = 1 + below(5); count > 0; --count) statement();
  }

  void statement() {
    size_t kind = below(3);
    if (kind == 0) {
      tokens_.insert(tokens_.end(), {identifier(), ":="});
      expression(0);
    } else {
      tokens_.insert(tokens_.end(), {kind == 1 ? "read" : "write", "("});
      for (size_t count = 1 + below(4); count > 0; --count) {
        kind == 1 ? tokens_.push_back(identifier()) : expression(1);
        tokens_.emplace_back(count > 1 ? "," : ")");
      }
    }
    tokens_.emplace_back(";");
  }

  void expression(int depth) {
    for (size_t count = 1 + below(3); count > 0; --count) {
      if (depth < 3 && below(4) == 0) {
        tokens_.emplace_back("(");
        expression(depth + 1);
        tokens_.emplace_back(")");
      } else {
        tokens_.push_back(below(2) == 0 ? identifier() : number());
      }
      if (count > 1) tokens_.push_back(pick("+ - * /"));
    }
  }

  std::string identifier() {
    std::string name = pick("a b k q Z sum Rate _t max_ ready writer READ");
    return below(2) == 0 ? name : name + number();
  }

  std::string number() {
    std::string digits;
    for (size_t count = 1 + below(5); count > 0; --count)
      digits += static_cast<char>('0' + below(10));
    return digits;
  }

  std::string laidOut() {
    constexpr std::string_view kGaps[] = {"", "", "", " ", " ", " ", "  ", "\t", "\n"};
    std::string text;
    for (const std::string& token : tokens_) {
      std::string_view gap = text.ends_with(';') ? "\n" : kGaps[below(std::size(kGaps))];
      bool wouldJoin = !text.empty() && isLetterOrDigit(text.back()) && isLetterOrDigit(token[0]);
      text.append(gap.empty() && wouldJoin ? " " : gap).append(token);
    }
    return below(4) == 0 ? text : text + "\n";
  }

  std::mt19937_64 random_;
  std::vector<std::string> tokens_;
};

}  // namespace

Inputs unseenInputs(Project project, uint64_t seed) {
  ProgramGenerator generator(seed);
  Inputs inputs;
  for (int i = 0; i < kUnseenCases; ++i) {
    std::string text;
    if (i % 10 == 9) {
      text = generator.withLexicalError();
    } else {
      text = project == Project::Scanner || i % 10 < 3 ? generator.valid()
                                                       : generator.withSyntaxError();
    }
    inputs.push_back({fmt::format("unseen/{:02}", i + 1), text});
  }
  return inputs;
}

}  // namespace spl::assignment
