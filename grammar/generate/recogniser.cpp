#include "grammar/generate/recogniser.h"

#include <map>

#include <fmt/format.h>
#include "grammar/analysis/shortest.h"
#include "grammar/core/identifiers.h"
#include "grammar/core/limits.h"

#include "grammar/embedded.h"
#include "grammar/notation/sentence.h"
#include "grammar/notation/writer.h"
#include "grammar/tables/classes.h"
#include "grammar/transform/transform.h"
#include "support/text.h"

namespace spl::grammar {
namespace {

constexpr size_t kCodeWidth = 100;

std::string cString(std::string_view text) {
  std::string literal = "\"";
  for (unsigned char byte : text) {
    bool wouldBeTrigraph = byte == '?' && literal.back() == '?';
    if (byte == '"' || byte == '\\' || wouldBeTrigraph) literal += '\\';
    literal +=
        byte < 0x80 ? std::string(1, static_cast<char>(byte)) : fmt::format("\\{:03o}", byte);
  }
  return literal + "\"";
}

// A space breaks up what would open or close a comment, or be a trigraph.
std::string cComment(std::string_view lines) {
  std::string comment = "/* ";
  for (char byte : lines.substr(0, lines.size() - 1)) {
    char before = comment.back();
    if ((before == '*' && byte == '/') || (before == '/' && byte == '*') ||
        (before == '?' && byte == '?')) {
      comment += ' ';
    }
    comment += byte;
    if (byte == '\n') comment += "   ";
  }
  return comment + " */\n";
}

class RecogniserWriter {
 public:
  RecogniserWriter(const Definition& definition, const Sets& sets)
      : definition_(definition), grammar_(definition.grammar), sets_(sets), shortest_(grammar_) {
    UniqueIdentifiers identifiers;
    auto name = [&](Symbol symbol) { return identifierFor(grammar_.symbols().name(symbol)); };
    for (Symbol terminal = 0; terminal < grammar_.endOfInput(); ++terminal) {
      names_[terminal] = identifiers.claim("TOKEN_" + upperCased(name(terminal)));
    }
    for (const Rule& rule : definition.rules) {
      names_[symbolOf(rule)] = identifiers.claim("parse_" + name(symbolOf(rule)));
    }
  }

  std::string run() {
    std::string tokens;
    std::string spellings;
    for (Symbol terminal = 0; terminal < grammar_.endOfInput(); ++terminal) {
      tokens += "  " + names_[terminal] + ",\n";
      spellings += "  " + cString(grammar_.symbols().name(terminal)) + ",\n";
    }
    std::string prototypes;
    for (const Rule& rule : definition_.rules) {
      if (shortest_.isUseful(symbolOf(rule)))
        prototypes += "static void " + names_[symbolOf(rule)] + "(void);\n";
      writeRule(rule);
    }
    return fillTemplate(embedded::recogniser_c,
                        {{"TOKENS", tokens},
                         {"SPELLINGS", spellings},
                         {"SPLITS_WORDS", splitsWords(grammar_) ? "1" : "0"},
                         {"PROTOTYPES", prototypes},
                         {"FUNCTIONS", code_},
                         {"START", names_[grammar_.start()]}});
  }

 private:
  // What to do when the lookahead begins none of the alternatives.
  enum class Otherwise { Reject, Skip, CannotHappen };
  using Branches = std::vector<const Sequence*>;

  void line(std::string_view text) {
    code_.append(2 * depth_, ' ').append(text).append("\n");
    enforce(limits::kOutput, code_.size());
  }

  template <typename Body>
  void indented(Body body) {
    ++depth_;
    body();
    --depth_;
  }

  void writeRule(const Rule& rule) {
    code_ += cComment(layOutRules({ruleText(rule)}));
    if (!shortest_.isUseful(symbolOf(rule))) return line("/* No sentence uses this rule. */\n");
    line("static void " + names_[symbolOf(rule)] + "(void) {");
    indented([&] {
      line("enter();");
      writeChoice(usable(rule.right), Otherwise::Reject);
      line("leave();");
    });
    line("}\n");
  }

  // Code for an alternative that derives nothing could only reject, or recurse without end.
  Branches usable(const Choice& choice) const {
    Branches branches;
    for (const Sequence& sequence : choice) {
      if (shortest_.length(loweredForm(sequence)) != kNever) branches.push_back(&sequence);
    }
    return branches;
  }

  // `before` and `after` enclose the test for the FIRST set of `branches`.
  void writeTest(std::string_view before, const Branches& branches, std::string_view after) {
    TerminalSet first = grammar_.emptySet();
    for (const Sequence* branch : branches) first.merge(sets_.first(loweredForm(*branch)));
    std::string text(before);
    for (Symbol terminal : first.elements()) {
      std::string test = "sees(" + names_[terminal] + ")";
      if (text.size() > before.size()) {
        text += " || ";
        if (2 * depth_ + text.size() + test.size() + after.size() > kCodeWidth) {
          text.pop_back();
          line(std::exchange(text, std::string(before.size(), ' ')));
        }
      }
      text += test;
    }
    line(text.append(after));
  }

  void writeChoice(Branches branches, Otherwise otherwise) {
    if (branches.size() == 1 && otherwise != Otherwise::Skip) return writeSequence(*branches[0]);
    // In an LL(1) grammar at most one alternative is nullable, and it is right whenever no other
    // is.
    auto last = std::ranges::find_if(
        branches, [&](auto* branch) { return sets_.isNullable(loweredForm(*branch)); });
    if (last == branches.end() && otherwise == Otherwise::CannotHappen) --last;
    const Sequence* fallback = last == branches.end() ? nullptr : *last;
    std::erase(branches, fallback);
    if (branches.empty()) return;
    for (const Sequence* branch : branches) {
      writeTest(branch == branches.front() ? "if (" : "} else if (", {branch}, ") {");
      indented([&] { writeSequence(*branch); });
    }
    if (fallback != nullptr ? !fallback->empty() : otherwise == Otherwise::Reject) {
      line("} else {");
      indented([&] { fallback != nullptr ? writeSequence(*fallback) : line("reject();"); });
    }
    line("}");
  }

  void writeSequence(const Sequence& sequence) {
    for (const Term& term : sequence) writeTerm(term);
  }

  void writeTerm(const Term& term) {
    Branches branches = usable(term.body);
    switch (term.kind) {
      case Term::Kind::Group: return writeChoice(branches, Otherwise::Reject);
      case Term::Kind::Option: return writeChoice(branches, Otherwise::Skip);
      case Term::Kind::Star:
        if (branches.empty()) return;
        writeTest("while (", branches, ") {");
        indented([&] { writeChoice(branches, Otherwise::CannotHappen); });
        return line("}");
      case Term::Kind::Plus:
        line("do {");
        indented([&] { writeChoice(branches, Otherwise::Reject); });
        return writeTest("} while (", branches, ");");
      default: break;
    }
    Symbol symbol = term.lowered.front();
    line(grammar_.isTerminal(symbol) ? "match(" + names_[symbol] + ");" : names_[symbol] + "();");
  }

  const Definition& definition_;
  const Grammar& grammar_;
  const Sets& sets_;
  Shortest shortest_;
  std::map<Symbol, std::string> names_;
  std::string code_;
  size_t depth_ = 0;
};

void refuseBlankTerminals(const Grammar& grammar) {
  for (Symbol terminal : grammar.terminals()) {
    if (!grammar.symbols().name(terminal).starts_with(' ')) continue;
    throw Failure(ExitStatus::BadInput,
                  fmt::format("the recogniser skips spaces, so it could never read the terminal {}",
                              grammar.label(terminal)));
  }
}

}  // namespace

std::string generateRecogniser(const Definition& definition) {
  const Grammar& grammar = definition.grammar;
  refuseEmptyLanguage(grammar, "there is no sentence to recognise");
  refuseBlankTerminals(grammar);
  Sets sets(grammar);
  if (std::optional<std::string> objection = objectionTo(grammar, Ll1Table(grammar, sets))) {
    throw Failure(ExitStatus::BadInput,
                  "the grammar is not LL(1), as recursive descent needs: " + *objection +
                      "\nhelp: try `spl grammar transform --remove-left-recursion --left-factor`");
  }
  return RecogniserWriter(definition, sets).run();
}

}  // namespace spl::grammar
