#include "grader/collect/site_names.h"

#include <fmt/format.h>
#include <re2/re2.h>

#include "grader/files/roles.h"
#include "support/text.h"

namespace spl::grader {
namespace {

// Patterns are Latin-1 so that they match bytes, whether or not those are UTF-8.

// The team of those who are in no group has no number.
std::optional<SiteName> parseMoodle(std::string_view text) {
  static const RE2 pattern(R"((?s)(.*?)(?:_(\d+))?_assignsubmission_(?:file|[a-z]+)(?:_(.*))?)",
                           RE2::Latin1);
  SiteName name = {.site = Site::Moodle, .isCertain = true};
  if (!RE2::FullMatch(text, pattern, &name.student, &name.id, &name.file)) return std::nullopt;
  if (name.student.empty()) name.student = name.id;
  return name;
}

std::optional<SiteName> parseBlackboard(std::string_view text) {
  static const RE2 pattern(R"((?s)(.+?_.+?)_([^_\d]+)_(\d{4}(?:-\d\d){5})(?:_(.+)|\.txt)?)",
                           RE2::Latin1);
  SiteName name = {.site = Site::Blackboard};
  if (!RE2::FullMatch(text, pattern, &name.student, &name.tag, &name.attempt, &name.file)) {
    return std::nullopt;
  }
  name.isCertain = name.tag == "attempt";
  return name;
}

// A team's name or a student number may come before the name, so the date is what has a year.
std::optional<SiteName> parseBrightspace(std::string_view text) {
  static const RE2 withYear(
      R"((?s)(\d+)-(\d+) - (.+?) ?- ((?:[^-]|-[^ ])*?\b20\d\d\b.*?)(?: - (.+))?)", RE2::Latin1);
  static const RE2 withAnyDate(R"((?s)(\d+)-(\d+) - (.+?) - (.+?)(?: - (.+))?)", RE2::Latin1);
  for (const RE2* pattern : {&withYear, &withAnyDate}) {
    SiteName name = {.site = Site::Brightspace, .isCertain = pattern == &withYear};
    if (!RE2::FullMatch(text, *pattern, &name.id, &name.tag, &name.student, &name.attempt,
                        &name.file)) {
      continue;
    }
    bool endsInExtension = roleOf(name.attempt) != FileRole::Other || text.ends_with(".html");
    if (name.file.empty() && endsInExtension) {
      name.file = "upload" + extensionOf(name.attempt);
      name.attempt = std::string(stemOf(name.attempt));
    }
    return name;
  }
  return std::nullopt;
}

// As in "submissions_2024_10_02.zip" or "ann_10_02_2024.zip".
bool hasDateForNumbers(const SiteName& name) {
  static const RE2 pattern(
      R"((?s)(?:20\d\d_(?:0?[1-9]|1[0-2])_[0-3]?\d|\d\d?_\d\d?_20\d\d)(?:\D.*)?)", RE2::Latin1);
  return RE2::FullMatch(fmt::format("{}_{}_{}", name.id, name.upload, name.file), pattern);
}

// A link or a text typed into the site has no attachment number. An anonymous id may have letters.
std::optional<SiteName> parseCanvas(std::string_view text) {
  static const RE2 anonymous(R"((?s)(LATE_)?(anon_[A-Za-z0-9]+)_(?:(\d+)_)?(.+))", RE2::Latin1);
  static const RE2 named(
      R"((?s)(LATE_)?(.*?)(_LATE|_late)?_(\d+)_(?:(\d+)_(.+)|(?:link|text)\.html))", RE2::Latin1);
  SiteName name = {.site = Site::Canvas};
  std::string before;
  std::string after;
  bool matches =
      RE2::FullMatch(text, anonymous, &before, &name.student, &name.upload, &name.file) ||
      RE2::FullMatch(text, named, &before, &name.student, &after, &name.id, &name.upload,
                     &name.file);
  if (!matches || hasDateForNumbers(name)) return std::nullopt;
  if (name.student.empty()) name.student = name.id;
  name.upload = fmt::format("{:0>20}", name.upload);
  name.late = !before.empty() || !after.empty();
  return name;
}

std::string_view afterLabel(std::string_view line) { return trim(line.substr(line.find(':') + 1)); }

}  // namespace

std::string_view siteName(Site site) {
  constexpr std::array kNames = {"", "Canvas", "Moodle", "Blackboard", "Brightspace"};
  return kNames[static_cast<size_t>(site)];
}

std::optional<SiteName> parseSiteName(std::string_view name, Site site) {
  switch (site) {
    case Site::Canvas: return parseCanvas(name);
    case Site::Moodle: return parseMoodle(name);
    case Site::Blackboard: return parseBlackboard(name);
    case Site::Brightspace: return parseBrightspace(name);
    case Site::None: break;
  }
  return std::nullopt;
}

std::optional<SiteName> parseSiteName(std::string_view name) {
  for (Site site : kSites) {
    if (auto parsed = parseSiteName(name, site)) return parsed;
  }
  return std::nullopt;
}

// The first line is "Name: Ada Alder (aalder)". The last are indented, two for each file: its
// original name, and its name in the download.
AttemptNotes readAttemptNotes(std::string_view text) {
  AttemptNotes notes;
  std::vector<std::string_view> lines = split(text, "\r\n");
  std::string_view name = lines.empty() ? "" : afterLabel(lines[0]);
  size_t open = name.rfind('(');
  if (open != std::string_view::npos && name.ends_with(')')) {
    notes.fullName = trim(name.substr(0, open));
    notes.username = name.substr(open + 1, name.size() - open - 2);
  }
  std::erase_if(lines, [](std::string_view line) { return trim(line).empty(); });
  for (size_t end = lines.size(); end >= 2 && contains("\t ", lines[end - 2].substr(0, 1));
       end -= 2) {
    notes.originalNames.emplace(afterLabel(lines[end - 1]), fileNameOf(afterLabel(lines[end - 2])));
  }
  return notes;
}

}  // namespace spl::grader
