#include "grader/collect/site_times.h"

#include <re2/re2.h>

#include <set>
#include <span>
#include <string>
#include <vector>

#include "grader/collect/name_keys.h"
#include "support/text.h"

namespace spl::grader {
namespace {

// Folded, in English, French, Spanish, Portuguese, Italian, German, Dutch, Danish, Norwegian,
// Swedish and Turkish.
constexpr std::array<std::string_view, 12> kMonths = {
    "january janvier enero janeiro gennaio januar januari janner ocak",
    "february fevrier febrero fevereiro febbraio februar februari subat",
    "march mars marzo marco marz mrz maart mrt marts mart",
    "april avril abril aprile nisan",
    "may mai mayo maio maggio mei maj mayıs",
    "june juin junio junho giugno juni haziran",
    "july juillet julio julho luglio juli temmuz",
    "august aout agosto augustus augusti agustos",
    "september septembre septiembre setiembre setembro settembre eylul",
    "october octobre octubre outubro ottobre oktober ekim",
    "november novembre noviembre novembro kasım",
    "december decembre diciembre dezembro dicembre dezember desember aralık"};

// An abbreviation counts if it stands for the same month in every language.
std::optional<int> monthCalled(std::string_view word) {
  std::set<int> months;
  for (size_t i = 0; i < kMonths.size() && word.size() >= 3; ++i) {
    for (std::string_view name : split(kMonths[i], " ")) {
      if (name.starts_with(word)) months.insert(static_cast<int>(i) + 1);
    }
  }
  return months.size() == 1 ? std::optional(*months.begin()) : std::nullopt;
}

struct TimeParts {
  std::vector<std::string> numbers;
  std::optional<int> month;    // if it is given by name
  std::optional<int> halfDay;  // 0 or 12, on a twelve-hour clock
};

bool addTimeWord(std::string_view word, TimeParts& parts) {
  if (isOneOf(word, {"am", "上午", "午前", "오전"})) {
    parts.halfDay = 0;
  } else if (isOneOf(word, {"pm", "下午", "午後", "오후"})) {
    parts.halfDay = 12;
  } else if (!isOneOf(word, {"a", "as", "at", "de", "del", "er", "h", "kl", "las", "om", "u", "uhr",
                             "um", "年", "月", "日", "년", "월", "일"})) {
    if (parts.month) return false;
    parts.month = monthCalled(word);
    return parts.month.has_value();
  }
  return true;
}

std::optional<TimeParts> timeParts(std::string_view written) {
  static const RE2 dottedHalfDay(R"(([^a-z][ap])\.? ?m\b)");
  static const RE2 token(R"((\d+|\pL+))");
  std::string text = folded(written);
  RE2::Replace(&text, dottedHalfDay, R"(\1m)");
  TimeParts parts;
  re2::StringPiece rest(text);
  for (std::string part; RE2::FindAndConsume(&rest, token, &part);) {
    if (!isNumber(part) && !addTimeWord(part, parts)) return std::nullopt;
    if (isNumber(part)) parts.numbers.push_back(part);
  }
  bool fits = std::ranges::all_of(parts.numbers, [](auto& number) { return number.size() <= 6; });
  return fits ? std::optional(parts) : std::nullopt;
}

// A file's name cannot hold a colon, so 9:26 is "926", or "9_26" or the like.
bool readClock(std::span<const std::string> numbers, std::optional<int> halfDay, SiteTime& time) {
  std::string digits;
  for (const std::string& number : numbers) {
    if (!digits.empty() && number.size() != 2) return false;
    digits += number;
  }
  if (digits.size() < 3 || digits.size() > 6) return false;
  if (digits.size() % 2 != 0) digits.insert(0, "0");
  for (size_t i = 0; 2 * i < digits.size(); ++i) time[3 + i] = std::stoi(digits.substr(2 * i, 2));
  if (halfDay && time[3] > 12) return *halfDay == 12 && time[3] < 24;
  if (halfDay) time[3] = time[3] % 12 + *halfDay;
  return time[3] < 24 && time[4] < 60;
}

}  // namespace

std::optional<SiteTime> readSiteTime(std::string_view text, DateOrder order) {
  std::optional<TimeParts> parts = timeParts(text);
  size_t inDate = parts && parts->month ? 2 : 3;
  if (!parts || parts->numbers.size() <= inDate) return std::nullopt;
  auto number = [&](size_t index) { return std::stoi(parts->numbers[index]); };
  bool isYearFirst = parts->numbers[0].size() == 4;
  SiteTime time = {number(isYearFirst ? 0 : inDate - 1)};
  size_t first = isYearFirst ? 1 : 0;
  time[1] = parts->month.value_or(number(first));
  time[2] = number(parts->month ? first : first + 1);
  if (!parts->month && !isYearFirst && order == DateOrder::DayFirst) std::swap(time[1], time[2]);
  bool isDate = time[0] >= 1990 && time[1] >= 1 && time[1] <= 12 && time[2] >= 1 && time[2] <= 31;
  if (!isDate || !readClock(std::span(parts->numbers).subspan(inDate), parts->halfDay, time)) {
    return std::nullopt;
  }
  return time;
}

}  // namespace spl::grader
