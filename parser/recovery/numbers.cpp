// Numbers as other languages, or people, write them.
#include <fmt/format.h>

#include <array>
#include <charconv>

#include "parser/recovery/rules.h"
#include "support/text.h"

namespace spl::recovery {

using enum TokenKind;

namespace {

struct Radix {
  std::string_view prefix;
  std::string_view suffix;
  int base;
  std::string_view name;
};

constexpr std::array kRadixes = {
    Radix{"0x", "", 16, "hexadecimal"},
    Radix{"0b", "", 2, "binary"},
    Radix{"0o", "", 8, "octal"},
    Radix{"0", "h", 16, "hexadecimal"},
};

// What is wrong with a number, and its plain digits if it has any.
struct Respelling {
  std::string problem;
  std::string digits;
};

std::optional<Respelling> fromRadix(std::string_view word) {
  for (const Radix& radix : kRadixes) {
    size_t marks = radix.prefix.size() + radix.suffix.size();
    if (word.size() <= marks || !word.starts_with(radix.prefix) || !word.ends_with(radix.suffix)) {
      continue;
    }
    std::string digits = replaceAll(word.substr(radix.prefix.size(), word.size() - marks), "_", "");
    int64_t value = 0;
    const char* end = digits.data() + digits.size();
    auto [stop, error] = std::from_chars(digits.data(), end, value, radix.base);
    bool isWhole = stop == end && error == std::errc();
    return Respelling{fmt::format("there are no {} numbers", radix.name),
                      isWhole ? std::to_string(value) : ""};
  }
  return std::nullopt;
}

std::optional<Respelling> fromExponent(std::string_view whole, std::string_view rest) {
  if (!rest.starts_with('e')) return std::nullopt;
  bool isNegative = rest.starts_with("e-");
  std::string_view power = rest.substr(isNegative || rest.starts_with("e+") ? 2 : 1);
  if (!isNumber(power)) return std::nullopt;
  constexpr size_t kDigitsThatFit = 18;
  size_t zeros = kDigitsThatFit;
  std::from_chars(power.data(), power.data() + power.size(), zeros);
  bool fits = !isNegative && zeros < kDigitsThatFit && whole.size() + zeros <= kDigitsThatFit;
  return Respelling{"numbers have no exponent",
                    fits ? std::string(whole) + std::string(zeros, '0') : ""};
}

// `whole` is the digits that the scanner took, and `rest` what is stuck to them.
std::optional<Respelling> respell(std::string_view whole, std::string_view rest) {
  std::string lower = lowerCase(rest);
  if (auto radix = fromRadix(std::string(whole) + lower)) return radix;
  if (auto exponent = fromExponent(whole, lower)) return exponent;
  // A single small letter is more likely a product, as in `2u`.
  if (isOneOf(rest, {"L", "U"}) || isOneOf(lower, {"ll", "ul", "ull"})) {
    return Respelling{"numbers have no suffix", std::string(whole)};
  }
  std::string grouped = replaceAll(rest, "_", "");
  if (isNumber(grouped)) return Respelling{"numbers have no `_`", std::string(whole) + grouped};
  return std::nullopt;
}

// The last token of the letters that start at token `first`. A signed exponent is three tokens.
int lastOfLetters(const ErrorSite& site, int first) {
  bool isSigned = equalIgnoringCase(site.text(first), "e") && site.touchesNext(first) &&
                  (site.is(first + 1, Plus) || site.is(first + 1, Minus)) &&
                  site.touchesNext(first + 1) && site.is(first + 2, Number);
  return isSigned ? first + 2 : first;
}

// The index of three digits that carry a number on at token `at`, behind a mark or a space.
std::optional<int> nextGroup(const ErrorSite& site, int at) {
  if (!site.is(at - 1, Number)) return std::nullopt;
  bool isMarked =
      isOneOf(site.text(at), {",", "'", "’"}) && site.touchesNext(at - 1) && site.touchesNext(at);
  // In a list, `1 200` lacks a comma.
  bool isSpaced = site.source().text({site.end(at - 1), site.begin(at)}) == " " &&
                  site.text(at - 1).size() <= 3 &&
                  (!site.isInList() || site.text(at).starts_with('0'));
  int group = isMarked ? at + 1 : at;
  bool isGroup = (isMarked || isSpaced) && site.is(group, Number) && site.text(group).size() == 3;
  return isGroup ? std::optional(group) : std::nullopt;
}

}  // namespace

Finding findNumberSpelling(const ErrorSite& site) {
  if (!site.is(-1, Number) || !site.is(0, Id) || !site.touchesNext(-1)) return std::nullopt;
  SourceRange number = {site.begin(-1), site.end(lastOfLetters(site, 0))};
  std::optional<Respelling> plain =
      respell(site.text(-1), site.source().text({site.begin(0), number.end}));
  if (!plain) return std::nullopt;
  if (plain->digits.empty()) {
    return replacing(code::kNumberSpelling, number, "1", Confidence::StandIn,
                     plain->problem + "; a number is an integer in decimal digits");
  }
  return replacing(code::kNumberSpelling, number, plain->digits, Confidence::Guess,
                   fmt::format("{}; write {}", plain->problem, backticked(plain->digits)));
}

Finding findFraction(const ErrorSite& site) {
  if (site.text(0) != ".") return std::nullopt;
  bool hasWhole = site.is(-1, Number) && site.touchesNext(-1);
  bool hasPart = site.is(1, Number) && site.touchesNext(0);
  bool endsStatement = site.is(1, ScanEof) || site.startsLine(1);
  if (!hasPart && (!hasWhole || endsStatement)) return std::nullopt;
  int last = hasPart ? 1 : 0;
  if (site.touchesNext(last) && site.is(last + 1, Id)) last = lastOfLetters(site, last + 1);
  SourceRange number = {site.begin(hasWhole ? -1 : 0), site.end(last)};
  Diagnosis diagnosis = replacing(code::kFraction, number, "1", Confidence::StandIn,
                                  "numbers are integers; there is no decimal point");
  diagnosis.range = site.range(0);
  return diagnosis;
}

Finding findDigitGroups(const ErrorSite& site) {
  int next = 0;
  std::string digits(site.text(-1));
  while (std::optional<int> group = nextGroup(site, next)) {
    digits += site.text(*group);
    next = *group + 1;
  }
  if (next == 0) return std::nullopt;
  return replacing(code::kDigitGroups, {site.begin(-1), site.end(next - 1)}, digits,
                   Confidence::Guess,
                   fmt::format("write the number without {}: {}",
                               site.is(0, Comma) ? "commas" : "separators", backticked(digits)));
}

}  // namespace spl::recovery
