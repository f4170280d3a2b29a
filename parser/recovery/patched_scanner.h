// Scans a file as if some edits had been made, keeping every position that of the real file.
#pragma once

#include <span>
#include <vector>

#include "lexer/scanner.h"
#include "support/diagnostic.h"

namespace spl::recovery {

// A token from an edit has the edit's range, but an ID or NUMBER has an empty one: it has no text.
class PatchedScanner final : public TokenSource {
 public:
  // The edits are in order, start and end between tokens, and lie at or after `begin`. The file
  // seems to end at the first token that starts at or after `end`.
  PatchedScanner(const SourceFile& source, std::span<const Edit> edits, uint32_t begin,
                 uint32_t end = UINT32_MAX)
      : source_(source), scanner_(source, begin), edits_(edits), end_(end) {}

  Token next() override;

 private:
  void enter(const Edit& edit);

  const SourceFile& source_;
  Scanner scanner_;
  std::span<const Edit> edits_;
  uint32_t end_;
  std::vector<Token> inserted_;  // last first
};

// Adds `more` to `edits`, in order. False, with `edits` unchanged, if any would overlap.
bool mergeEdits(std::vector<Edit>& edits, std::span<const Edit> more);

}  // namespace spl::recovery
