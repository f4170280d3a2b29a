#include "grader/collect/entries.h"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>

#include "grader/collect/archive_format.h"
#include "grader/collect/entry_names.h"
#include "grader/interrupt.h"
#include "support/slash_paths.h"

namespace spl::grader {
namespace {

namespace fs = std::filesystem;

bool isAmong(const fs::path& path, const std::vector<fs::path>& others) {
  std::error_code missing;
  return std::ranges::any_of(
      others, [&](const fs::path& other) { return equivalent(path, other, missing); });
}

}  // namespace

Unreadable tooLarge(uint64_t limit) {
  return Unreadable(fmt::format("it is larger than the limit of {} MiB", limit >> 20));
}

Entry entryOnDisk(const fs::path& file, const std::string& name) {
  std::error_code error;
  fs::file_status status = fs::symlink_status(file, error);
  if (fs::is_symlink(status)) return {name, EntryKind::Link};
  if (fs::is_directory(status) && ::access(file.c_str(), R_OK | X_OK) == 0) {
    return {name, EntryKind::Folder};
  }
  if (!fs::is_regular_file(status)) return {name, EntryKind::Special};
  uint64_t size = fs::file_size(file, error);
  auto fetch = [file, size](uint64_t limit) {
    if (size > limit) throw tooLarge(limit);
    if (::access(file.c_str(), R_OK) != 0) throw Unreadable(std::strerror(errno));
    return file;
  };
  return {name, EntryKind::File, size, fetch, [file] { return firstBytesOf(file); }};
}

void walkFolder(const fs::path& folder, const std::vector<fs::path>& skipped,
                const EntryVisitor& visit) {
  for (auto item = fs::recursive_directory_iterator(folder); item != end(item); ++item) {
    throwIfInterrupted();
    Entry entry = entryOnDisk(
        *item, normalName(item->path().lexically_relative(folder).native(), NameOrigin::Other));
    bool isSkipped = isAmong(*item, skipped);
    if (isSkipped || isClutter(entry.path) || entry.kind != EntryKind::Folder) {
      item.disable_recursion_pending();
    }
    if (!isSkipped) visit(entry);
  }
}

}  // namespace spl::grader
