#include "grammar/reading/spacing.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <functional>
#include <set>

#include "grammar/core/limits.h"
#include "grammar/notation/characters.h"
#include "grammar/reading/words.h"
#include "support/unicode.h"

namespace spl::grammar {
namespace {

using Pieces = std::vector<std::string_view>;

// Operators that are one symbol wherever they stand, and those that are if they stand apart.
constexpr std::string_view kLongOperators[] = {"...", ":=", "==", "<=", ">=", "!=", "<>",
                                               "&&",  "++", "--", "<<", ">>", "->", "=>",
                                               "+=",  "-=", "..", "::", "$$"};
constexpr std::string_view kLoneOperators[] = {
    "**", "(*", "*)", "/*", "*/", "//",  "[[",  "]]",  "{{",
    "}}", "*=", "/=", "||", ";;", "===", "!==", "<<=", ">>="};

size_t lengthWhile(std::string_view text, size_t from, bool (*holds)(char32_t)) {
  while (from < text.size() && holds(firstCharacter(text.substr(from)).value))
    from += firstCharacter(text.substr(from)).length;
  return from;
}

size_t letterLength(std::string_view text) {
  size_t length = lengthWhile(text, firstCharacter(text).length,
                              [](char32_t next) { return next >= U'₀' && next <= U'₉'; });
  return lengthWhile(text, length, isPrime);
}

// The run of small letters at `at`, if it begins there and is a word such as id or then.
std::string_view usualWordAt(std::string_view word, size_t at) {
  if (at > 0 && isSmallLetter(word[at - 1])) return {};
  size_t end = lengthWhile(word, at, [](char32_t next) { return next >= 'a' && next <= 'z'; });
  std::string_view run = word.substr(at, end - at);
  return isUsualTerminal(run) || run == "epsilon" ? run : "";
}

// `lengthAt` gives that of the piece at an offset.
Pieces piecesOf(std::string_view word, const std::function<size_t(size_t)>& lengthAt) {
  Pieces pieces;
  for (size_t at = 0; at < word.size(); at += pieces.back().size()) {
    pieces.push_back(word.substr(at, lengthAt(at)));
    enforce(limits::kGrammarSize, pieces.size());
  }
  return pieces;
}

void replaceWords(std::vector<Token>& tokens, const std::function<Pieces(const Token&)>& cut) {
  std::vector<Token> result;
  for (const Token& token : tokens) {
    bool isWord = token.kind == Token::Kind::Name && !isBracketedName(token.text);
    if (!isWord) result.push_back(token);
    for (std::string_view piece : isWord ? cut(token) : Pieces())
      result.push_back({kindOfWord(piece), std::string(piece), token.range});
    enforce(limits::kGrammarSize, result.size() / 3);
  }
  tokens = std::move(result);
}

int bracketsLeftOpen(std::string_view symbol) {
  return isOneOf(symbol, {"(", "[", "{"}) ? 1 : isOneOf(symbol, {")", "]", "}"}) ? -1 : 0;
}

class WordCutter {
 public:
  WordCutter(std::vector<RuleTokens>& rules, Doubts& doubts)
      : rules_(rules), doubts_(doubts), names_(nonterminalsOf(rules)) {
    for (const RuleTokens& rule : rules) {
      for (std::span<const Token> tokens : alternativesOf(rule)) survey(rule, tokens);
    }
    for (const std::string& name : names_) longestName_ = std::max(longestName_, name.size());
    for (const std::string& word : words_) {
      for (std::string_view piece : atPunctuation(word)) runs_.emplace(piece);
    }
  }

  void run() {
    bool hasContext = hasContextOnTheLeft();
    if (hasContext)
      std::erase_if(names_, [](const std::string& name) { return !isLetterName(name); });
    namesAreLetters_ = std::ranges::all_of(names_, isLetterName);
    chooseSpacing(hasContext);
    for (RuleTokens& rule : rules_) {
      if (hasContext)
        replaceWords(rule.left, [&](const Token& token) { return cutAndTell(token); });
      findUnbalanced(rule);
      replaceWords(rule.right, [&](const Token& token) { return cutAndTell(token); });
    }
  }

 private:
  void survey(const RuleTokens& rule, std::span<const Token> tokens) {
    for (size_t i = 0; i < tokens.size(); ++i) {
      if (tokens[i].kind == Token::Kind::Quoted) symbols_.insert(tokens[i].text);
      if (tokens[i].kind == Token::Kind::Name && !isBracketedName(tokens[i].text))
        words_.insert(tokens[i].text);
      if (tokens[i].text != rule.left[0].text) usedByOthers_.insert(tokens[i].text);
      hasSpaces_ |= i > 0 && tokens[i - 1].range.end < tokens[i].range.begin;
      touchesNames_ |= i > 0 && tokens[i - 1].range.end == tokens[i].range.begin &&
                       (isBracketedName(tokens[i - 1].text) || isBracketedName(tokens[i].text));
    }
  }

  // The longest nonterminal at the front of `text` that `mayEnd` there.
  size_t nameLength(std::string_view text, const std::function<bool(size_t)>& mayEnd) const {
    for (size_t length = std::min(longestName_, text.size()); length > 0; --length) {
      if (names_.contains(text.substr(0, length)) && mayEnd(length)) return length;
    }
    return 0;
  }

  // With its primes, and with its hyphens if the file has spaces to set a minus apart.
  size_t wordLength(std::string_view text) const {
    size_t length = lengthWhile(text, 0, isNameCharacter);
    while (length > 0 && !isTight_ && !namesAreLetters_ && length < text.size() &&
           contains(U"-.", text[length]) &&
           lengthWhile(text, length + 1, isNameCharacter) > length + 1)
      length = lengthWhile(text, length + 1, isNameCharacter);
    return length == 0 ? 0 : lengthWhile(text, length, isPrime);
  }

  Pieces atPunctuation(std::string_view word) const {
    bool isPlain = !word.empty() && std::ranges::all_of(word, isLetterOrDigit);
    if (isPlain || isOneOf(word, kLoneOperators) || isCharacterRange(word)) return {word};
    return piecesOf(word, [&](size_t at) -> size_t {
      std::string_view rest = word.substr(at);
      size_t length = wordLength(rest);
      size_t name = nameLength(rest, [&](size_t end) {
        return end == length || (end > length && wordLength(rest.substr(end)) == 0);
      });
      if (name > 0 || length > 0) return std::max(name, length);
      for (std::string_view symbol : kLongOperators) {
        if (rest.starts_with(symbol)) return symbol.size();
      }
      return firstCharacter(rest).length;
    });
  }

  Pieces intoLetters(std::string_view run) const {
    return piecesOf(run, [&](size_t at) {
      std::string_view rest = run.substr(at);
      size_t name = nameLength(rest, [](size_t) { return true; });
      return std::max({name, usualWordAt(run, at).size(), letterLength(rest)});
    });
  }

  bool isSeveralLetters(std::string_view run) const {
    return !names_.contains(run) && !isPunctuation(run) && letterLength(run) < run.size() &&
           !contains(run, "_") && !isCharacterRange(run);
  }

  // As aSb and AB have, but not TRUE or Term, where only T has a rule.
  bool hasNonterminalAmongLetters(std::string_view run) const {
    if (!isSeveralLetters(run)) return false;
    Pieces letters = intoLetters(run);
    auto isName = [&](std::string_view letter) { return names_.contains(letter); };
    if (std::ranges::all_of(letters, isName)) return true;
    if (isUsualTerminal(run)) return false;
    auto isUsedOnlyHere = [&](std::string_view letter) {
      return isCapital(letter[0]) && isName(letter) && letter != rules_[0].left[0].text &&
             !usedByOthers_.contains(letter) && !runs_.contains(letter);
    };
    bool capitalsHaveRules = std::ranges::any_of(run, isCapital) && !isCapitalisedWord(run) &&
                             std::ranges::all_of(letters, [&](std::string_view letter) {
                               return !isCapital(letter[0]) || isName(letter);
                             });
    return capitalsHaveRules || (!isCapital(run[0]) && isCapital(run[1])) ||
           std::ranges::any_of(letters, isUsedOnlyHere);
  }

  // Stop, but not Sab.
  static bool isCapitalisedWord(std::string_view run) {
    return run.size() > 3 && isCapital(run[0]) && !isTextbookString(run.substr(1)) &&
           std::ranges::all_of(run.substr(1), isSmallLetter);
  }

  static bool isTextbookString(std::string_view run) {
    return !isUsualTerminal(run) && (run.find_first_not_of("abcdxyz") == std::string_view::npos ||
                                     run.find_first_not_of("01") == std::string_view::npos);
  }

  // As in `cB -> Bc`. Such a left side is short, and is not a word that the right sides use.
  bool hasContextOnTheLeft() const {
    constexpr size_t kLongestContext = 5;
    auto isContext = [&](const std::string& name) {
      if (isLetterName(name) || std::ranges::none_of(name, isCapital)) return false;
      auto hasRule = [&](char letter) { return names_.contains(std::string(1, letter)); };
      return (isSmallLetter(name[0]) && isCapital(name[1])) || std::ranges::all_of(name, hasRule) ||
             (!runs_.contains(name) && !isCapitalisedWord(name));
    };
    auto isShort = [&](const std::string& name) {
      return isLetterName(name) ||
             (name.size() <= kLongestContext && std::ranges::all_of(name, isAlphabetic));
    };
    return isLetterName(rules_[0].left[0].text) && std::ranges::all_of(names_, isShort) &&
           std::ranges::any_of(names_, isContext) &&
           std::ranges::any_of(runs_, [&](auto& run) { return hasNonterminalAmongLetters(run); });
  }

  void chooseSpacing(bool hasContext) {
    std::vector<std::string_view> longRuns;
    std::ranges::copy_if(runs_, std::back_inserter(longRuns),
                         [&](std::string_view run) { return isSeveralLetters(run); });
    areTextbookStrings_ = (namesAreLetters_ || std::ranges::all_of(names_, isBracketedName)) &&
                          !longRuns.empty() && std::ranges::all_of(longRuns, isTextbookString);
    bool hasGluedLetters = namesAreLetters_ && std::ranges::any_of(longRuns, [&](auto run) {
                             return hasNonterminalAmongLetters(run);
                           });
    isLetters_ =
        hasContext || (!hasSpaces_ && namesAreLetters_ && (hasGluedLetters || areTextbookStrings_));
    isTight_ = isLetters_ || (!hasSpaces_ && touchesNames_) ||
               (!hasSpaces_ && std::ranges::any_of(words_, [&](auto& word) {
                 return hasGluedNonterminal(atPunctuation(word));
               }));
    for (const std::string& word : words_) {
      Pieces pieces = cut(word);
      if (pieces.size() == 1 || hasGluedNonterminal(pieces))
        symbols_.insert(pieces.begin(), pieces.end());
    }
  }

  bool hasGluedNonterminal(const Pieces& pieces) const {
    return pieces.size() > 1 && std::ranges::any_of(pieces, [&](std::string_view piece) {
             return names_.contains(piece);
           });
  }

  bool areSymbolsElsewhere(const Pieces& pieces) const {
    return std::ranges::all_of(pieces,
                               [&](std::string_view piece) { return symbols_.contains(piece); });
  }

  bool readsAsLetters(std::string_view run) const {
    if (!namesAreLetters_ || !isSeveralLetters(run)) return false;
    if (hasNonterminalAmongLetters(run)) return true;
    if (isUsualTerminal(run) || isCapitalisedWord(run)) return false;
    return isLetters_ || (!isNumber(run) && areSymbolsElsewhere(intoLetters(run))) ||
           (isTextbookString(run) && areSymbolsElsewhere(intoLetters(run)));
  }

  // The symbols that a word has, if it is several.
  Pieces cut(std::string_view word) const {
    Pieces pieces;
    for (std::string_view run : atPunctuation(word)) {
      Pieces letters = readsAsLetters(run) ? intoLetters(run) : Pieces{run};
      pieces.insert(pieces.end(), letters.begin(), letters.end());
    }
    return pieces;
  }

  // Notes the words that hold a bracket which their alternative or rule needs, as in `read( ids )`.
  void findUnbalanced(const RuleTokens& rule) {
    std::vector<std::span<const Token>> parts = alternativesOf(rule);
    parts.emplace_back(rule.right);
    for (std::span<const Token> tokens : parts) {
      int asWords = 0;
      int asPieces = 0;
      std::vector<std::string> holders;
      for (const Token& token : tokens) {
        if (token.kind != Token::Kind::Name) continue;
        asWords += bracketsLeftOpen(token.text);
        for (std::string_view piece : atPunctuation(token.text)) {
          asPieces += bracketsLeftOpen(piece);
          if (bracketsLeftOpen(piece) != 0) holders.push_back(token.text);
        }
      }
      bool pairsAcrossWords = holders.size() > 1 && holders.front() != holders.back();
      if (asPieces == 0 && (asWords != 0 || pairsAcrossWords))
        bracketHolders_.insert(holders.begin(), holders.end());
    }
  }

  bool isGlued(std::string_view word, const Pieces& pieces) const {
    if (isTight_ || hasGluedNonterminal(pieces) || bracketHolders_.contains(word)) return true;
    if (atPunctuation(word).size() < pieces.size() || areSymbolsElsewhere(pieces)) return true;
    bool hasSeparator = std::ranges::any_of(pieces, [](std::string_view piece) {
      return isOneOf(piece, {",", ";", ":=", "=", "+", "*", "/"});
    });
    return !isPunctuation(word) &&
           (hasSeparator || (pieces[0] == "-" && isUsualTerminal(pieces[1])) ||
            contains(U"*?", word.back()) ||
            (word.find_first_of("([{") < word.find_last_of(")]}") &&
             word.find_last_of(")]}") < word.size()));
  }

  Pieces cutAndTell(const Token& token) {
    std::string_view word = token.text;
    Pieces pieces = cut(word);
    bool isRuleNumber = pieces.size() == 3 && pieces[0] == "(" && isNumber(pieces[1]) && hasSpaces_;
    if (pieces.size() == 1 || names_.contains(word) || isRuleNumber || !isGlued(word, pieces)) {
      if (areTextbookStrings_ && isSeveralLetters(word) && pieces.size() == 1)
        doubts_.add("letters", token, "is read as one terminal", kSpacesHelp);
      return {word};
    }
    tell(token, pieces);
    return pieces;
  }

  // Without spaces, E+T is plain. Letters are not, nor is what might be an operator of EBNF.
  void tell(const Token& token, const Pieces& pieces) {
    std::string problem = "is read as " + backticked(fmt::to_string(fmt::join(pieces, " ")));
    bool mayBeEbnf = token.text.find_first_of("{[?") != std::string::npos ||
                     contains(U"*+", token.text.back()) || containsAny(token.text, {")*", ")+"});
    if (atPunctuation(token.text).size() < pieces.size()) {
      if (isLetters_ && doubts_.has("letters")) return;
      doubts_.add(
          "letters", token, problem + (isLetters_ ? ", and other words likewise" : ""),
          "pass --letters or put spaces between symbols to say so; quote a terminal that is "
          "one word, or pass --literal");
    } else if (mayBeEbnf) {
      doubts_.add("glued-operator", token, problem + ", with no EBNF operator",
                  "pass --ebnf for operators; otherwise put spaces between symbols, and quote a "
                  "terminal that is one word");
    } else if (!isTight_) {
      doubts_.add("glued-symbols", token, problem,
                  "put spaces between symbols to say so, or quote it if it is one terminal");
    }
  }

  static constexpr const char* kSpacesHelp =
      "quote it to say so; if each letter is a symbol, pass --letters or put spaces between them";

  std::vector<RuleTokens>& rules_;
  Doubts& doubts_;
  NameSet names_;
  size_t longestName_ = 0;
  std::set<std::string> words_;  // on the right sides, as typed; their order counts
  NameSet runs_;                 // those cut at punctuation
  NameSet symbols_;              // what is certainly one symbol
  NameSet usedByOthers_;         // words on the right of another nonterminal's rule
  NameSet bracketHolders_;
  bool hasSpaces_ = false;     // between two symbols of some alternative
  bool touchesNames_ = false;  // Something stands directly against a <long name>.
  bool namesAreLetters_ = false;
  bool areTextbookStrings_ = false;  // every long word is like ab or 01
  bool isTight_ = false;             // the file is written as E+T is
  bool isLetters_ = false;           // or even as aSb is
};

}  // namespace

void cutIntoLetters(std::vector<RuleTokens>& rules, Doubts& doubts) {
  auto cut = [&](const Token& token) {
    std::string_view word = token.text;
    return piecesOf(word, [&](size_t at) {
      constexpr std::string_view kSpelledOut = "epsilon";
      if (word.substr(at).starts_with(kSpelledOut)) return kSpelledOut.size();
      if (std::string_view usual = usualWordAt(word, at); !usual.empty()) {
        doubts.add("letters", token.range,
                   fmt::format("{} is read as {} symbols, because of --letters", backticked(usual),
                               usual.size()),
                   "quote it if it is one terminal, or leave out --letters");
      }
      return letterLength(word.substr(at));
    });
  };
  for (RuleTokens& rule : rules) {
    replaceWords(rule.left, cut);
    replaceWords(rule.right, cut);
  }
}

void cutGluedWords(std::vector<RuleTokens>& rules, Doubts& doubts) {
  WordCutter(rules, doubts).run();
}

}  // namespace spl::grammar
