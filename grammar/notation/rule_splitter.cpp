#include "grammar/notation/rule_splitter.h"

#include <optional>

#include "grammar/core/limits.h"
#include "grammar/notation/characters.h"
#include "support/unicode.h"

namespace spl::grammar {
namespace {

constexpr std::string_view kMistakenArrows[] = {"=", "=>", ":=", "::", "⇒",
                                                ">", "-",  "<-", "←",  "?"};

std::string_view withoutLeadingBlanks(std::string_view text) {
  while (!text.empty()) {
    Character character = firstCharacter(text);
    if (!character.valid || !(isBlank(character.value) || isInvisible(character.value))) break;
    text.remove_prefix(character.length);
  }
  return text;
}

// The length of the "1.", "(1)", "1" or bullet that a slide puts before a rule, or 0.
size_t labelLength(std::string_view line) {
  constexpr std::string_view kBullet = "•";
  size_t end = kBullet.size();
  if (!line.starts_with(kBullet)) {
    size_t digits = line.starts_with('(') ? 1 : 0;
    end = line.find_first_not_of("0123456789", digits);
    if (end == digits || end == std::string_view::npos) return 0;
    if (line[end] == '.' || line[end] == ')') return end + 1;
  }
  return withoutLeadingBlanks(line.substr(end)).size() < line.size() - end ? end : 0;
}

bool startsWithArrow(std::string_view text) {
  return text.starts_with(':') ||
         std::ranges::any_of(kArrows, [&](auto arrow) { return text.starts_with(arrow); });
}

class RuleSplitter {
 public:
  RuleSplitter(std::string_view text, Dialect dialect) : text_(text), dialect_(dialect) {}

  std::vector<RuleTokens> run() {
    for (size_t begin = 0; begin < text_.size();) {
      size_t end = std::min(text_.find_first_of("\r\n", begin), text_.size());
      readLine(text_.substr(begin, end - begin));
      begin = end + 1;
    }
    if (loneName_) refuseWithoutArrow({*loneName_});
    if (rules_.empty()) {
      refuse("no-rules", {0, 0}, "the grammar has no rules", "a rule looks like `A -> x y | z`");
    }
    return std::move(rules_);
  }

 private:
  using Kind = Token::Kind;

  void readLine(std::string_view line) {
    std::string_view content = withoutLeadingBlanks(line);
    if (content.empty() || content.starts_with('#')) return;
    size_t indent = line.size() - content.size();
    content = withoutLabel(content);
    auto begin = static_cast<uint32_t>(content.data() - text_.data());
    std::vector<Token> tokens =
        tokenizeLine(text_, {begin, begin + static_cast<uint32_t>(content.size())}, dialect_);
    enforce(limits::kGrammarSize, (tokenCount_ += tokens.size()) / 3);
    if (!tokens.empty()) place(std::move(tokens), indent);
  }

  // The first line decides whether rules are numbered, since `1 A -> A 1` is a rule too.
  std::string_view withoutLabel(std::string_view line) {
    size_t length = labelLength(line);
    std::string_view rest = withoutLeadingBlanks(line.substr(length));
    if (!isNumbered_) isNumbered_ = length > 0 && !startsWithArrow(rest);
    return *isNumbered_ ? rest : line;
  }

  void place(std::vector<Token> tokens, size_t indent) {
    if (loneName_) {
      if (tokens.front().kind != Kind::Arrow) refuseWithoutArrow({*loneName_});
      tokens.insert(tokens.begin(), *std::exchange(loneName_, std::nullopt));
    }
    auto arrow = std::ranges::find(tokens, Kind::Arrow, &Token::kind);
    if (arrow == tokens.begin()) tokens.front().kind = Kind::Bar;  // The left side is implied.
    if (tokens.front().kind == Kind::Bar) return continueRule(tokens);
    if (arrow != tokens.end()) {
      if (arrow - tokens.begin() > 1) refuseMistakenArrow(tokens);
      rules_.push_back({{tokens.begin(), arrow}, *arrow, {arrow + 1, tokens.end()}});
      ruleIndent_ = indent;
      openBrackets_ = bracketBalance(rules_.back().right);
    } else if (endsYaccRule(tokens)) {
      rules_.back().endsAsInYacc = true;
    } else {
      placeWithoutArrow(tokens, indent);
    }
  }

  bool endsYaccRule(const std::vector<Token>& tokens) const {
    return tokens.size() == 1 && tokens[0].is(Kind::Name, ";") && !rules_.empty() &&
           rules_.back().arrow.text == ":";
  }

  void placeWithoutArrow(const std::vector<Token>& tokens, size_t indent) {
    if (isUnfinished(indent)) return continueRule(tokens);
    if (tokens.size() > 1) refuseWithoutArrow(tokens);
    loneName_ = tokens.front();  // Yacc's style has the colon on the next line.
  }

  bool isUnfinished(size_t indent) const {
    if (rules_.empty()) return false;
    if (openBrackets_ > 0) return true;
    const std::vector<Token>& right = rules_.back().right;
    bool awaitsMore = dialect_.ebnf || right.empty() || right.back().kind == Kind::Bar;
    return awaitsMore && indent > ruleIndent_;
  }

  void continueRule(const std::vector<Token>& tokens) {
    if (rules_.empty()) {
      refuse("no-left-side", tokens.front().range, "there is no rule for this line to continue",
             "begin with a left side, as in `A -> x y | z`");
    }
    rules_.back().right.insert(rules_.back().right.end(), tokens.begin(), tokens.end());
    openBrackets_ += bracketBalance(tokens);
  }

  static int bracketBalance(const std::vector<Token>& tokens) {
    int balance = 0;
    for (const Token& token : tokens) {
      if (token.kind != Kind::Operator) continue;
      if (contains(U"([{", token.text[0])) ++balance;
      if (contains(U")]}", token.text[0])) --balance;
    }
    return balance;
  }

  static void refuseMistakenArrow(const std::vector<Token>& tokens) {
    if (tokens.size() < 2 || !isOneOf(tokens[1].text, kMistakenArrows)) return;
    if (tokens[1].kind == Kind::Quoted || tokens[1].text == "-" || tokens[1].text == ">") {
      if (std::ranges::count(tokens, Kind::Arrow, &Token::kind) > 0) return;
    }
    refuse("wrong-arrow", tokens[1].range, backticked(tokens[1].text) + " is not an arrow",
           "write `->`, `→`, `::=` or `:` after the left side");
  }

  [[noreturn]] static void refuseWithoutArrow(const std::vector<Token>& tokens) {
    refuseMistakenArrow(tokens);
    refuse("missing-arrow", {tokens.front().range.begin, tokens.back().range.end},
           "this line has no arrow",
           "a rule looks like `A -> x y | z`; a line that continues one starts with `|`, and a "
           "comment with `#`");
  }

  std::string_view text_;
  Dialect dialect_;
  std::vector<RuleTokens> rules_;
  std::optional<Token> loneName_;
  std::optional<bool> isNumbered_;
  size_t ruleIndent_ = 0;
  size_t tokenCount_ = 0;
  int openBrackets_ = 0;
};

}  // namespace

std::vector<RuleTokens> splitRules(std::string_view text, Dialect dialect) {
  return RuleSplitter(text, dialect).run();
}

}  // namespace spl::grammar
