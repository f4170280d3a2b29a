// The files and folders that lie side by side in SUBMISSIONS, or in what encloses all of it.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "grader/collect/uploads.h"

namespace spl::grader {

struct Item {
  std::string name;
  std::string source;  // the path inside SUBMISSIONS
  bool isFolder = false;
  std::vector<Upload> uploads;  // the file itself, or all below the folder; paths start at `name`

  bool isArchive() const { return !isFolder && uploads[0].isArchive; }

  // The name without the extension of a source, an archive or a document.
  std::string stem() const;
};

using Items = std::vector<Item>;

// SUBMISSIONS itself. Throws Unreadable.
Item openSubmissions(const std::filesystem::path& path,
                     const std::vector<std::filesystem::path>& skipped);

// What is in a folder or an archive, by name. Throws Unreadable.
Items itemsIn(const Item& holder, const std::filesystem::path& spool);

std::vector<Upload> uploadsOf(const Items& items);

// Whether it has a source or an archive.
bool holdsWork(const Item& item);

// Notes, rosters and settings that lie beside the students' work.
bool isPaperwork(const Item& item);

// Whether these are the parts of one project rather than the work of several people.
bool looksLikeOneSubmission(const Items& items);

}  // namespace spl::grader
