// Numbers as sites and spreadsheets write them in any country.
#pragma once

#include <optional>
#include <string_view>

namespace spl::grader {

enum class DecimalMark { Unknown, Point, Comma };

// Reads 1,000.5, 1.000,5, 1 000,5 and 1'000.5. The mark settles only what is ambiguous, such as
// 1,500. Nothing if that stays so, or if the text is not just a number.
std::optional<double> readNumber(std::string_view text, DecimalMark mark);

// The one mark with which the text is a number, if there is just one.
DecimalMark markShownBy(std::string_view text);

}  // namespace spl::grader
