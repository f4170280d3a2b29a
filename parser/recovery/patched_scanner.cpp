#include "parser/recovery/patched_scanner.h"

#include <algorithm>

namespace spl::recovery {

Token PatchedScanner::next() {
  while (inserted_.empty()) {
    Token token = scanner_.next();
    if (edits_.empty() || token.range.begin < edits_.front().range.begin) {
      return token.range.begin < end_ ? token : Token{TokenKind::ScanEof, {end_, end_}};
    }
    enter(edits_.front());
    edits_ = edits_.subspan(1);
  }
  Token token = inserted_.back();
  inserted_.pop_back();
  return token;
}

void PatchedScanner::enter(const Edit& edit) {
  SourceFile replacement("", edit.replacement);
  Scanner scanner(replacement);
  for (Token token = scanner.next(); token.kind != TokenKind::ScanEof; token = scanner.next()) {
    bool hasLexeme = token.kind == TokenKind::Id || token.kind == TokenKind::Number;
    inserted_.push_back(
        {token.kind, {edit.range.begin, hasLexeme ? edit.range.begin : edit.range.end}});
  }
  std::ranges::reverse(inserted_);
  scanner_ = Scanner(source_, edit.range.end);
}

bool mergeEdits(std::vector<Edit>& edits, std::span<const Edit> more) {
  std::vector<Edit> merged;
  auto start = [](const Edit& edit) { return std::pair(edit.range.begin, edit.range.end); };
  std::ranges::merge(edits, more, std::back_inserter(merged), {}, start, start);
  auto overlap = [](const Edit& a, const Edit& b) { return a.range.end > b.range.begin; };
  if (std::ranges::adjacent_find(merged, overlap) != merged.end()) return false;
  edits = std::move(merged);
  return true;
}

}  // namespace spl::recovery
