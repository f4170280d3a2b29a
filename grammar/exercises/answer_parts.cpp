#include "grammar/exercises/answer_parts.h"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/notation/characters.h"
#include "grammar/notation/sentence.h"
#include "support/text.h"

namespace spl::grammar {
namespace {

constexpr std::string_view kNamesOfTheEnd[] = {"eof", "eoi", "#", "⊣", "\\$"};
constexpr std::string_view kNamesOfNothing[] = {"",  "∅", "Ø", "ø",    "Φ",     "φ",    "ϕ",
                                                "-", "–", "—", "none", "error", "blank"};
constexpr std::string_view kWordsForYes[] = {"yes", "y", "true", "t", "1", "✓", "nullable"};
constexpr std::string_view kWordsForNo[] = {"no", "n", "false", "f", "0", "✗", "-", ""};

std::string_view withoutBraces(std::string_view text) {
  text = trim(text);
  if (std::string_view bare = trimEnd(text, " ,;."); text.starts_with('{') && bare.ends_with('}'))
    return bare.substr(1, bare.size() - 2);
  return text;
}

}  // namespace

AnswerParts::AnswerParts(const Grammar& grammar, std::string_view sheet) : grammar_(grammar) {
  auto areNeighbours = [](const Word& left, const Word& right) {
    return !left.isComma && !right.isComma;
  };
  for (std::string_view line : split(sheet, "\r\n")) {
    size_t open = line.find('{');
    size_t close = line.find('}', open);
    if (close == std::string_view::npos) continue;
    std::vector<Word> words = wordsOf(line.substr(open + 1, close - open - 1));
    separatesByBlanks_ |= std::ranges::adjacent_find(words, areNeighbours) != words.end();
  }
}

Element AnswerParts::unknownElement(std::string_view text) const {
  if (isOneOf(lowerCase(text), kNamesOfTheEnd)) return {grammar_.endOfInput()};
  if (mayMeanEmpty(text)) return {Element::kEmptyString};
  return {Element::kUnknown, std::string(text)};
}

std::vector<AnswerParts::Word> AnswerParts::wordsOf(std::string_view text) const {
  Sentence read = readSymbols(grammar_, text, /*splitsWords=*/false);
  std::vector<Word> words;
  for (size_t i = 0; i < read.tokens.size(); ++i) {
    auto [begin, end] = read.ranges[i];
    std::string_view word = text.substr(begin, end - begin);
    words.push_back({read.tokens[i] == kNoSymbol ? unknownElement(word) : Element{read.tokens[i]},
                     word == ",", i > 0 && read.ranges[i - 1].end < begin});
  }
  return words;
}

// A comma may be a terminal. It is one where an element is due, as in { ,, ) }, and where blanks
// do the separating, as in { + , ; ) }.
std::vector<Element> AnswerParts::set(std::string_view text) const {
  if (trim(text).starts_with('{') && withoutBraces(text) == trim(text) && !terminalNamed("{"))
    throw UnreadableAnswer{"this set does not end with `}`", "write each set on one line"};
  std::vector<Word> words = wordsOf(withoutBraces(text));
  if (words.size() == 1 && words[0].element.value == Element::kUnknown &&
      isOneOf(lowerCase(words[0].element.text), kNamesOfNothing))
    return {};
  bool hasTightComma = false;
  bool hasNeighbours = false;
  for (size_t i = 1; i < words.size(); ++i) {
    hasTightComma |= words[i].isComma && (!words[i].followsABlank || words[i - 1].isComma);
    hasNeighbours |= !words[i].isComma && !words[i - 1].isComma;
  }
  bool blanksSeparate = !hasTightComma && (hasNeighbours || separatesByBlanks_);
  std::vector<Element> elements;
  bool isElementDue = true;
  for (const Word& word : words) {
    bool isLast = &word == &words.back();
    bool commaCounts = word.element.value != Element::kUnknown &&
                       (isElementDue || blanksSeparate || (isLast && word.followsABlank));
    isElementDue = word.isComma && !commaCounts;
    if (!isElementDue) elements.push_back(word.element);
  }
  return elements;
}

std::optional<Symbol> AnswerParts::terminalNamed(std::string_view text) const {
  std::vector<Word> words = wordsOf(trim(text) == "$$" ? "$" : text);
  if (words.size() != 1) return std::nullopt;
  Symbol symbol = words[0].element.value;
  return symbol >= 0 && grammar_.isTerminal(symbol) ? std::optional(symbol) : std::nullopt;
}

std::optional<Symbol> AnswerParts::nonterminalNamed(std::string_view text) const {
  Symbols symbols = readSymbols(grammar_, text, /*splitsWords=*/false).tokens;
  if (symbols.size() != 1 || grammar_.isTerminal(symbols[0])) return std::nullopt;
  return symbols[0];
}

Symbol AnswerParts::nonterminal(std::string_view text) const {
  if (std::optional<Symbol> symbol = nonterminalNamed(text)) return *symbol;
  throw UnreadableAnswer{backticked(trim(text)) + " is not a nonterminal of the grammar"};
}

// `A -> x y`, or just `x y`: a right side of `left`, or without a `left` of anything.
std::vector<int> AnswerParts::productionsSpelled(std::string_view text, Symbol left) const {
  for (std::string_view arrow : kArrows) {
    size_t at = text.find(arrow);
    std::optional<Symbol> owner =
        at == std::string_view::npos ? std::nullopt : nonterminalNamed(text.substr(0, at));
    if (!owner) continue;
    left = *owner;
    text.remove_prefix(at + arrow.size());
    break;
  }
  std::optional<Symbols> right = readForm(grammar_, text);
  std::vector<int> found;
  if (!right) return found;
  if (!right->empty() && right->back() == grammar_.endOfInput()) right->pop_back();
  for (int number : grammar_.productionNumbers()) {
    if ((left == kNoSymbol || grammar_.left(number) == left) && grammar_.right(number) == *right)
      found.push_back(number);
  }
  return found;
}

// Spelled out, by number, or both, as in `3: A -> x`.
std::optional<int> AnswerParts::production(std::string_view text, Symbol left) const {
  constexpr size_t kMostDigits = 6;
  if (trim(text).empty()) return std::nullopt;
  std::vector<int> spelled = productionsSpelled(text, left);
  if (spelled.size() == 1 || (left != kNoSymbol && !spelled.empty())) return spelled.front();
  text = trim(text);
  text.remove_prefix(std::min(text.size(), text.find_first_not_of("(#pPrR")));
  std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  if (digits.empty() || digits.size() > kMostDigits) return std::nullopt;
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(").: ", digits.size())));
  if (!text.empty()) {
    spelled = productionsSpelled(text, left);
    return spelled.size() == 1 ? std::optional(spelled.front()) : std::nullopt;
  }
  int number = std::stoi(std::string(digits));
  return number >= 1 && number <= grammar_.productionCount() ? std::optional(number) : std::nullopt;
}

std::vector<Element> AnswerParts::entry(Symbol row, std::string_view text) const {
  if (std::optional<int> whole = production(text, row)) return {{*whole}};
  text = trim(withoutBraces(text));
  if (isOneOf(lowerCase(text), kNamesOfNothing)) return {};
  for (std::string_view separators : {"", ",", "/", ";", "|", " "}) {
    std::vector<Element> elements;
    for (std::string_view part : split(text, separators))
      elements.push_back({production(part, row).value_or(Element::kUnknown)});
    if (!elements.empty() && std::ranges::count(elements, Element::kUnknown, &Element::value) == 0)
      return elements;
  }
  return {{Element::kUnknown, std::string(text)}};
}

Question AnswerParts::predictQuestion(std::string_view subject) const {
  if (std::optional<Symbol> symbol = nonterminalNamed(subject))
    return {Question::Kind::Predict, {*symbol}};
  if (std::optional<int> number = production(subject, kNoSymbol))
    return {Question::Kind::Predict, {}, *number};
  bool isShared = productionsSpelled(subject, kNoSymbol).size() > 1;
  throw UnreadableAnswer{
      backticked(trim(subject)) + (isShared ? " is the right side of several productions"
                                            : " is not a production of the grammar"),
      "name the production in full or by its number, as in FIRST+(A -> x y) or FIRST+(3)"};
}

Question AnswerParts::entryQuestion(std::string_view subject) const {
  size_t comma = std::min(subject.find(','), subject.find("]["));
  if (comma == std::string_view::npos)
    throw UnreadableAnswer{"an entry needs a row and a column", "write it as in M[E, id]"};
  Symbol row = nonterminal(subject.substr(0, comma));
  std::string_view column = subject.substr(comma + (subject[comma] == ',' ? 1 : 2));
  if (std::optional<Symbol> terminal = terminalNamed(column))
    return {Question::Kind::Entry, {row, *terminal}};
  throw UnreadableAnswer{backticked(trim(column)) + " is not a terminal of the grammar",
                         "the columns of an LL(1) table are the terminals and `$`"};
}

Question AnswerParts::question(Question::Kind kind, std::string_view subject) const {
  if (kind == Question::Kind::Predict) return predictQuestion(subject);
  if (kind == Question::Kind::Entry) return entryQuestion(subject);
  if (kind != Question::Kind::First) return {kind, {nonterminal(subject)}};
  if (std::optional<Symbols> symbols = readForm(grammar_, subject)) return {kind, *symbols};
  if (std::vector<int> spelled = productionsSpelled(subject, kNoSymbol); !spelled.empty())
    return {kind, grammar_.right(spelled.front())};
  throw UnreadableAnswer{backticked(trim(subject)) + " is not made of the grammar's symbols"};
}

std::vector<Element> AnswerParts::elements(const Question& question, std::string_view value) const {
  if (question.kind == Question::Kind::Entry) return entry(question.symbols.front(), value);
  if (question.kind != Question::Kind::Nullable) return set(value);
  std::string word = lowerCase(trim(value, " \t.,;"));
  if (isOneOf(word, kWordsForYes)) return {{Element::kEmptyString}};
  if (isOneOf(word, kWordsForNo)) return {};
  throw UnreadableAnswer{backticked(trim(value)) + " is neither yes nor no"};
}

}  // namespace spl::grammar
