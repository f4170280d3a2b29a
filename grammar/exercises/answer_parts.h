// The two halves of one answer, wherever on the sheet they stand: what it is about, and its value.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/exercises/answers.h"

namespace spl::grammar {

// Thrown for an answer that cannot be understood.
struct UnreadableAnswer {
  std::string message;
  std::string help;
};

class AnswerParts {
 public:
  // The grammar must outlive this. The whole sheet shows how its writer separates elements.
  AnswerParts(const Grammar& grammar, std::string_view sheet);

  // `subject` is what stands in the brackets of FIRST( ) or M[ ].
  Question question(Question::Kind kind, std::string_view subject) const;
  std::vector<Element> elements(const Question& question, std::string_view value) const;

  // With `$` and its other names.
  std::optional<Symbol> terminalNamed(std::string_view text) const;
  std::optional<Symbol> nonterminalNamed(std::string_view text) const;

 private:
  struct Word {
    Element element;
    bool isComma;
    bool followsABlank;
  };

  std::vector<Word> wordsOf(std::string_view text) const;
  Element unknownElement(std::string_view text) const;
  std::vector<Element> set(std::string_view text) const;
  std::vector<Element> entry(Symbol row, std::string_view text) const;
  Question predictQuestion(std::string_view subject) const;
  Question entryQuestion(std::string_view subject) const;
  Symbol nonterminal(std::string_view text) const;
  std::vector<int> productionsSpelled(std::string_view text, Symbol left) const;
  std::optional<int> production(std::string_view text, Symbol left) const;

  const Grammar& grammar_;
  bool separatesByBlanks_ = false;
};

}  // namespace spl::grammar
