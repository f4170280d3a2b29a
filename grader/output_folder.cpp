#include "grader/output_folder.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <thread>

#include "grader/files/roles.h"
#include "grader/interrupt.h"
#include "support/failure.h"
#include "support/system/linux.h"
#include "support/terminal.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

namespace fs = std::filesystem;

// Lists what the last run wrote, one name a line.
constexpr const char* kManifest = ".spl-files";

void removeStale(const fs::path& folder, const std::vector<std::string>& earlier,
                 std::string_view current) {
  std::vector<std::string_view> names = linesOf(current);
  std::set<std::string_view> kept(names.begin(), names.end());
  for (const std::string& name : earlier) {
    if (kept.contains(name) || climbsOut(name)) continue;
    ::unlink((folder / name).c_str());
    if (!folderOf(name).empty()) ::rmdir((folder / folderOf(name)).c_str());  // if now empty
  }
}

}  // namespace

void makeFolder(const fs::path& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (!error && ::access(folder.c_str(), W_OK | X_OK) != 0)
    error = {errno, std::generic_category()};
  if (error)
    throw systemFailure("cannot write to the folder " + printable(folder.native()), error.value());
}

void publish(const fs::path& folder, const OutputFiles& files) {
  makeFolder(folder);
  ScratchDirectory staging(folder);
  std::string manifest;
  for (size_t i = 0; i < files.size(); ++i) {
    throwIfInterrupted();
    manifest += files[i].name + "\n";
    if (files[i].isKept) continue;
    fs::path target = folder / files[i].name;
    makeFolder(target.parent_path());
    if (fs::is_directory(target))
      throw systemFailure("cannot write " + printable(target.native()), EISDIR);
    writeFile(staging.path() / std::to_string(i), files[i].bytes(), files[i].mode);
  }

  // All that can run out of room is done, and only renaming is left.
  DeferredInterrupts untilAllAreInPlace;
  throwIfInterrupted();
  std::vector<std::string> earlier = publishedFiles(folder);
  writeFile(folder / kManifest, manifest);
  removeStale(folder, earlier, manifest);
  for (size_t i = 0; i < files.size(); ++i) {
    if (files[i].isKept) continue;
    fs::path target = folder / files[i].name;
    makeFolder(target.parent_path());
    fs::rename(staging.path() / std::to_string(i), target);
  }
}

std::vector<std::string> publishedFiles(const fs::path& folder) {
  std::error_code unreadable;
  if (folder.empty() || !fs::exists(folder / kManifest, unreadable)) return {};
  std::string manifest = readFile(folder / kManifest);
  std::vector<std::string_view> names = split(manifest, "\n");
  return {names.begin(), names.end()};
}

// A folder that is not there yet holds nothing to lose, and some file systems have no locks.
FolderLock::FolderLock(const fs::path& folder)
    : folder_(::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC)) {
  for (bool isFirst = true; ::flock(folder_.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
       isFirst = false) {
    if (isFirst)
      printError("spl: waiting for another run that writes to " + printable(folder.native()) +
                 "\n");
    std::this_thread::sleep_for(std::chrono::milliseconds(100));
    throwIfInterrupted();
  }
}

std::string FileNamer::name(std::string_view stem, std::string_view extension) {
  constexpr size_t kLongest = 100;
  std::string safe;
  while (!stem.empty() && safe.size() < kLongest) {
    Character character = firstCharacter(stem);
    std::string_view bytes = stem.substr(0, character.length);
    bool isPlain = printable(character) == bytes && !contains("/\\:*?\"<>|", bytes);
    safe += isPlain && !(safe.empty() && contains(".- ", bytes)) ? bytes : "_";
    stem.remove_prefix(character.length);
  }
  safe = trimEnd(safe, ". ");
  std::string name = fmt::format("{}{}", safe.empty() ? "_" : safe, extension);
  for (int n = 2; !taken_.insert(lowerCase(name)).second; ++n) {
    name = fmt::format("{}-{}{}", safe, n, extension);
  }
  return name;
}

}  // namespace spl::grader
