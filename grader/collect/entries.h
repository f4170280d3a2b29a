// Walks the files of an archive or a folder in the same way. Nothing is ever extracted under a
// name that came from a student.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

namespace spl::grader {

// Why something that was handed in cannot be read.
struct Unreadable : std::runtime_error {
  using std::runtime_error::runtime_error;
};

Unreadable tooLarge(uint64_t limit);

enum class EntryKind { File, Folder, Link, Special };

struct Entry {
  std::string path;  // UTF-8, with forward slashes; it may still climb out
  EntryKind kind = EntryKind::File;
  uint64_t size = 0;  // as declared
  // Gives a file that holds the contents. Throws Unreadable, as it does past `limit` bytes.
  std::function<std::filesystem::path(uint64_t limit)> fetch;
  // Gives the first bytes, or none if they cannot be read.
  std::function<std::string()> peek;
};

Entry entryOnDisk(const std::filesystem::path& file, const std::string& name);

using EntryVisitor = std::function<void(const Entry&)>;

// Fetched entries are put in `spool`. Throws Unreadable if the archive is damaged.
void walkArchive(const std::filesystem::path& archive, const std::filesystem::path& spool,
                 const EntryVisitor& visit);

// Links are not followed, clutter is not entered, and the `skipped` paths are not even visited.
void walkFolder(const std::filesystem::path& folder,
                const std::vector<std::filesystem::path>& skipped, const EntryVisitor& visit);

}  // namespace spl::grader
