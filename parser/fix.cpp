#include "parser/fix.h"

#include <algorithm>

#include "parser/recovery/recovering_parser.h"

namespace spl {
namespace {

// These keep the time linear for any file. A round mends every statement, so few are ever needed.
constexpr int kMaxRounds = 50;
constexpr size_t kMaxUnfixableInARow = 1000;

std::vector<Fix> findCertainFixes(const SourceFile& source) {
  std::vector<Fix> fixes;
  recovery::RecoveringParser parser(source, nullptr);
  for (size_t unfixable = 0; unfixable < kMaxUnfixableInARow; ++unfixable) {
    std::optional<Diagnostic> error = parser.nextError();
    if (!error) break;
    if (!error->fix || !error->fix->certain) continue;
    fixes.push_back(std::move(*error->fix));
    unfixable = 0;
  }
  return fixes;
}

// A fix that reaches into an earlier one waits for the next round.
size_t collectEdits(const std::vector<Fix>& fixes, std::vector<Edit>& edits) {
  size_t count = 0;
  for (const Fix& fix : fixes) {
    if (!edits.empty() && fix.edits.front().range.begin < edits.back().range.end) continue;
    edits.insert(edits.end(), fix.edits.begin(), fix.edits.end());
    ++count;
  }
  return count;
}

}  // namespace

std::string applyEdits(std::string_view text, std::span<const Edit> edits) {
  std::string result;
  uint32_t done = 0;
  for (const Edit& edit : edits) {
    result += text.substr(done, edit.range.begin - done);
    result += edit.replacement;
    done = edit.range.end;
  }
  return result += text.substr(done);
}

FixedFile applyCertainFixes(const SourceFile& source) {
  SourceFile current = source;
  size_t fixCount = 0;
  for (int round = 0; round < kMaxRounds; ++round) {
    std::vector<Edit> edits;
    fixCount += collectEdits(findCertainFixes(current), edits);
    if (edits.empty()) break;
    current = SourceFile(source.name(), encode(applyEdits(current.text(), edits), source.format()));
  }
  return {encode(current.text(), current.format()), fixCount};
}

}  // namespace spl
