// For a name that must be one of a long list, where some suggestion is better than none.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace spl {

// The candidate that `typed` is a slip for, or else the one that shares most of its text, in any
// order and letter case. Empty if there are no candidates.
std::string nearestMatch(std::string_view typed, std::span<const std::string> candidates);

}  // namespace spl
