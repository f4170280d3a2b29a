#include "support/nearest.h"

#include <algorithm>
#include <set>
#include <vector>

#include "support/spelling.h"
#include "support/text.h"

namespace spl {
namespace {

std::set<std::string> letterPairs(std::string_view text) {
  std::string padded = " " + lowerCase(text) + " ";
  std::ranges::replace_if(padded, [](char c) { return c == '-' || c == '_' || c == ','; }, ' ');
  std::set<std::string> pairs;
  for (size_t i = 0; i + 1 < padded.size(); ++i) pairs.insert(padded.substr(i, 2));
  return pairs;
}

}  // namespace

std::string nearestMatch(std::string_view typed, std::span<const std::string> candidates) {
  std::vector<std::string_view> views(candidates.begin(), candidates.end());
  if (auto slip = closestSpelling(typed, views)) return std::string(*slip);

  std::set<std::string> wanted = letterPairs(typed);
  auto nearest = std::ranges::max_element(candidates, {}, [&](const std::string& candidate) {
    std::set<std::string> own = letterPairs(candidate);
    auto shared =
        std::ranges::count_if(own, [&](const auto& pair) { return wanted.contains(pair); });
    return static_cast<double>(shared) / static_cast<double>(own.size() + wanted.size());
  });
  return nearest == candidates.end() ? "" : *nearest;
}

}  // namespace spl
