#include "grader/collect/site_names.h"

#include <fmt/format.h>

#include <array>
#include <regex>

#include "support/text.h"

namespace spl::grader {
namespace {

std::optional<SiteName> parseMoodle(const std::string& name) {
  static const std::regex pattern(R"((.+?)_(\d+)_assignsubmission_(?:file|[a-z]+)(?:_(.*))?)");
  std::smatch match;
  if (!std::regex_match(name, match, pattern)) return std::nullopt;
  return SiteName{.site = Site::Moodle, .student = match[1], .id = match[2], .file = match[3]};
}

std::optional<SiteName> parseBlackboard(const std::string& name) {
  static const std::regex pattern(R"((.+?_.+?)_attempt_(\d{4}(?:-\d\d){5})(?:_(.+)|\.txt)?)");
  std::smatch match;
  if (!std::regex_match(name, match, pattern)) return std::nullopt;
  return SiteName{
      .site = Site::Blackboard, .student = match[1], .attempt = match[2], .file = match[3]};
}

size_t monthNumber(const std::string& month) {
  constexpr std::string_view kMonths = "jan feb mar apr may jun jul aug sep oct nov dec";
  return kMonths.find(lowerCase(month)) / 4 % 12 + 1;
}

// The time has no colon: "926 PM" is 21:26. Some versions put a narrow space before "PM".
std::optional<SiteName> parseBrightspace(const std::string& name) {
  static const std::regex pattern(
      R"((\d+)-\d+ - (.+?) ?- (?:([A-Za-z]{3})[a-z.]* (\d+)|(\d+) ([A-Za-z]{3})[a-z.]*),? (\d{4}) )"
      R"((\d\d?)[:_]?(\d\d)(?:(?: |\xE2\x80\xAF)?([AaPp])[Mm])?(?: - (.+))?)");
  std::smatch match;
  if (!std::regex_match(name, match, pattern)) return std::nullopt;
  int hour = std::stoi(match[8]);
  if (match[10].matched) hour = hour % 12 + (lowerCase(match.str(10)) == "p" ? 12 : 0);
  std::string time = fmt::format("{}-{:02}-{:0>2}-{:02}-{}", match.str(7),
                                 monthNumber(match.str(3) + match.str(6)),
                                 match.str(4) + match.str(5), hour, match.str(9));
  return SiteName{.site = Site::Brightspace,
                  .student = match[2],
                  .id = match[1],
                  .attempt = time,
                  .file = match[11]};
}

// A link or a text typed into the site has no attachment number.
std::optional<SiteName> parseCanvas(const std::string& name) {
  static const std::regex pattern(
      R"((LATE_)?(.*?)(_LATE|_late)?_(\d+)_(?:(\d+)_(.+)|(?:link|text)\.html))");
  std::smatch match;
  if (!std::regex_match(name, match, pattern)) return std::nullopt;
  return SiteName{.site = Site::Canvas,
                  .student = match.length(2) > 0 ? match[2] : match[4],
                  .id = match[4],
                  .upload = fmt::format("{:0>20}", match.str(5)),
                  .file = match[6],
                  .late = match[1].matched || match[3].matched};
}

// An anonymous id may have letters in it.
std::optional<SiteName> parseAnonymousCanvas(const std::string& name) {
  static const std::regex pattern(R"((LATE_)?(anon_[A-Za-z0-9]+)_(?:(\d+)_)?(.+))");
  std::smatch match;
  if (!std::regex_match(name, match, pattern)) return std::nullopt;
  return SiteName{.site = Site::Canvas,
                  .student = match[2],
                  .upload = fmt::format("{:0>20}", match.str(3)),
                  .file = match[4],
                  .late = match[1].matched};
}

}  // namespace

std::string_view siteName(Site site) {
  constexpr std::array kNames = {"", "Canvas", "Moodle", "Blackboard", "Brightspace"};
  return kNames[static_cast<size_t>(site)];
}

std::optional<SiteName> parseSiteName(const std::string& name) {
  constexpr size_t kLongestName = 1024;  // std::regex recurses once for each character.
  if (name.size() > kLongestName) return std::nullopt;
  // Canvas comes last, because its pattern is the loosest.
  for (auto parse :
       {parseMoodle, parseBlackboard, parseBrightspace, parseAnonymousCanvas, parseCanvas}) {
    if (auto parsed = parse(name)) return parsed;
  }
  return std::nullopt;
}

std::optional<std::string> usernameInNotes(std::string_view notes) {
  std::string_view line = trim(notes.substr(0, notes.find('\n')));
  size_t open = line.rfind('(');
  if (open == std::string_view::npos || !line.ends_with(')')) return std::nullopt;
  return std::string(line.substr(open + 1, line.size() - open - 2));
}

}  // namespace spl::grader
