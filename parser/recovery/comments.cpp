// Comments, in the styles of the languages that students already know.
#include <array>

#include "parser/recovery/rules.h"

namespace spl::recovery {
namespace {

struct CommentStyle {
  std::string_view open;
  std::string_view close;  // empty: to the end of the line
  bool onlyBetweenStatements = false;
};

constexpr std::array kCommentStyles = {
    CommentStyle{"//"},
    CommentStyle{"/*", "*/"},
    CommentStyle{"(*", "*)"},
    CommentStyle{"#"},
    CommentStyle{"--"},
    CommentStyle{"<!--", "-->"},
    CommentStyle{R"(""")", R"(""")", true},
    CommentStyle{"'''", "'''", true},
    CommentStyle{"{", "}"},
    CommentStyle{"%", "", true},
    CommentStyle{"'", "", true},
    CommentStyle{"!", "", true},
};

// A closer further off than this is not looked for, which keeps recovery linear.
constexpr size_t kLongestComment = size_t{1} << 16;

// Where the comment ends, if `style` opens one at token `index`.
std::optional<uint32_t> commentEnd(const ErrorSite& site, int index, const CommentStyle& style) {
  std::string_view rest = site.rest(index);
  if (!rest.starts_with(style.open)) return std::nullopt;
  if (style.onlyBetweenStatements && !site.wantsStatement()) return std::nullopt;
  size_t close = style.close.empty()
                     ? std::string_view::npos
                     : rest.substr(0, kLongestComment).find(style.close, style.open.size());
  if (close != std::string_view::npos) {
    bool isBlock = style.open == "{" && rest.substr(0, close).find(';') != std::string_view::npos;
    if (isBlock) return std::nullopt;
    return site.begin(index) + close + style.close.size();
  }
  if (style.open == "{" || (style.open == "(*" && !site.wantsStatement())) return std::nullopt;
  return endOfLine(site.source(), site.begin(index));
}

// Inside a statement that ends on this line, `a // b` and `a--b` are operators typed twice.
bool isCodeAfterAll(const ErrorSite& site, const CommentStyle& style, SourceRange comment) {
  if (site.wantsStatement() || site.startsLine(0) || style.open == "/*" || style.open == "(*") {
    return false;
  }
  if (style.open == "{") return site.wantsFactor() || site.wants(TokenKind::LParen);
  return site.source().text(comment).find(';') != std::string_view::npos;
}

Diagnosis commentAt(SourceRange range) {
  return replacing(code::kComment, range, "", Confidence::Lossy,
                   "Simple_PL1 has no comments; remove this one");
}

// `REM text` as in BASIC, or `; text` as in assembly language.
Finding findWordyComment(const ErrorSite& site) {
  int index = site.wantsStatement() ? 0 : -1;
  if (index < 0 && !(site.wants(TokenKind::Assign) && isOneOfIgnoringCase(site.text(-1), {"rem"})))
    return {};
  if (index == 0 && !(site.is(0, TokenKind::Semicolon) && site.startsLine(0))) return {};
  int first = index + 1;
  while (site.is(first, TokenKind::Semicolon)) ++first;
  if (!site.is(first, TokenKind::Id) || site.startsLine(first) || site.startsStatement(first)) {
    return std::nullopt;
  }
  return commentAt({site.begin(index), endOfLine(site.source(), site.begin(index))});
}

}  // namespace

// The parser may have taken the opener's first character as an operator or a parenthesis.
Finding findComment(const ErrorSite& site) {
  for (int index = site.touchesNext(-1) ? -1 : 0; index <= 0; ++index) {
    for (const CommentStyle& style : kCommentStyles) {
      std::optional<uint32_t> end = commentEnd(site, index, style);
      if (!end) continue;
      SourceRange range = {site.begin(index), *end};
      if (!isCodeAfterAll(site, style, range)) return commentAt(range);
    }
  }
  return findWordyComment(site);
}

}  // namespace spl::recovery
