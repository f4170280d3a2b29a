#include "grader/files/c_tokens.h"

#include "support/text.h"

namespace spl::grader {
namespace {

class CLexer {
 public:
  explicit CLexer(std::string_view source) : rest_(source) {}

  CTokens run() {
    while (!rest_.empty()) {
      if (!skipSpaceOrComment()) scanToken();
    }
    return std::move(tokens_);
  }

 private:
  bool skipSpaceOrComment() {
    if (rest_.starts_with("\\\n")) {
      rest_.remove_prefix(2);
    } else if (rest_.starts_with("//")) {
      rest_.remove_prefix(lineCommentLength());
    } else if (rest_.starts_with("/*")) {
      rest_.remove_prefix(std::min(rest_.find("*/", 2), rest_.size() - 2) + 2);
    } else if (contains(kBlanks, rest_.substr(0, 1))) {
      inDirective_ = inDirective_ && rest_[0] != '\n';
      atLineStart_ = atLineStart_ || rest_[0] == '\n';
      rest_.remove_prefix(1);
    } else {
      return false;
    }
    return true;
  }

  size_t lineCommentLength() const {
    size_t end = rest_.find('\n');
    while (end != std::string_view::npos && rest_[end - 1] == '\\') end = rest_.find('\n', end + 1);
    return std::min(end, rest_.size());
  }

  void scanToken() {
    char first = rest_[0];
    inDirective_ = inDirective_ || first == '#';
    if (followsInclude() && (first == '"' || first == '<')) {
      size_t end = rest_.find_first_of(first == '"' ? "\"\n" : ">\n", 1);
      bool closed = end != std::string_view::npos && rest_[end] != '\n';
      return closed ? take(end + 1, CTokenKind::IncludedName) : take(1, CTokenKind::Punctuation);
    }
    if (first == '"' || first == '\'') return take(literalLength(), CTokenKind::Literal);
    if (isLetterOrDigit(first)) {
      size_t length = std::ranges::find_if_not(rest_, isLetterOrDigit) - rest_.begin();
      return take(length, isDigit(first) ? CTokenKind::Literal : CTokenKind::Word);
    }
    for (std::string_view space : {"\u00A0", "\u200B", "\uFEFF"}) {
      if (rest_.starts_with(space)) return take(space.size(), CTokenKind::OddSpace);
    }
    take(1, CTokenKind::Punctuation);
  }

  bool followsInclude() const {
    return inDirective_ && tokens_.size() >= 2 && tokens_.back().text == "include" &&
           tokens_[tokens_.size() - 2].text == "#";
  }

  // An apostrophe in skipped text opens nothing that outlasts its line.
  size_t literalLength() const {
    size_t end = 1;
    while (end < rest_.size() && rest_[end] != rest_[0] && rest_[end] != '\n') {
      end += rest_[end] == '\\' ? 2 : 1;
    }
    return end < rest_.size() && rest_[end] != '\n' ? end + 1 : std::min(end, rest_.size());
  }

  void take(size_t length, CTokenKind kind) {
    tokens_.push_back({rest_.substr(0, length), kind, inDirective_, atLineStart_});
    atLineStart_ = false;
    rest_.remove_prefix(length);
  }

  std::string_view rest_;
  bool inDirective_ = false;
  bool atLineStart_ = true;
  CTokens tokens_;
};

}  // namespace

CTokens tokenizeC(std::string_view source) { return CLexer(source).run(); }

size_t closingBracket(const CTokens& tokens, size_t open) {
  std::string_view closer = tokens[open].text == "(" ? ")" : "}";
  size_t depth = 0;
  for (size_t i = open; i < tokens.size(); ++i) {
    depth += tokens[i].text == tokens[open].text;
    if (tokens[i].text == closer && --depth == 0) return i;
  }
  return tokens.size();
}

std::vector<size_t> argumentEnds(const CTokens& tokens, size_t open) {
  std::vector<size_t> ends;
  if (textAt(tokens, open) != "(" || textAt(tokens, open + 1) == ")") return ends;
  size_t depth = 0;
  for (size_t i = open; i < tokens.size(); ++i) {
    depth += tokens[i].text == "(";
    if (depth == 1 && isOneOf(tokens[i].text, {",", ")"})) ends.push_back(i);
    if (tokens[i].text == ")" && --depth == 0) return ends;
  }
  return {};
}

size_t directiveEnd(const CTokens& tokens, size_t index) {
  ++index;
  while (index < tokens.size() && !tokens[index].startsLine) ++index;
  return index;
}

bool isMacroName(const CTokens& tokens, size_t index) {
  return index >= 2 && tokens[index - 2].text == "#" && tokens[index - 1].text == "define" &&
         !tokens[index].startsLine;
}

std::vector<FunctionHead> functionHeads(const CTokens& tokens) {
  std::vector<FunctionHead> heads;
  size_t first = 0;
  for (size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i].inDirective || tokens[i].text == ";") {
      first = i + 1;
    } else if (tokens[i].text == "{") {
      i = closingBracket(tokens, i);
      first = i + 1;
    } else if (tokens[i].kind == CTokenKind::Word && textAt(tokens, i + 1) == "(") {
      size_t close = closingBracket(tokens, i + 1);
      std::string_view next = textAt(tokens, close + 1);
      if (next == "{" || next == ";") heads.push_back({first, i, close, next == "{"});
      i = close;
    }
  }
  return heads;
}

bool isMainName(std::string_view name) { return isOneOf(name, {"main", "wmain", "_tmain"}); }

// Unlike functionHeads, this does not rely on balanced braces: a broken main is still the main.
bool definesMain(const CTokens& tokens) {
  for (size_t i = 0; i < tokens.size(); ++i) {
    if (!isMainName(tokens[i].text) || textAt(tokens, i + 1) != "(") continue;
    size_t close = closingBracket(tokens, i + 1);
    if (textAt(tokens, close + 1) != ";") return true;
    i = close;
  }
  return false;
}

}  // namespace spl::grader
