#include "grammar/reading/yacc_scanner.h"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/core/limits.h"
#include "grammar/notation/characters.h"
#include "grammar/notation/syntax.h"
#include "support/unicode.h"

namespace spl::grammar {
namespace {

class YaccScanner {
 public:
  explicit YaccScanner(std::string_view text) : text_(text) {}

  std::vector<YaccToken> run() {
    while (at_ < text_.size() && !hasPassedTheRules()) {
      begin_ = at_;
      if (!skipFiller()) readToken();
      enforce(limits::kGrammarSize, tokens_.size() / 10);
    }
    begin_ = at_;
    add(Kind::End);
    return std::move(tokens_);
  }

 private:
  using Kind = YaccToken::Kind;

  std::string_view rest() const { return text_.substr(at_); }
  SourceRange range() const { return {static_cast<uint32_t>(begin_), static_cast<uint32_t>(at_)}; }
  void add(Kind kind) { tokens_.push_back({kind, text_.substr(begin_, at_ - begin_), range()}); }

  // A pasted piece may have lost the first %%, but not a rule's colon.
  bool hasPassedTheRules() const { return hasRules_ && tokens_.back().isMark("%%"); }

  bool skipFiller() {
    Character character = firstCharacter(rest());
    if (character.valid && (isBlank(character.value) || isInvisible(character.value))) {
      at_ += character.length;
    } else if (rest().starts_with("%{")) {
      skipCode("%{", "%}");
    } else if (rest().starts_with('[')) {
      skipPast("]", "[");
    } else if (rest().starts_with("_(")) {  // An alias to translate: _("number")
      at_ += 2;
      isTranslating_ = true;
    } else if (isTranslating_ && rest().starts_with(')')) {
      ++at_;
      isTranslating_ = false;
    } else if (rest().starts_with("#line")) {
      at_ = std::min(text_.find('\n', at_), text_.size());
    } else {
      skipComment();
    }
    return at_ > begin_;
  }

  bool skipComment() {
    size_t before = at_;
    if (rest().starts_with("//")) {
      at_ = std::min(text_.find_first_of("\r\n", at_), text_.size());
    } else if (rest().starts_with("/*")) {
      skipPast("*/", "/*");
    }
    return at_ > before;
  }

  void skipPast(std::string_view closer, std::string_view opener) {
    size_t end = text_.find(closer, at_ + opener.size());
    if (end == std::string_view::npos) refuseUnclosed(at_, opener);
    at_ = end + closer.size();
  }

  // False, and no move, if the quote is not closed on its line.
  bool skipLiteral() {
    char quote = text_[at_];
    if (quote != '"' && quote != '\'') return false;
    for (size_t end = at_ + 1; end < text_.size() && text_[end] != '\n'; ++end) {
      if (text_[end] == quote) {
        at_ = end + 1;
        return true;
      }
      if (text_[end] == '\\') ++end;
    }
    return false;
  }

  // Braces in the code's strings and comments do not count.
  void skipCode(std::string_view opener, std::string_view closer) {
    size_t start = at_;
    at_ += opener.size();
    for (size_t depth = 1; depth > 0;) {
      if (at_ >= text_.size()) refuseUnclosed(start, opener);
      if (skipComment() || skipLiteral()) continue;
      if (rest().starts_with(opener)) ++depth;
      if (rest().starts_with(closer)) --depth;
      at_ += depth == 0 ? closer.size() : 1;
    }
  }

  // As <std::vector<int>>, where -> closes nothing.
  void skipTag() {
    size_t depth = 0;
    do {
      if (at_ == text_.size()) refuseUnclosed(begin_, "<");
      if (text_[at_] == '<') ++depth;
      if (text_[at_] == '>' && text_[at_ - 1] != '-') --depth;
      ++at_;
    } while (depth > 0);
  }

  void skipName() {
    while (at_ < text_.size() && (isLetterOrDigit(text_[at_]) || contains(U".-", text_[at_])))
      ++at_;
  }

  void readToken() {
    char first = text_[at_];
    if (rest().starts_with("%?{")) at_ += 2;  // A predicate stands where an action may.
    if (text_[at_] == '{') {
      skipCode("{", "}");
      add(Kind::Code);
    } else if (first == '<') {
      skipTag();
      add(Kind::Tag);
    } else if (first == '"' || first == '\'') {
      if (!skipLiteral()) refuseUnclosed(at_, rest().substr(0, 1));
      add(Kind::Literal);
    } else if (rest().starts_with("%%") || contains(U":|;=,", first)) {
      at_ += first == '%' ? 2 : 1;
      hasRules_ |= first == ':';
      add(Kind::Mark);
    } else if (first == '%' || first == '.' || isLetterOrDigit(first)) {
      ++at_;
      skipName();
      add(first == '%' ? Kind::Directive : isDigit(first) ? Kind::Number : Kind::Name);
    } else {
      at_ += firstCharacter(rest()).length;
      refuse("yacc-syntax", range(),
             backticked(text_.substr(begin_, at_ - begin_)) + " has no meaning in a Yacc file",
             "a rule looks like `sum : sum '+' term | term ;`, with quotes around punctuation");
    }
  }

  [[noreturn]] static void refuseUnclosed(size_t at, std::string_view opener) {
    auto begin = static_cast<uint32_t>(at);
    refuse("yacc-syntax", {begin, begin + static_cast<uint32_t>(opener.size())},
           fmt::format("this `{}` is not closed", opener));
  }

  std::string_view text_;
  size_t at_ = 0;
  size_t begin_ = 0;
  bool hasRules_ = false;
  bool isTranslating_ = false;
  std::vector<YaccToken> tokens_;
};

}  // namespace

std::vector<YaccToken> scanYacc(std::string_view text) { return YaccScanner(text).run(); }

}  // namespace spl::grammar
