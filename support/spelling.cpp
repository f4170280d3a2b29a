#include "support/spelling.h"

#include <algorithm>

namespace spl {
namespace {

bool sameLetter(char left, char right) {
  auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; };
  return lower(left) == lower(right);
}

// Tries each slip at the first difference, so the time is linear in the length for a small budget.
bool withinSlips(std::string_view left, std::string_view right, size_t slips) {
  size_t common = std::ranges::mismatch(left, right, sameLetter).in1 - left.begin();
  left.remove_prefix(common);
  right.remove_prefix(common);
  if (left.empty() || right.empty()) return left.size() + right.size() <= slips;
  if (slips == 0) return false;
  bool swapped = left.size() > 1 && right.size() > 1 && sameLetter(left[0], right[1]) &&
                 sameLetter(left[1], right[0]);
  return withinSlips(left.substr(1), right.substr(1), slips - 1) ||
         withinSlips(left.substr(1), right, slips - 1) ||
         withinSlips(left, right.substr(1), slips - 1) ||
         (swapped && withinSlips(left.substr(2), right.substr(2), slips - 1));
}

}  // namespace

bool equalIgnoringCase(std::string_view left, std::string_view right) {
  return std::ranges::equal(left, right, sameLetter);
}

std::optional<std::string_view> closestSpelling(std::string_view typed,
                                                std::span<const std::string_view> candidates) {
  size_t allowed = std::min<size_t>(typed.size() / 3, 2);
  for (size_t slips = 0; slips <= allowed; ++slips) {
    for (std::string_view candidate : candidates) {
      if (withinSlips(typed, candidate, slips)) return candidate;
    }
  }
  return std::nullopt;
}

}  // namespace spl
