// "Did you mean ...?"
#pragma once

#include <optional>
#include <span>
#include <string_view>

namespace spl {

bool equalIgnoringCase(std::string_view left, std::string_view right);

// The candidate that `typed` is most likely a slip for: one that differs only in letter case, or
// else by few enough insertions, deletions, changes and swaps of neighbours. The first wins a tie.
std::optional<std::string_view> closestSpelling(std::string_view typed,
                                                std::span<const std::string_view> candidates);

}  // namespace spl
