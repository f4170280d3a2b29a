// Names that other languages allow, such as `my-var`, `$x` and `2nd`.
#include <fmt/format.h>

#include "parser/recovery/rules.h"
#include "support/text.h"

namespace spl::recovery {

using enum TokenKind;

namespace {

bool mayBeInName(const ErrorSite& site, int index) {
  return site.is(index, Id) || site.is(index, Number) || site.is(index, Read) ||
         site.is(index, Write) ||
         isOneOf(site.text(index), {"-", ".", "$", "@", "#", "?", "'", "’", "′"});
}

// Keeps recovery linear.
constexpr uint32_t kLookBack = 4096;

bool isAssignedEarlier(const ErrorSite& site, SourceRange name) {
  std::string_view before =
      site.source().text({name.begin - std::min(name.begin, kLookBack), name.begin});
  std::string spelling(site.source().text(name));
  return containsAny(before, {spelling + ":=", spelling + " :=", spelling + " =",
                              "read(" + spelling + ")", "read(" + spelling + ","});
}

// Elsewhere the same tokens may be a difference, a product or a mistyped comma.
bool mustBeName(const ErrorSite& site, int first, int last) {
  SourceRange name = {site.begin(first), site.end(last)};
  if (name.begin == site.error().statementOffset) return site.isAssignment(last + 1);
  bool isReadItem = site.statementKind() == Read && site.isInList() &&
                    (site.is(first - 1, LParen) || site.is(first - 1, Comma)) &&
                    (site.is(last + 1, RParen) || site.is(last + 1, Comma));
  std::string_view spelling = site.source().text(name);
  if (isReadItem && !contains(spelling, ".")) return true;
  return !contains(spelling, "-") && isAssignedEarlier(site, name);
}

Diagnosis misspeltName(const ErrorSite& site, SourceRange name, std::string_view problem) {
  return {code::kNameSpelling,
          site.range(0),
          fmt::format("{} is not a name: {}", backticked(site.source().text(name)), problem),
          {{name, "name"}}};
}

// `my var := 1;`
Finding findSpacedName(const ErrorSite& site) {
  int next = 0;
  while (site.is(next, Id) && !site.startsLine(next)) ++next;
  if (next == 0 || !site.is(-1, Id)) return std::nullopt;
  SourceRange name = {site.begin(-1), site.end(next - 1)};
  if (site.wants(Assign) ? !site.isAssignment(next) : !isAssignedEarlier(site, name)) return {};
  return misspeltName(site, name, "a name is one word");
}

}  // namespace

Finding findNameSpelling(const ErrorSite& site) {
  if (!mayBeInName(site, 0)) return std::nullopt;
  int first = site.touchesNext(-1) && (site.is(-1, Id) || site.is(-1, Number)) ? -1 : 0;
  int last = 0;
  while (site.touchesNext(last) && mayBeInName(site, last + 1)) ++last;
  if (first == last) return findSpacedName(site);

  SourceRange name = {site.begin(first), site.end(last)};
  std::string_view spelling = site.source().text(name);
  bool isSigned = spelling.starts_with('-') || spelling.ends_with('-');
  bool isQuoted = isOneOf(site.text(first), {"'", "’"});
  if (isSigned || isQuoted || std::ranges::none_of(spelling, isAlphabetic) ||
      !mustBeName(site, first, last)) {
    return std::nullopt;
  }
  return misspeltName(site, name,
                      site.is(first, Number) ? "a name cannot start with a digit"
                                             : "a name holds only letters, digits and `_`");
}

}  // namespace spl::recovery
