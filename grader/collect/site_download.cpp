// Sorts the entries of a course site's download into students and attempts.
#include <map>
#include <set>

#include "grader/collect/items.h"
#include "grader/files/roles.h"
#include "support/files.h"
#include "support/text.h"

namespace spl::grader {
namespace {

struct SiteItem {
  SiteName name;
  Item item;
};

// Both the title and a username may hold underscores. What all students share is the title.
std::string sharedTitle(const std::set<std::string>& titledNames) {
  const std::string& first = *titledNames.begin();
  std::string shared(first.begin(), std::ranges::mismatch(first, *titledNames.rbegin()).in1);
  return shared.substr(0, shared.rfind('_') + 1);
}

std::string blackboardUsername(const std::vector<SiteItem>& entries, const std::string& title) {
  const std::string& titledName = entries.front().name.student;
  for (const auto& [name, item] : entries) {
    if (!name.file.empty() || item.isFolder || item.uploads[0].contents.empty()) continue;
    auto username = usernameInNotes(decodeText(readFile(item.uploads[0].contents)));
    if (username && titledName.ends_with("_" + *username)) return *username;
  }
  return titledName.substr(title.empty() ? titledName.rfind('_') + 1 : title.size());
}

// Gives the uploads back the names that the student chose, as #include lines use those.
void addUploads(const SiteItem& entry, std::vector<Upload>& uploads) {
  bool isSiteNotes = entry.name.file.empty() && !entry.item.isFolder;
  for (Upload upload : entry.item.uploads) {
    if (isSiteNotes && upload.problem.empty()) continue;
    std::string_view below =
        trim(std::string_view(upload.path).substr(entry.item.name.size()), "/");
    if (!isSiteNotes) upload.path = joinPaths(entry.name.file, below);
    uploads.push_back(upload);
  }
}

Submission latestAttempt(std::vector<SiteItem>& entries) {
  auto newness = [](const SiteItem& entry) {
    return std::tuple(entry.name.attempt, entry.name.upload, !entry.name.file.empty());
  };
  std::ranges::stable_sort(entries, std::greater(), newness);
  const SiteName& newest = entries.front().name;
  Submission submission = {{.siteName = newest.student,
                            .id = newest.id,
                            .site = newest.site,
                            .source = entries.front().item.source,
                            .late = newest.late}};
  std::set<std::string> attempts;
  std::map<std::string, size_t> versions;
  for (const SiteItem& entry : entries) {
    attempts.insert(entry.name.attempt);
    if (entry.name.attempt != newest.attempt) continue;
    // Canvas does not mark attempts, but numbers a file that is handed in again.
    size_t version =
        newest.site == Site::Canvas ? ++versions[lowerCase(withoutCopyNumber(entry.name.file))] : 1;
    if (version == 1) addUploads(entry, submission.uploads);
    submission.student.attempts = std::max(submission.student.attempts, version);
  }
  submission.student.attempts = std::max(submission.student.attempts, attempts.size());
  return submission;
}

}  // namespace

std::vector<Submission> takeSiteSubmissions(std::vector<Item>& items) {
  std::map<std::pair<std::string, std::string>, std::vector<SiteItem>> byStudent;
  std::set<std::string> titledNames;
  std::erase_if(items, [&](const Item& item) {
    auto name = parseSiteName(item.name);
    if (name) byStudent[{name->student, name->id}].push_back({*name, item});
    if (name && name->site == Site::Blackboard) titledNames.insert(name->student);
    return name.has_value();
  });

  std::vector<Submission> submissions;
  for (auto& [key, entries] : byStudent) {
    Student& student = submissions.emplace_back(latestAttempt(entries)).student;
    if (student.site == Site::Blackboard) {
      student.siteName = blackboardUsername(entries, sharedTitle(titledNames));
    }
  }
  return submissions;
}

}  // namespace spl::grader
