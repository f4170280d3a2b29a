#include "grader/gradebook/numbers.h"

#include <re2/re2.h>

#include <charconv>
#include <string>

#include "support/text.h"

namespace spl::grader {
namespace {

std::optional<double> readWithMark(std::string_view text, DecimalMark mark) {
  static const RE2 withPoint(R"((\d*|[1-9]\d{0,2}(?:[,'’\pZ]\d{3})+)(?:\.(\d+))?)");
  static const RE2 withComma(R"((\d*|[1-9]\d{0,2}(?:[.'’\pZ]\d{3})+)(?:,(\d+))?)");
  std::string whole;
  std::string fraction;
  const RE2& pattern = mark == DecimalMark::Point ? withPoint : withComma;
  if (text.empty() || !RE2::FullMatch(text, pattern, &whole, &fraction)) return std::nullopt;
  std::erase_if(whole, [](char c) { return !isDigit(c); });
  std::string plain = "0" + whole + "." + fraction + "0";
  double value = 0;
  bool fits = std::from_chars(plain.data(), plain.data() + plain.size(), value).ec == std::errc();
  return fits && value < 1e9 ? std::optional(value) : std::nullopt;
}

}  // namespace

std::optional<double> readNumber(std::string_view text, DecimalMark mark) {
  std::optional<double> asPoint = readWithMark(trim(text), DecimalMark::Point);
  std::optional<double> asComma = readWithMark(trim(text), DecimalMark::Comma);
  if (!asPoint || !asComma || asPoint == asComma) return asPoint ? asPoint : asComma;
  if (mark == DecimalMark::Unknown) return std::nullopt;
  return mark == DecimalMark::Point ? asPoint : asComma;
}

DecimalMark markShownBy(std::string_view text) {
  bool fitsPoint = readWithMark(trim(text), DecimalMark::Point).has_value();
  bool fitsComma = readWithMark(trim(text), DecimalMark::Comma).has_value();
  if (fitsPoint == fitsComma) return DecimalMark::Unknown;
  return fitsPoint ? DecimalMark::Point : DecimalMark::Comma;
}

}  // namespace spl::grader
