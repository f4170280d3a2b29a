#include "grammar/exercises/marking.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "grammar/exercises/answers.h"
#include "grammar/notation/syntax.h"
#include "support/unicode.h"

namespace spl::grammar {
namespace {

class AnswerMarker {
 public:
  AnswerMarker(const Grammar& grammar, AnswerSheet sheet)
      : grammar_(grammar), sets_(grammar), reasons_(grammar, sets_), sheet_(std::move(sheet)) {
    for (const Answer& answer : sheet_.answers) {
      asked_.insert(answer.question);
      kinds_.insert(answer.question.kind);
      if (answer.question.kind == Kind::Entry) rowsBegun_.insert(answer.question.symbols.front());
      writesEpsilon_ |= answer.question.kind == Kind::First &&
                        std::ranges::count(answer.elements, kEmptyString, &Element::value) > 0;
    }
  }

  Marking run() {
    for (const Answer& answer : sheet_.answers) marking_.answers.push_back(mark(answer));
    findUnansweredSets();
    if (kinds_.contains(Kind::Entry)) findUnansweredEntries();
    marking_.diagnostics = std::move(sheet_.diagnostics);
    marking_.unreadable =
        std::ranges::count(marking_.diagnostics, Severity::Error, &Diagnostic::severity);
    return std::move(marking_);
  }

 private:
  using Kind = Question::Kind;
  static constexpr int kEmptyString = Element::kEmptyString;

  std::vector<int> productionsIn(const Question& question) const {
    if (question.production != 0) return {question.production};
    return grammar_.productionsOf(question.symbols.front());
  }

  bool isNullable(const Question& question) const {
    return sets_.isNullable(question.production != 0 ? grammar_.right(question.production)
                                                     : question.symbols);
  }

  std::vector<int> rightElements(const Question& question) const {
    std::vector<int> elements;
    switch (question.kind) {
      case Kind::AllNullable:
        elements = grammar_.nonterminals();
        std::erase_if(elements, [&](Symbol symbol) { return !sets_.isNullable(symbol); });
        return elements;
      case Kind::Follow: return sets_.follow(question.symbols.front()).elements();
      case Kind::Entry:
        elements = productionsIn(question);
        std::erase_if(elements, [&](int number) { return !predicts(number, question.symbols[1]); });
        return elements;
      case Kind::First: elements = sets_.first(question.symbols).elements(); break;
      case Kind::Predict: {
        TerminalSet all = grammar_.emptySet();
        for (int production : productionsIn(question)) all.merge(sets_.predict(production));
        elements = all.elements();
        break;
      }
      case Kind::Nullable: break;
    }
    if (isNullable(question)) elements.push_back(kEmptyString);
    return elements;
  }

  bool predicts(int production, Symbol terminal) const {
    Item whole = {production, 0};
    return sets_.first(whole).contains(terminal) ||
           (sets_.isNullable(whole) && sets_.follow(grammar_.left(production)).contains(terminal));
  }

  // Textbooks differ on whether FIRST and FIRST+ have ε. For FIRST, one sheet must keep to one way.
  bool excusesEpsilon(const Question& question) {
    if (question.kind == Kind::First && !writesEpsilon_) return marking_.leavesOutEpsilon = true;
    return question.kind == Kind::Predict;
  }

  MarkedAnswer mark(const Answer& answer) {
    const Question& question = answer.question;
    MarkedAnswer marked = {questionText(grammar_, question), "", answer.line};
    marked.place = marked.question;
    std::vector<int> right = rightElements(question);
    std::set<int> given;
    for (const Element& element : answer.elements) {
      bool isNew = given.insert(element.value).second || element.value == Element::kUnknown;
      if (isNew && std::ranges::count(right, element.value) == 0)
        marked.extra.push_back({textOf(question, element), {{}, whyNot(question, element.value)}});
    }
    for (int value : right) {
      if (given.contains(value) || (value == kEmptyString && excusesEpsilon(question))) continue;
      marked.missing.push_back({textOf(question, {value}), why(question, value)});
    }
    return marked;
  }

  std::string textOf(const Question& question, const Element& element) const {
    if (element.value == Element::kUnknown) return printable(element.text);
    if (question.kind == Kind::Nullable) return grammar_.label(question.symbols.front());
    if (element.value == kEmptyString) return std::string(kEpsilon);
    return question.kind == Kind::Entry ? grammar_.productionText(element.value)
                                        : grammar_.label(element.value);
  }

  Reason why(const Question& question, int value) {
    if (value == kEmptyString) {
      return question.symbols.size() == 1 ? reasons_.forNullable(question.symbols.front())
                                          : Reason{{}, "every symbol of the string can be empty"};
    }
    switch (question.kind) {
      case Kind::First: return reasons_.forFirst(question.symbols, value);
      case Kind::Follow: return reasons_.forFollow(question.symbols.front(), value);
      case Kind::Entry: return reasons_.forPredict(value, question.symbols[1]);
      case Kind::Predict: break;
      default: return reasons_.forNullable(value);
    }
    std::vector<int> productions = productionsIn(question);
    return reasons_.forPredict(
        *std::ranges::find_if(productions, [&](int number) { return predicts(number, value); }),
        value);
  }

  std::string whyNotInEntry(Symbol row, Symbol column, int production) const {
    if (production == Element::kUnknown) return "the grammar has no such production";
    if (grammar_.left(production) != row) return "it is not a production of " + grammar_.label(row);
    return grammar_.label(column) + " is not in its FIRST+ set";
  }

  std::string whyNot(const Question& question, int value) const {
    if (question.kind == Kind::Entry)
      return whyNotInEntry(question.symbols[0], question.symbols[1], value);
    if (value == Element::kUnknown) return "the grammar has no such symbol";
    if (question.kind == Kind::AllNullable) {
      return grammar_.isTerminal(value) ? "only nonterminals belong in this set"
                                        : "none of its productions can be empty";
    }
    if (value == kEmptyString) {
      return question.kind == Kind::Follow ? "ε is never in a FOLLOW set"
                                           : "the empty string cannot be derived from it";
    }
    if (!grammar_.isTerminal(value)) return "only terminals belong in this set";
    return "no production puts it there";
  }

  void noteIfUnanswered(const Question& question) {
    if (kinds_.contains(question.kind) && !asked_.contains(question))
      marking_.unanswered.push_back(questionText(grammar_, question));
  }

  void findUnansweredSets() {
    for (Kind kind : {Kind::Nullable, Kind::First, Kind::Follow}) {
      for (Symbol nonterminal : grammar_.nonterminals()) noteIfUnanswered({kind, {nonterminal}});
    }
    for (int production : grammar_.productionNumbers()) {
      if (!asked_.contains({Kind::Predict, {grammar_.left(production)}}))
        noteIfUnanswered({Kind::Predict, {}, production});
    }
  }

  // With an entry in every row, the sheet gives a whole table, and what it leaves out is blank.
  void findUnansweredEntries() {
    bool isWhole = std::ranges::all_of(grammar_.nonterminals(), [&](Symbol row) {
      return rowsBegun_.contains(row) || rightElements({Kind::Predict, {row}}).empty();
    });
    for (Symbol row : grammar_.nonterminals()) {
      Symbols columns = rightElements({Kind::Predict, {row}});
      std::erase_if(columns, [&](Symbol column) {
        return column == kEmptyString || asked_.contains({Kind::Entry, {row, column}});
      });
      std::string place = fmt::format("row {} of the table", grammar_.label(row));
      if (!isWhole) {
        if (!columns.empty())
          marking_.unanswered.push_back((rowsBegun_.contains(row) ? "part of " : "") + place);
        continue;
      }
      for (Symbol column : columns) {
        marking_.answers.push_back(mark({{Kind::Entry, {row, column}}}));
        marking_.answers.back().place = place;
      }
    }
  }

  const Grammar& grammar_;
  Sets sets_;
  Reasons reasons_;
  AnswerSheet sheet_;
  std::set<Question> asked_;
  std::set<Kind> kinds_;
  std::set<Symbol> rowsBegun_;
  bool writesEpsilon_ = false;
  Marking marking_;
};

}  // namespace

size_t Marking::rightCount() const {
  return std::ranges::count_if(answers, &MarkedAnswer::isRight);
}

Marking checkAnswers(const Grammar& grammar, const SourceFile& answers) {
  AnswerSheet sheet = readAnswers(grammar, answers);
  if (!sheet.answers.empty()) return AnswerMarker(grammar, std::move(sheet)).run();
  auto error = std::ranges::find(sheet.diagnostics, Severity::Error, &Diagnostic::severity);
  if (error != sheet.diagnostics.end()) throw NotationError{*error};
  refuse("no-answers", {0, 0}, "there is no answer to check",
         "an answer looks like `FOLLOW(T) = { +, ), $ }`");
}

}  // namespace spl::grammar
