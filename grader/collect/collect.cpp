#include "grader/collect/collect.h"

#include <fmt/format.h>
#include <unistd.h>

#include <map>
#include <set>

#include "grader/collect/items.h"
#include "grader/files/roles.h"
#include "support/failure.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

namespace fs = std::filesystem;

constexpr uint64_t kMaxDownloadBytes = uint64_t{32} << 30;
constexpr size_t kMaxDownloadFiles = 500'000;

// What lies at the top of SUBMISSIONS, or of the folder or archive that encloses all of it.
struct Level {
  std::string name;
  std::string source;
  std::vector<Upload> uploads;
};

// Gathers a whole download. The limits on one student's work apply later.
class Intake {
 public:
  void operator()(const Entry& entry) {
    Upload upload = receive(entry);
    if (upload.path.empty() || (upload.isFolder && climbsOut(upload.path))) return;
    if (isClutter(upload.path) && upload.problem.empty()) return;
    bytes_ += upload.contents.empty() ? 0 : upload.size;
    if (bytes_ > kMaxDownloadBytes || uploads.size() == kMaxDownloadFiles) {
      throw Unreadable(fmt::format("it is past the limit of {} GiB or {} files",
                                   kMaxDownloadBytes >> 30, kMaxDownloadFiles));
    }
    // A refused path is still somebody's, so it keeps the part that says whose.
    while (upload.path.starts_with('/') || upload.path.starts_with("../")) {
      upload.path.erase(0, upload.path.find('/') + 1);
    }
    uploads.push_back(std::move(upload));
  }

  std::vector<Upload> uploads;

 private:
  uint64_t bytes_ = 0;
};

std::vector<Upload> listArchive(const fs::path& archive, const fs::path& spool) {
  Intake intake;
  walkArchive(archive, spool, std::ref(intake));
  return std::move(intake.uploads);
}

Level openSubmissions(const fs::path& path, const CollectOptions& options, const fs::path& spool) {
  if (::access(path.c_str(), R_OK) != 0) throw Unreadable(std::strerror(errno));
  std::string name = toUtf8(fs::canonical(path).filename().native(), CodePage::Windows1252);
  Intake intake;
  if (fs::is_directory(path)) {
    walkFolder(path, options.skipped, std::ref(intake));
    return {name, "", std::move(intake.uploads)};
  }
  if (!fs::is_regular_file(path)) throw Unreadable("it is not a file or a folder");
  bool isSource = isCode(roleOf(name)) || roleOf(name) == FileRole::Text;
  if (!isSource && !parseSiteName(name)) {
    return {std::string(stemOf(name)), "", listArchive(path, spool)};
  }
  intake({name, EntryKind::File, fs::file_size(path), [&](uint64_t) { return path; }});
  return {std::string(stemOf(name)), "", std::move(intake.uploads)};
}

std::vector<Item> itemsAt(const Level& level) {
  std::map<std::string, Item> byName;
  for (const Upload& upload : level.uploads) {
    std::string name = upload.path.substr(0, upload.path.find('/'));
    Item& item = byName.try_emplace(name, name, joinPaths(level.source, name)).first->second;
    item.isFolder |= upload.isFolder || name != upload.path;
    item.uploads.push_back(upload);
  }
  std::vector<Item> items;
  for (auto& [name, item] : byName) {
    std::ranges::stable_sort(item.uploads, {}, &Upload::path);
    items.push_back(std::move(item));
  }
  return items;
}

// Notes, rosters and settings that lie beside the students' work.
bool isPaperwork(const Item& item) {
  if (item.name.starts_with('.')) return true;
  return !item.isFolder && item.uploads[0].problem.empty() &&
         isOneOf(extensionOf(item.name), {"", ".txt", ".md", ".csv", ".xls", ".xlsx", ".html",
                                          ".htm", ".json", ".toml", ".yml", ".spl", ".log"});
}

// The inside of the one folder or archive that holds everything, if there is one.
std::optional<Level> enclosedLevel(std::vector<Item> items, const fs::path& spool) {
  std::erase_if(items, isPaperwork);
  if (items.size() != 1 || parseSiteName(items[0].name)) return std::nullopt;
  const Item& only = items[0];
  if (only.isFolder) {
    Level inside = {only.name, only.source};
    for (Upload upload : only.uploads) {
      upload.path.erase(0, only.name.size() + 1);
      if (upload.path.starts_with("..")) return std::nullopt;
      if (!upload.path.empty()) inside.uploads.push_back(upload);
    }
    return inside;
  }
  if (roleOf(only.name) != FileRole::Archive || only.uploads[0].contents.empty()) {
    return std::nullopt;
  }
  try {
    return Level{std::string(stemOf(only.name)), only.source,
                 listArchive(only.uploads[0].contents, spool)};
  } catch (const Unreadable&) {
    return std::nullopt;  // It is then reported as one student's.
  }
}

// One look-alike, such as a screenshot named by its date, does not make a download.
bool isSiteDownload(const std::vector<Item>& items) {
  size_t named = 0;
  size_t others = 0;
  bool hasNamedText = false;
  for (const Item& item : items) {
    auto name = parseSiteName(item.name);
    if (name && name->site != Site::Canvas) return true;
    if (!isPaperwork(item)) ++(name ? named : others);
    hasNamedText |= name && isPaperwork(item);
  }
  return named > others || (hasNamedText && others == 0);
}

Collection oneSubmission(const Level& level) {
  Submission submission = {{.siteName = level.name}, level.uploads};
  submission.student.source = level.source.empty() ? "." : level.source;
  std::ranges::stable_sort(submission.uploads, {}, &Upload::path);
  return {"one submission", {submission}};
}

// Each file or folder is a student; "ann.c" and "ann.docx" are the same one.
Collection wholeClass(std::vector<Item> items) {
  Collection collection = {"a folder of submissions"};
  if (isSiteDownload(items)) {
    collection.submissions = takeSiteSubmissions(items);
    collection.description =
        fmt::format("a {} download", siteName(collection.submissions[0].student.site));
  }
  std::map<std::string, Submission> byStem;
  for (const Item& item : items) {
    if (isPaperwork(item)) {
      collection.ignored.push_back(item.source);
      continue;
    }
    std::string stem(item.isFolder ? item.name : stemOf(item.name));
    Submission& submission = byStem[stem];
    if (submission.uploads.empty()) submission.student = {.siteName = stem, .source = item.source};
    std::ranges::copy(item.uploads, std::back_inserter(submission.uploads));
  }
  for (auto& [stem, submission] : byStem) collection.submissions.push_back(std::move(submission));
  return collection;
}

bool holdsCode(const std::vector<Item>& items) {
  return std::ranges::any_of(items, [](const Item& item) {
    return !isPaperwork(item) && (item.isFolder || roleOf(item.name) != FileRole::Other);
  });
}

// Goes down through whatever encloses everything, until a class or one project is plain to see.
Collection sortIntoStudents(Level level, Layout layout, const fs::path& spool) {
  Collection single = oneSubmission(level);
  bool isNamedInside = false;
  for (int depth = 0; depth < 2 * kMaxArchiveDepth && layout != Layout::Single; ++depth) {
    std::vector<Item> items = itemsAt(level);
    if (isSiteDownload(items) || layout == Layout::Class) return wholeClass(items);
    std::optional<Level> inside = enclosedLevel(items, spool);
    if (!inside && (looksLikeOneSubmission(items) || !holdsCode(items))) break;
    Collection found = wholeClass(items);
    if (found.submissions.size() > 1) return found;
    // The outermost name that could be a person's is the best.
    if (!isNamedInside && !isGenericName(found.submissions[0].student.siteName)) {
      single.submissions = found.submissions;
      isNamedInside = true;
    }
    if (!inside) break;
    level = std::move(*inside);
  }
  return single;
}

void giveUniqueNames(std::vector<Submission>& submissions) {
  std::map<std::string, size_t> namesakes;
  for (const Submission& submission : submissions) ++namesakes[submission.student.siteName];
  std::set<std::string> taken;
  for (auto& [student, uploads] : submissions) {
    student.name = student.siteName;
    if (namesakes[student.name] > 1 && !student.id.empty()) student.name += " (" + student.id + ")";
    for (int n = 2; !taken.insert(student.name).second; ++n) {
      student.name = fmt::format("{} ({})", student.siteName, n);
    }
  }
  std::ranges::stable_sort(submissions, {}, [](const Submission& submission) {
    return lowerCase(submission.student.name);
  });
}

}  // namespace

Collection collect(const fs::path& path, const CollectOptions& options, const fs::path& spool) {
  try {
    Level top = openSubmissions(path, options, spool);
    bool isEmpty = top.uploads.empty() && options.layout != Layout::Single;
    Collection collection = sortIntoStudents(std::move(top), options.layout, spool);
    if (isEmpty || collection.submissions.empty()) throw Unreadable("it holds no submissions");
    giveUniqueNames(collection.submissions);
    return collection;
  } catch (const Unreadable& problem) {
    throw Failure(ExitStatus::BadInput, fmt::format("cannot grade {}: {}", printable(path.native()),
                                                    printable(problem.what())));
  }
}

}  // namespace spl::grader
