// Reads the time of an attempt, which Brightspace writes in the instructor's language.
#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace spl::grader {

// How a date such as 01-10-2024 is to be read.
enum class DateOrder { DayFirst, MonthFirst };

// From the year down to the second, so that times compare as arrays.
using SiteTime = std::array<int, 6>;

// Nothing unless every word and number is understood.
std::optional<SiteTime> readSiteTime(std::string_view text, DateOrder order);

}  // namespace spl::grader
