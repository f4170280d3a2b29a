#include "grammar/reading/yacc.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <optional>
#include <set>

#include "grammar/core/limits.h"
#include "grammar/reading/doubts.h"
#include "grammar/reading/words.h"
#include "grammar/reading/yacc_scanner.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grammar {
namespace {

constexpr std::pair<std::string_view, Associativity> kPrecedenceDirectives[] = {
    {"%left", Associativity::Left},
    {"%right", Associativity::Right},
    {"%nonassoc", Associativity::Neither},
    {"%binary", Associativity::Neither},
    {"%precedence", Associativity::Unknown}};

// Without its quotes. '\n' stays two characters, as an input has to spell it.
std::string literalText(std::string_view literal) {
  std::string text;
  literal = literal.substr(1, literal.size() - 2);
  for (size_t i = 0; i < literal.size(); ++i) {
    if (literal[i] == '\\' && contains(U"\\'\"", literal[i + 1])) ++i;
    text += literal[i];
  }
  return printable(text);
}

class YaccReader {
 public:
  explicit YaccReader(std::string_view text) : tokens_(scanYacc(text)) {}

  Syntax run() {
    while (peek().kind != Kind::End) readNext();
    if (alternatives_.empty()) {
      refuse("no-rules", peek().range, "this Yacc file has no rules",
             "after `%%`, a rule looks like `sum : sum '+' term | term ;`");
    }
    if (!start_) start_ = firstLeft_;
    if (!nonterminals_.contains(start_->text))
      refuseAt(*start_, "is the start symbol, but has no rule");
    syntax_.dialect.start = start_->text;
    nameTerminals();
    for (const Alternative& alternative : alternatives_) addRule(alternative);
    syntax_.warnings = doubts_.take();
    return std::move(syntax_);
  }

 private:
  using Kind = YaccToken::Kind;
  struct Alternative {
    YaccToken left;  // Code, for the empty rule of an action in the middle of another
    std::vector<YaccToken> right;
    std::optional<YaccToken> precedence;
  };

  const YaccToken& peek(size_t ahead = 0) const {
    return tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
  }
  bool atLeftSide() const { return peek().kind == Kind::Name && peek(1).isMark(":"); }

  [[noreturn]] static void refuseAt(const YaccToken& token, std::string_view problem) {
    refuse("yacc-syntax", token.range, fmt::format("{} {}", backticked(token.text), problem));
  }

  void readNext() {
    if (atLeftSide()) {
      left_ = peek();
      if (!firstLeft_) firstLeft_ = left_;
      nonterminals_.insert(left_->text);
      at_ += 2;
      return readAlternative();
    }
    const YaccToken& token = tokens_[at_++];
    if (token.kind == Kind::Directive) return readDeclaration(token.text);
    if (token.isMark("|") && left_) return readAlternative();
    if (!token.isMark(";") && !token.isMark("%%"))
      refuseAt(token, "is not in a rule or a declaration");
  }

  // Directives that do not bear on the grammar are passed over, with what follows them.
  void readDeclaration(std::string_view directive) {
    auto level = std::ranges::find(kPrecedenceDirectives, directive,
                                   [](const auto& entry) { return entry.first; });
    if (level != std::end(kPrecedenceDirectives)) ++levels_;
    if (directive.ends_with("default-prec")) usesLastTerminal_ = directive == "%default-prec";
    for (; !atEndOfDeclaration(); ++at_) {
      if (!peek().isSymbol()) continue;
      if (directive == "%start" && !start_) start_ = peek();
      if (directive == "%token" || directive == "%term") declareToken();
      if (level == std::end(kPrecedenceDirectives)) continue;
      declared_.insert(peek().text);
      precedences_.emplace_back(peek().text, Precedence{levels_, level->second});
    }
  }

  bool atEndOfDeclaration() const {
    return peek().kind == Kind::End || peek().kind == Kind::Directive || peek().isMark(";") ||
           peek().isMark("%%") || atLeftSide();
  }

  // NAME [number] ["alias"]
  void declareToken() {
    std::string_view name = peek().text;
    declared_.insert(name);
    if (peek(1).kind == Kind::Number && tokens_[++at_].text == "0") ends_.insert(name);
    if (peek(1).kind != Kind::Literal || !peek(1).text.starts_with('"') || name.starts_with('"'))
      return;
    aliasOf_[name] = tokens_[++at_].text;
    tokenOf_[peek().text] = name;
  }

  void readAlternative() {
    Alternative alternative = {*left_};
    std::optional<YaccToken> action;
    for (; !atEndOfAlternative(); ++at_) {
      const YaccToken& token = peek();
      if (token.isSymbol() || token.kind == Kind::Code) {
        if (action) {
          alternatives_.push_back({*action});
          alternative.right.push_back(*std::exchange(action, std::nullopt));
        }
        token.isSymbol() ? alternative.right.push_back(token) : void(action = token);
      } else if (token.text == "%prec") {
        if (!peek(1).isSymbol()) refuseAt(token, "needs a terminal after it");
        alternative.precedence = tokens_[++at_];
      } else if (token.kind == Kind::Directive) {
        if (peek(1).kind == Kind::Number) ++at_;
      } else if (!atStartOfAction()) {
        refuseAt(token, "cannot be in a rule, unless it has quotes");
      }
    }
    alternatives_.push_back(std::move(alternative));
  }

  // An action may have a <type> before it, or the `=` of old Yaccs.
  bool atStartOfAction() const {
    return peek().kind == Kind::Tag || (peek().isMark("=") && peek(1).kind == Kind::Code);
  }

  bool atEndOfAlternative() const {
    bool isInRule =
        isOneOf(peek().text, {"%prec", "%empty", "%dprec", "%merge", "%expect", "%expect-rr"});
    return peek().isMark("|") || (atEndOfDeclaration() && !isInRule);
  }

  // A token and its alias are one terminal.
  std::string_view keyOf(std::string_view spelling) const {
    auto token = tokenOf_.find(spelling);
    return token == tokenOf_.end() ? spelling : token->second;
  }

  bool isTerminal(const YaccToken& token) const {
    return token.isSymbol() && !nonterminals_.contains(token.text);
  }

  // Like Bison, calls a token by its alias. But 'a', "a" and a are three terminals, so a literal
  // keeps its quotes where its text is taken.
  void nameTerminals() {
    for (auto [spelling, precedence] : precedences_) precedenceOf_[keyOf(spelling)] = precedence;
    std::set<std::string> taken;
    std::vector<std::string_view> keys;
    for (const Alternative& alternative : alternatives_) {
      if (declared_.contains(alternative.left.text))
        refuseAt(alternative.left, "is a token, so it cannot have a rule");
      for (const YaccToken& token : alternative.right) {
        if (!isTerminal(token) || !nameOf_.try_emplace(keyOf(token.text)).second) continue;
        keys.push_back(keyOf(token.text));
        taken.insert(printable(keys.back()));
        checkTerminal(token);
      }
    }
    for (std::string_view key : keys) {
      std::string_view literal = aliasOf_.contains(key) ? aliasOf_[key] : key;
      std::string text = contains(U"'\"", literal.front()) ? literalText(literal) : "";
      std::string& name = nameOf_[key] =
          !text.empty() && taken.insert(text).second ? text : printable(key);
      syntax_.declarations[name] = {literal != key ? printable(key) : "", precedenceOf_[key]};
    }
  }

  void checkTerminal(const YaccToken& token) {
    std::string_view key = keyOf(token.text);
    if (ends_.contains(key) || key == "YYEOF") {
      doubts_.add(
          "end-token", token.range,
          backticked(token.text) + " is the end of input to Bison, but an ordinary terminal here",
          "the tables differ from Bison's in that column");
    } else if (token.kind == Kind::Name && !declared_.contains(key) && key != "error" &&
               (!declared_.empty() || std::ranges::any_of(key, isSmallLetter))) {
      doubts_.add("missing-rule", token.range,
                  backticked(key) + " has no rule, so it is a terminal",
                  "add its rule, or declare it with %token");
    }
  }

  Term termOf(const YaccToken& token) {
    Term term = {Term::Kind::Name, std::string(token.text), token.range};
    if (token.kind == Kind::Code) {
      auto [number, isNew] = actions_.try_emplace(token.range.begin, actions_.size() + 1);
      term.text = fmt::format("$@{}", number->second);
    } else if (isTerminal(token)) {
      term.text = nameOf_.at(keyOf(token.text));
      if (term.text != keyOf(token.text) || token.kind == Kind::Literal)
        term.kind = Term::Kind::Quoted;
    }
    if (term.text.size() > limits::kSymbolLength.most)
      refuse("long-symbol", token.range, LimitExceeded(limits::kSymbolLength).what());
    return term;
  }

  // A production has the precedence of its last terminal, even if that has none.
  void addRule(const Alternative& alternative) {
    Rule rule = {{termOf(alternative.left)}, {{}}, {0}};
    for (const YaccToken& token : alternative.right) {
      rule.right[0].push_back(termOf(token));
      if (isTerminal(token) && usesLastTerminal_)
        rule.precedences[0] = precedenceOf_[keyOf(token.text)].level;
    }
    if (alternative.precedence) {
      rule.precedences[0] = precedenceOf_[keyOf(alternative.precedence->text)].level;
      if (rule.precedences[0] == 0) {
        doubts_.add("no-precedence", alternative.precedence->range,
                    backticked(alternative.precedence->text) + " has no precedence to give",
                    "declare it with %left, %right, %nonassoc or %precedence");
      }
    }
    syntax_.rules.push_back(std::move(rule));
  }

  std::vector<YaccToken> tokens_;
  size_t at_ = 0;
  std::optional<YaccToken> left_;
  std::optional<YaccToken> firstLeft_;
  std::optional<YaccToken> start_;
  std::vector<Alternative> alternatives_;
  std::set<std::string_view> nonterminals_;
  std::set<std::string_view> declared_;
  std::set<std::string_view> ends_;
  std::map<std::string_view, std::string_view> aliasOf_;
  std::map<std::string_view, std::string_view> tokenOf_;
  std::vector<std::pair<std::string_view, Precedence>> precedences_;  // An alias may come later.
  std::map<std::string_view, Precedence> precedenceOf_;
  int levels_ = 0;
  bool usesLastTerminal_ = true;
  std::map<std::string_view, std::string> nameOf_;
  std::map<uint32_t, size_t> actions_;
  Syntax syntax_;
  Doubts doubts_;
};

}  // namespace

bool looksLikeYacc(const SourceFile& source) {
  bool hasArrows = false;
  bool hasActions = false;
  for (std::string_view line : split(source.text(), "\r\n")) {
    std::vector<std::string_view> words = split(line.substr(0, limits::kSymbolLength.most), " \t");
    if (words.empty() || words[0].starts_with('#')) continue;
    bool isRule = containsAny(line.substr(0, line.find_first_of(":{'\"")), {"->", "→"}) ||
                  contains(line, "::=");
    hasArrows |= isRule;
    hasActions |= containsAny(line, {"$$ =", "$$=", " %prec "});
    if (words[0] == "%%" && (words.size() == 1 || words[1].starts_with('/') || contains(line, ":")))
      return !isRule;
    if (!isRule && isOneOf(words[0], {"%{", "%token", "%left", "%right", "%nonassoc", "%precedence",
                                      "%start"}))
      return true;
  }
  std::string name = lowerCase(source.name());
  bool isNamedSo = isOneOf(std::string_view(name).substr(std::min(name.rfind('.'), name.size())),
                           {".y", ".yy", ".ypp", ".yxx", ".yacc", ".bison"});
  return !hasArrows && (isNamedSo || (hasActions && contains(source.text(), ":")));
}

Syntax readYacc(std::string_view text) { return YaccReader(text).run(); }

}  // namespace spl::grammar
