#include "grader/collect/items.h"

#include <fmt/format.h>
#include <unistd.h>

#include <cstring>
#include <map>
#include <set>

#include "grader/collect/archive_format.h"
#include "grader/collect/entry_names.h"
#include "grader/files/c_tokens.h"
#include "grader/files/roles.h"
#include "support/files.h"
#include "support/text.h"

namespace spl::grader {
namespace {

namespace fs = std::filesystem;

constexpr uint64_t kMaxDownloadBytes = uint64_t{32} << 30;
constexpr size_t kMaxDownloadFiles = 500'000;

// Gathers a whole download. The limits on one student's work apply later.
class Intake {
 public:
  void operator()(const Entry& entry) {
    Upload upload = receiveUnderAnyName(entry);
    if (upload.path.empty() || (upload.isFolder && climbsOut(upload.path))) return;
    if (isClutter(upload.path) && upload.problem.empty()) return noteClutter(upload.path);
    bytes_ += upload.contents.empty() ? 0 : upload.size;
    if (bytes_ > kMaxDownloadBytes || uploads.size() >= kMaxDownloadFiles) {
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
  // One empty folder stands for all of it, so that it can be listed and its owner is not lost.
  void noteClutter(std::string_view path) {
    while (isClutter(folderOf(path))) path = folderOf(path);
    if (contains(path, ".spl-") || !clutter_.emplace(path).second) return;
    uploads.push_back({.path = std::string(path), .isFolder = true});
  }

  uint64_t bytes_ = 0;
  std::set<std::string> clutter_;
};

std::vector<Upload> uploadsIn(const Item& holder, const fs::path& spool) {
  if (!holder.isFolder) {
    const Upload& archive = holder.uploads[0];
    if (!archive.problem.empty() || archive.contents.empty()) throw Unreadable(archive.problem);
    Intake intake;
    walkArchive(archive.contents, spool, std::ref(intake));
    return std::move(intake.uploads);
  }
  std::vector<Upload> inside;
  for (Upload upload : holder.uploads) {
    upload.path.erase(0, holder.name.size() + 1);
    if (upload.path.starts_with("../")) throw Unreadable("a path in it leads out of it");
    if (!upload.path.empty()) inside.push_back(std::move(upload));
  }
  return inside;
}

// Some sites take no .c files.
bool isProgramInText(const Upload& upload) {
  if (roleOf(upload.path) != FileRole::Text || upload.contents.empty()) return false;
  std::string text = decodeText(readFile(upload.contents));
  return contains(text, "#include") && definesMain(tokenizeC(text));
}

}  // namespace

std::string Item::stem() const {
  // In an archive called "ann.ash", that is no extension.
  bool isWhole = isFolder || (isArchive() && roleOf(name) == FileRole::Other);
  return std::string(isWhole ? name : stemOf(name));
}

Item openSubmissions(const fs::path& path, const std::vector<fs::path>& skipped) {
  if (::access(path.c_str(), R_OK) != 0) throw Unreadable(std::strerror(errno));
  if (!fs::is_directory(path) && !fs::is_regular_file(path)) {
    throw Unreadable("it is not a file or a folder");
  }
  fs::path real = fs::canonical(path);
  std::string name = replaceAll(normalName(real.filename().native(), NameOrigin::Other), "/", "_");
  Item item = {.name = name, .isFolder = fs::is_directory(real)};
  if (item.isFolder) {
    Intake intake;
    walkFolder(path, skipped, std::ref(intake));
    for (Upload& upload : intake.uploads) upload.path.insert(0, name + "/");
    item.uploads = std::move(intake.uploads);
    return item;
  }
  Upload upload = receiveUnderAnyName(entryOnDisk(real, name));
  bool isSource = isCode(roleOf(name)) || roleOf(name) == FileRole::Text;
  // A whole download may be of any size, and have any name.
  if (upload.isArchive ||
      (!isSource && archiveFormat(firstBytesOf(real)) == ArchiveFormat::CompressedTar)) {
    upload = {.path = name, .size = upload.size, .contents = real, .isArchive = true};
  }
  item.uploads = {upload};
  return item;
}

Items itemsIn(const Item& holder, const fs::path& spool) {
  std::map<std::string, Item> byName;
  for (Upload& upload : uploadsIn(holder, spool)) {
    std::string name = upload.path.substr(0, upload.path.find('/'));
    Item& item = byName.try_emplace(name, name, joinPaths(holder.source, name)).first->second;
    item.isFolder |= upload.isFolder || name != upload.path;
    item.uploads.push_back(std::move(upload));
  }
  Items items;
  for (auto& [name, item] : byName) {
    std::ranges::stable_sort(item.uploads, {}, &Upload::path);
    items.push_back(std::move(item));
  }
  return items;
}

std::vector<Upload> uploadsOf(const Items& items) {
  std::vector<Upload> uploads;
  for (const Item& item : items) std::ranges::copy(item.uploads, std::back_inserter(uploads));
  std::ranges::stable_sort(uploads, {}, &Upload::path);
  return uploads;
}

bool holdsWork(const Item& item) {
  if (!item.isFolder && roleOf(item.name) == FileRole::Text) return !isPaperwork(item);
  return std::ranges::any_of(item.uploads, [](const Upload& upload) {
    return !upload.isFolder && (upload.isArchive || isCode(roleOf(upload.path)));
  });
}

bool isPaperwork(const Item& item) {
  if (item.name.starts_with('.') || isClutter(item.name)) return true;
  const Upload& file = item.uploads[0];
  return !item.isFolder && !file.isArchive && file.problem.empty() &&
         isOneOf(extensionOf(item.name), {"", ".txt", ".md", ".csv", ".xls", ".xlsx", ".html",
                                          ".htm", ".json", ".toml", ".yml", ".spl", ".log"}) &&
         (isGenericName(item.stem()) || !isProgramInText(file));
}

}  // namespace spl::grader
