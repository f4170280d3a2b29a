#include "grader/gradebook/match_rows.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>
#include <set>

#include "grader/collect/name_keys.h"
#include "grader/files/roles.h"
#include "support/text.h"

namespace spl::grader {
namespace {

using RowSet = std::set<size_t>;

std::string wholeName(const Enrolment& row) { return row.firstName + " " + row.lastName; }

// Some sites drop letters that are not ASCII, and some spreadsheets garble them.
std::string asciiOnly(std::string_view name) {
  std::string ascii(name);
  std::erase_if(ascii, [](unsigned char byte) { return byte >= 0x80; });
  return ascii;
}

// Whether `key` is some of these words run together, in any order.
bool isMadeOf(std::string_view key, const std::vector<std::string>& words) {
  std::vector<bool> reached(key.size() + 1);
  reached[0] = true;
  for (size_t i = 0; i < key.size(); ++i) {
    for (const std::string& word : words) {
      if (reached[i] && key.substr(i).starts_with(word)) reached[i + word.size()] = true;
    }
  }
  return !key.empty() && reached.back();
}

// One may have a middle name, a title or a login that the other lacks, but not another name.
bool namesAgree(std::string_view given, std::string_view inRow) {
  std::string key = nameKey(given);
  std::vector<std::string> words = foldedWords(inRow);
  auto isInKey = [&](const std::string& word) { return contains(key, word); };
  return isMadeOf(key, words) || (words.size() > 1 && std::ranges::all_of(words, isInKey));
}

bool contradicts(std::string_view given, const Enrolment& row) {
  std::string key = nameKey(given);
  std::string name = wholeName(row);
  bool saysNothing = key.empty() || key == row.id || key == "participant" ||
                     key == nameKey(row.alias) || nameKey(name).empty() ||
                     nameKey(name) == nameKey(row.alias + row.id);
  return !saysNothing && !namesAgree(given, name) &&
         !namesAgree(asciiOnly(given), asciiOnly(name)) &&
         std::ranges::count(row.logins, key, nameKey) == 0;
}

// What is left of a team's name in a folder's: enough to tell "Team 1.1" from "Team 11".
std::string teamSpelling(std::string_view team) {
  std::string spelling = replaceAll(team, "amp;", "");
  std::erase_if(spelling, [](char c) { return contains("&<>\"`|':\\/*?_ ", {&c, 1}); });
  return spelling;
}

std::string teamKey(std::string_view team) {
  std::string key = nameKey(teamSpelling(team));
  return key.empty() ? teamSpelling(team) : key;
}

// The rows that a submission points to. With a doubt, none of them gets its grade.
struct RowClaim {
  RowSet rows;
  std::string doubt;
  bool blocksOthers = true;
};

class RowFinder {
 public:
  explicit RowFinder(const Gradebook& gradebook)
      : site_(gradebook.site), rows_(gradebook.enrolments) {
    for (size_t i = 0; i < rows_.size(); ++i) index(rows_[i], i);
  }

  RowClaim claimOf(const Student& student) const {
    RowClaim claim = asTeam(student);
    if (claim.rows.empty()) claim = asPerson(student);
    if (!student.others.empty()) claim.doubt = student.name + " looks like several students";
    return claim;
  }

 private:
  using Index = std::map<std::string, RowSet>;

  static RowSet lookUp(const Index& index, const std::string& key) {
    auto found = index.find(key);
    return key.empty() || found == index.end() ? RowSet() : found->second;
  }

  void index(const Enrolment& row, size_t i) {
    byId_[row.id].insert(i);
    byTeam_[teamKey(row.team)].insert(i);
    std::vector<std::string> words = foldedWords(wholeName(row));
    for (const std::string& login : row.logins) {
      byLogin_[lowerCase(login)].insert(i);
      byLogin_[lowerCase(login.substr(0, login.find('@')))].insert(i);
      if (words.empty()) byName_[nameKey(login)].insert(i);  // as in "first.last"
    }
    byName_[nameKey(row.firstName + row.lastName)].insert(i);
    byName_[nameKey(row.lastName + row.firstName)].insert(i);
    if (words.empty() || !(row.firstName.empty() || row.lastName.empty())) return;
    std::rotate(words.begin(), words.end() - 1, words.end());
    byName_[fmt::format("{}", fmt::join(words, ""))].insert(i);
  }

  static std::string mayBeAnother(const Student& student) {
    return student.name + " may be another student";
  }

  // Brightspace may put a team or a student number in front of the name.
  static std::pair<std::string, std::string> partsOf(const Student& student) {
    size_t dash =
        student.site == Site::Brightspace ? student.siteName.find(" - ") : std::string::npos;
    if (dash == std::string::npos) return {student.siteName, ""};
    return {student.siteName.substr(0, dash), student.siteName.substr(dash + 3)};
  }

  // The number beside a team's name is the team's own, or any one member's, so it is no help.
  RowClaim asTeam(const Student& student) const {
    std::string team = partsOf(student).first;
    RowClaim claim = {lookUp(byTeam_, teamKey(team))};
    RowSet exact = claim.rows;
    std::erase_if(exact,
                  [&](size_t i) { return teamSpelling(rows_[i].team) != teamSpelling(team); });
    if (!exact.empty()) claim.rows = exact;
    auto isOtherTeam = [&](size_t i) { return rows_[i].team != rows_[*claim.rows.begin()].team; };
    if (std::ranges::any_of(claim.rows, isOtherTeam)) {
      claim.doubt = student.name + " may be another team";
    }
    if (claim.rows.empty()) return claim;
    RowClaim person = asPerson(student);
    if (person.doubt.empty() && !std::ranges::includes(claim.rows, person.rows)) {
      claim.rows.merge(person.rows);
      claim.doubt = student.name + " may be a student or a team";
    }
    return claim;
  }

  RowClaim asPerson(const Student& student) const {
    RowClaim claim;
    if (student.site == site_ && (site_ == Site::Canvas || site_ == Site::Moodle)) {
      claim = byNumber(student);
    } else {
      claim = student.site == Site::Blackboard ? byUsername(student) : byNameOrLogin(student);
    }
    if (claim.rows.size() > 1 && claim.doubt.empty()) claim.doubt = mayBeAnother(student);
    return claim;
  }

  // Before version 4.1, Moodle gave each member a folder called "Team Red-Ann Ash".
  bool fitsRow(const Student& student, const Enrolment& row) const {
    if (site_ != Site::Moodle || row.team.empty()) return !contradicts(student.siteName, row);
    std::string key = teamKey(student.siteName);
    return std::ranges::any_of(std::array{wholeName(row), row.alias}, [&](const std::string& name) {
      return !key.empty() && (key == teamKey(name) || key == teamKey(row.team + name));
    });
  }

  RowClaim byNumber(const Student& student) const {
    RowClaim claim = {lookUp(byId_, student.id)};
    if (claim.rows.empty() && !student.id.empty()) {
      return {lookUp(byName_, nameKey(student.siteName)),
              fmt::format("no submission matches; {} has this name, but the id {}", student.name,
                          student.id),
              false};
    }
    if (claim.rows.size() != 1 || fitsRow(student, rows_[*claim.rows.begin()])) return claim;
    return {claim.rows,
            fmt::format("the id {} is this row's, but the name {} is not", student.id,
                        student.siteName),
            false};
  }

  // Without the site's notes, what was taken for the end of the title may start the username.
  RowClaim byUsername(const Student& student) const {
    RowClaim claim = {lookUp(byLogin_, lowerCase(student.siteName))};
    std::optional<SiteName> entry = parseSiteName(fileNameOf(student.source), Site::Blackboard);
    std::string_view titled =
        entry && student.fullName.empty() ? entry->student : std::string_view();
    for (size_t i = 0; i + 1 + student.siteName.size() < titled.size(); ++i) {
      if (titled[i] == '_') claim.rows.merge(lookUp(byLogin_, lowerCase(titled.substr(i + 1))));
    }
    if (claim.rows.size() == 1 && contradicts(student.fullName, rows_[*claim.rows.begin()])) {
      claim.doubt = fmt::format("the username {} is this row's, but the name {} is not",
                                student.siteName, student.fullName);
    }
    return claim;
  }

  RowSet called(const std::string& name) const {
    RowSet rows = lookUp(byName_, nameKey(name));
    rows.merge(lookUp(byLogin_, lowerCase(name)));
    return rows;
  }

  RowClaim byNameOrLogin(const Student& student) const {
    auto [front, name] = partsOf(student);
    RowSet rows = called(student.siteName);
    if (rows.empty() && !name.empty()) rows = called(name);
    // Namesakes are told apart by a number that is also one of their logins.
    RowSet numbered = lookUp(byLogin_, lowerCase(name.empty() ? student.id : front));
    RowSet both = numbered;
    std::erase_if(both, [&](size_t i) { return !rows.contains(i); });
    if (both.size() == 1) return {both};
    if (!name.empty() && !numbered.empty()) {
      bool fits = rows.empty() && !contradicts(name, rows_[*numbered.begin()]);
      rows.merge(numbered);
      return {rows, fits ? "" : mayBeAnother(student)};
    }
    // "ann (1)" may be Ann's later work, so that "ann" must not be entered without a look.
    if (!rows.empty() || student.site != Site::None) return {rows};
    return {called(withoutCopyNumber(student.siteName)), mayBeAnother(student)};
  }

  Site site_;
  const std::vector<Enrolment>& rows_;
  Index byId_;
  Index byLogin_;
  Index byName_;
  Index byTeam_;
};

}  // namespace

Matching matchRows(const Gradebook& gradebook, const std::vector<const Student*>& students) {
  RowFinder finder(gradebook);
  Matching matching = {{gradebook.enrolments.size(), {std::nullopt, "no submission matches"}}};
  std::vector<bool> isClaimed(matching.owners.size());
  for (size_t i = 0; i < students.size(); ++i) {
    RowClaim claim = finder.claimOf(*students[i]);
    matching.rows.emplace_back(claim.rows.begin(), claim.rows.end());
    for (size_t row : claim.rows) {
      RowOwner& owner = matching.owners[row];
      if (!isClaimed[row]) {
        owner = {claim.doubt.empty() ? std::optional(i) : std::nullopt, claim.doubt};
      } else if (owner.student && claim.blocksOthers) {
        owner = {std::nullopt, fmt::format("{} may be another student, as {} matches too",
                                           students[*owner.student]->name, students[i]->name)};
      }
      isClaimed[row] = isClaimed[row] || claim.blocksOthers;
    }
  }
  return matching;
}

}  // namespace spl::grader
