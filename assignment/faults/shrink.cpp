#include "assignment/faults/shrink.h"

#include <vector>

#include "assignment/judge/expectation.h"
#include "support/unicode.h"

namespace spl::assignment {
namespace {

// Up to this many pieces, every run and every pair is tried; above it, runs are halved.
constexpr size_t kFewPieces = 24;

// Pieces are given by their offsets in the text; the last offset is its end.
using Cuts = std::vector<size_t>;

Cuts tokenCuts(const std::string& text) {
  Cuts cuts = {0};
  for (const Lexeme& lexeme : lexemesOf(text)) {
    if (lexeme.offset > 0) cuts.push_back(lexeme.offset);
  }
  cuts.push_back(text.size());
  return cuts;
}

Cuts characterCuts(const std::string& text) {
  Cuts cuts = {0};
  while (cuts.back() < text.size()) {
    cuts.push_back(cuts.back() + firstCharacter(std::string_view(text).substr(cuts.back())).length);
  }
  return cuts;
}

class Shrinker {
 public:
  Shrinker(std::string input, const std::function<bool(const std::string&)>& stillFails)
      : text_(std::move(input)), stillFails_(stillFails) {
    if (text_.ends_with('\n')) {
      text_.pop_back();
    } else if (text_.empty() || !stillFails_(text_ + "\n")) {
      ending_.clear();
    }
  }

  std::string run() {
    if (stillFails_("")) return "";
    while (removeRuns(tokenCuts, kFewPieces) || removePair() || removeRuns(characterCuts, 1)) {
    }
    return text_ + ending_;
  }

 private:
  bool removeRuns(Cuts (*cutsOf)(const std::string&), size_t everyLengthUpTo) {
    bool removed = false;
    Cuts cuts = cutsOf(text_);
    for (size_t length = cuts.size() - 1; length > 0;) {
      // Going backwards leaves the earlier cuts where they are.
      size_t step = length <= everyLengthUpTo ? 1 : length;
      for (size_t end = cuts.size() - 1; end >= length && !text_.empty();) {
        bool gone = adopt(without(text_, cuts[end - length], cuts[end]));
        removed |= gone;
        end -= std::min(end, gone ? length : step);
      }
      cuts = cutsOf(text_);
      length = std::min(length <= everyLengthUpTo ? length - 1 : (length + 1) / 2, cuts.size() - 1);
    }
    return removed;
  }

  // Such as the two parentheses around an expression.
  bool removePair() {
    Cuts cuts = tokenCuts(text_);
    if (cuts.size() > kFewPieces) return false;
    for (size_t second = 2; second + 1 < cuts.size(); ++second) {
      std::string rest = without(text_, cuts[second], cuts[second + 1]);
      for (size_t first = 0; first + 1 < second; ++first) {
        if (adopt(without(rest, cuts[first], cuts[first + 1]))) return true;
      }
    }
    return false;
  }

  static std::string without(std::string text, size_t begin, size_t end) {
    return text.erase(begin, end - begin);
  }

  bool adopt(const std::string& smaller) {
    if (!stillFails_(smaller + ending_)) return false;
    text_ = smaller;
    return true;
  }

  std::string text_;
  std::string ending_ = "\n";
  const std::function<bool(const std::string&)>& stillFails_;
};

}  // namespace

std::string shrink(std::string input, const std::function<bool(const std::string&)>& stillFails) {
  return Shrinker(std::move(input), stillFails).run();
}

}  // namespace spl::assignment
