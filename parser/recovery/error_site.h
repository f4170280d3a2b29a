// The surroundings of a syntax error, as the rules that explain it see them.
#pragma once

#include <deque>
#include <span>
#include <vector>

#include "parser/syntax_error.h"
#include "support/diagnostic.h"

namespace spl::recovery {

// Tokens are numbered from the one that was found: 0 is that token, -1 the one before it. Before
// the statement's start and past the window there is only ScanEof.
class ErrorSite {
 public:
  static constexpr int kBehind = 4;
  static constexpr int kAhead = 64;
  static constexpr uint32_t kNoError = UINT32_MAX;

  // `repairs` are the edits that are already assumed in this statement.
  ErrorSite(const SourceFile& source, const SyntaxError& error, std::span<const Edit> repairs);

  const SourceFile& source() const { return source_; }
  const SyntaxError& error() const { return error_; }

  // What the parser wanted.
  bool wants(TokenKind kind) const { return error_.expected == kind; }
  bool wantsStatement() const { return error_.kind == SyntaxError::Kind::NotAStatement; }
  bool wantsFactor() const { return error_.kind == SyntaxError::Kind::NotAFactor; }
  bool wantsOperator() const;  // an expression is complete, and could go on

  // Where it was.
  TokenKind statementKind() const { return statementKind_; }
  std::span<const Token> openParens() const { return openParens_; }
  bool hasInnerParens() const { return parensOpened_ > 1; }
  bool isInList() const { return statementKind_ != TokenKind::Id && openParens_.size() == 1; }

  Token token(int index) const;
  TokenKind kind(int index) const { return token(index).kind; }
  bool is(int index, TokenKind wanted) const { return kind(index) == wanted; }
  SourceRange range(int index) const { return token(index).range; }
  uint32_t begin(int index) const { return range(index).begin; }
  uint32_t end(int index) const { return range(index).end; }
  std::string_view text(int index) const { return source_.text(range(index)); }
  std::string_view rest(int index) const { return source_.text().substr(begin(index)); }
  std::string describe(int index) const;  // for a message

  bool touchesNext(int index) const;
  bool startsLine(int index) const { return isFirstOnLine(source_, begin(index)); }
  bool isOperator(int index) const;
  bool isAssignment(int index) const;  // `:=`, or the `=` that people write for it
  bool startsOperand(int index) const;
  bool startsStatement(int index) const;

  // Parses again with `edits` made. Returns where the next error is, or kNoError if there is none
  // up to the end of the following statement.
  uint32_t reachWith(std::span<const Edit> edits) const;

  static bool isFirstOnLine(const SourceFile& source, uint32_t offset);

 private:
  void readUpToError(TokenSource& tokens);
  void readPastError(TokenSource& tokens);

  const SourceFile& source_;
  SyntaxError error_;
  std::span<const Edit> repairs_;
  TokenKind statementKind_ = TokenKind::ScanEof;
  std::vector<Token> openParens_;
  size_t parensOpened_ = 0;
  std::deque<Token> behind_;
  std::vector<Token> ahead_;
  uint32_t horizon_ = kNoError;
};

}  // namespace spl::recovery
