#include "parser/recovery/error_site.h"

#include "lexer/characters.h"
#include "parser/parser.h"
#include "parser/recovery/patched_scanner.h"

namespace spl::recovery {

using enum TokenKind;

ErrorSite::ErrorSite(const SourceFile& source, const SyntaxError& error,
                     std::span<const Edit> repairs)
    : source_(source), error_(error), repairs_(repairs) {
  PatchedScanner tokens(source, repairs, error.statementOffset);
  readUpToError(tokens);
  readPastError(tokens);
}

void ErrorSite::readUpToError(TokenSource& tokens) {
  Token token = tokens.next();
  statementKind_ = token.kind;
  auto isFound = [&] {
    return token.kind == error_.found.kind && token.range == error_.found.range;
  };
  for (; !isFound() && token.kind != ScanEof; token = tokens.next()) {
    parensOpened_ += token.kind == LParen;
    if (token.kind == LParen) openParens_.push_back(token);
    if (token.kind == RParen && !openParens_.empty()) openParens_.pop_back();
    behind_.push_front(token);
    if (behind_.size() > kBehind) behind_.pop_back();
  }
}

void ErrorSite::readPastError(TokenSource& tokens) {
  int semicolons = 0;
  ahead_.push_back(error_.found);
  while (ahead_.back().kind != ScanEof && ahead_.size() < kAhead && semicolons < 2) {
    ahead_.push_back(tokens.next());
    semicolons += ahead_.back().kind == Semicolon;
  }
  if (ahead_.back().kind != ScanEof) horizon_ = ahead_.back().range.end;
}

bool ErrorSite::wantsOperator() const {
  if (statementKind_ == Read) return false;
  return wants(RParen) || (wants(Semicolon) && statementKind_ == Id);
}

Token ErrorSite::token(int index) const {
  if (index < 0) {
    size_t back = -index - 1;
    uint32_t start = error_.statementOffset;
    return back < behind_.size() ? behind_[back] : Token{ScanEof, {start, start}};
  }
  uint32_t stop = ahead_.back().range.end;
  return static_cast<size_t>(index) < ahead_.size() ? ahead_[index] : Token{ScanEof, {stop, stop}};
}

std::string ErrorSite::describe(int index) const {
  if (is(index, ScanEof)) return "the end of the file";
  if (!tokenSpelling(kind(index)).empty()) return backticked(tokenSpelling(kind(index)));
  return text(index).empty() ? "the operand" : backticked(text(index));
}

bool ErrorSite::touchesNext(int index) const {
  return !is(index, ScanEof) && !is(index + 1, ScanEof) && end(index) == begin(index + 1);
}

bool ErrorSite::isOperator(int index) const {
  return is(index, Plus) || is(index, Minus) || is(index, Times) || is(index, Div);
}

bool ErrorSite::isAssignment(int index) const { return is(index, Assign) || text(index) == "="; }

bool ErrorSite::startsOperand(int index) const {
  return is(index, Id) || is(index, Number) || is(index, LParen);
}

bool ErrorSite::startsStatement(int index) const {
  if (is(index, Read) || is(index, Write)) return is(index + 1, LParen) || startsLine(index);
  return is(index, Id) && isAssignment(index + 1);
}

uint32_t ErrorSite::reachWith(std::span<const Edit> edits) const {
  std::vector<Edit> all(repairs_.begin(), repairs_.end());
  if (!mergeEdits(all, edits)) return 0;
  PatchedScanner tokens(source_, all, error_.statementOffset, horizon_);
  std::optional<SyntaxError> next = parse(tokens, nullptr);
  if (!next || next->found.range.begin >= horizon_) return kNoError;
  SourceRange found = next->found.range;
  bool isInserted = found.begin == found.end && next->found.kind != ScanEof;
  return isInserted || found.begin < edits.back().range.end ? 0 : found.begin;
}

bool ErrorSite::isFirstOnLine(const SourceFile& source, uint32_t offset) {
  std::string_view text = source.text();
  for (; offset > 0 && kWhiteSpace.contains(text[offset - 1]); --offset) {
    if (text[offset - 1] == '\n' || text[offset - 1] == '\r') return true;
  }
  return offset == 0;
}

}  // namespace spl::recovery
