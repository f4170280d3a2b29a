#include "grader/collect/survey.h"

#include <map>

#include "grader/files/c_tokens.h"
#include "grader/files/roles.h"
#include "support/text.h"

namespace spl::grader {
namespace {

// A file with a main, or one that may be or hold such a file.
struct FoundProgram {
  std::string path;
  bool isTheAssignment;  // and not an exercise that came along in the same solution
};

// The names in one folder or archive that lead to a program, and whether that is the assignment.
using Siblings = std::map<std::string, bool>;

bool isVersionWord(std::string_view word) {
  return looksSetAside(word) || isOneOf(word, {"v", "ver", "version", "final", "new", "fixed",
                                               "updated", "attempt", "try", "rev", "working"});
}

// What is left of a name when all that anybody might call this assignment is taken out.
std::string personalPart(std::string_view name) {
  std::string part;
  bool hasExtension = roleOf(name) != FileRole::Other;
  for (const std::string& word : lowerCaseWords(hasExtension ? stemOf(name) : name)) {
    bool isCommon =
        isGenericName(word) || isVersionWord(word) ||
        isOneOf(word, {"console", "application", "app",      "homework", "hw",       "assignment",
                       "lab",     "part",        "proj",     "work",     "solution", "simple",
                       "pl",      "recursive",   "descent",  "compiler", "lexical",  "analyzer",
                       "my",      "lastname",    "template", "repos"});
    if (!isCommon) part += word;
  }
  return part;
}

bool mayBeOnePerson(std::string_view first, std::string_view second) {
  return first == second || (std::min(first.size(), second.size()) >= 3 &&
                             (contains(first, second) || contains(second, first)));
}

bool namesPeople(const std::vector<std::string>& names, size_t enough) {
  std::vector<std::string> people;
  for (const std::string& name : names) {
    std::string part = personalPart(name);
    auto isKnown = [&](const std::string& other) { return mayBeOnePerson(part, other); };
    if (!part.empty() && std::ranges::none_of(people, isKnown)) people.push_back(part);
    if (people.size() == enough) return true;
  }
  return false;
}

// Such as student1, student2 and student3, or bare student numbers.
bool isSeriesOfPeople(const std::vector<std::string>& names) {
  return std::ranges::count_if(names, [](const std::string& name) {
           std::vector<std::string> words = lowerCaseWords(stemOf(name));
           return (words.empty() || !personalPart(name).empty()) &&
                  std::ranges::none_of(words, isVersionWord);
         }) >= 3;
}

// What a site has filed under one student takes more evidence to doubt.
std::vector<std::string> peopleAmong(const Siblings& siblings, bool isNamedBySite) {
  std::map<std::pair<std::string, std::string>, std::string> bySiteName;
  std::vector<std::string> names;
  for (const auto& [name, isTheAssignment] : siblings) {
    if (auto site = parseSiteName(name))
      bySiteName.emplace(std::pair(site->student, site->id), name);
    if (isTheAssignment) names.push_back(name);
  }
  if (namesPeople(names, isNamedBySite ? 3 : 2) || (!isNamedBySite && isSeriesOfPeople(names))) {
    return names;
  }
  names.clear();
  for (const auto& [student, name] : bySiteName) names.push_back(name);
  return names.size() > 1 ? names : std::vector<std::string>();
}

std::vector<std::string> peopleAmong(const std::vector<FoundProgram>& programs,
                                     bool isNamedBySite) {
  std::map<std::string, Siblings> byHolder;
  for (const FoundProgram& program : programs) {
    bool isTheAssignment = program.isTheAssignment;
    for (std::string_view path = program.path; !path.empty(); path = folderOf(path)) {
      isTheAssignment |= roleOf(path) == FileRole::Archive;
      byHolder[std::string(folderOf(path))][std::string(fileNameOf(path))] |= isTheAssignment;
    }
  }
  for (const auto& [holder, siblings] : byHolder) {
    std::vector<std::string> people = peopleAmong(siblings, isNamedBySite);
    if (!people.empty()) return people;
  }
  return {};
}

std::vector<FoundProgram> programsIn(const Unpacked& unpacked) {
  std::vector<FoundProgram> programs;
  for (const SubmittedFile& file : unpacked.files) {
    if (!isCompilable(roleOf(file.path))) continue;
    std::string text = decodeText(file.bytes);
    if (!contains(text, "main") || !definesMain(tokenizeC(text))) continue;
    programs.push_back({file.path, containsAny(text, {"SEMICOLON", "SCAN_EOF"})});
  }
  return programs;
}

// When the files cannot be read, as when a whole class is past one student's limits.
std::vector<FoundProgram> possiblePrograms(const std::vector<Upload>& uploads) {
  std::vector<FoundProgram> programs;
  for (const Upload& upload : uploads) {
    if (upload.isArchive) programs.push_back({upload.path, true});
    if (isCompilable(roleOf(upload.path)))
      programs.push_back({std::string(folderOf(upload.path)), true});
  }
  return programs;
}

}  // namespace

void survey(Submission& submission, const std::filesystem::path& spool) {
  std::vector<FoundProgram> programs;
  try {
    Unpacked unpacked = unpack(submission.uploads, spool);
    programs = programsIn(unpacked);
    for (const SubmittedFile& file : unpacked.files) {
      if (isCode(roleOf(file.path))) submission.sources.push_back(file.path);
    }
  } catch (const Unreadable& problem) {
    submission.problem = problem.what();
    programs = possiblePrograms(submission.uploads);
  }
  submission.student.others = peopleAmong(programs, submission.student.site != Site::None);
}

}  // namespace spl::grader
