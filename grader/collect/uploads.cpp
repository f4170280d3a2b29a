#include "grader/collect/uploads.h"

#include <fmt/format.h>

#include "grader/collect/archive_format.h"
#include "grader/files/roles.h"
#include "support/files.h"
#include "support/text.h"

namespace spl::grader {
namespace {

namespace fs = std::filesystem;

constexpr uint64_t kMaxTextBytes = uint64_t{256} << 10;

// A refusal that already names the file at fault.
struct Refused : Unreadable {
  using Unreadable::Unreadable;
};

class Unpacker {
 public:
  explicit Unpacker(const fs::path& scratch) : spool_(scratch) {}

  void add(const Upload& upload, int depth) {
    if (!upload.problem.empty()) refuse(upload.path, upload.problem);
    if (isClutter(upload.path)) return;
    count(upload);
    if (upload.isFolder) return;
    if (upload.contents.empty()) {
      result_.otherNames.push_back(upload.path);
    } else if (upload.isArchive) {
      addArchive(upload, depth + 1);
    } else {
      addFile(upload);
    }
  }

  Unpacked finish() { return std::move(result_); }

 private:
  [[noreturn]] static void refuse(const std::string& path, const std::string& reason) {
    throw Refused(fmt::format("{} was refused: {}", path, reason));
  }

  void count(const Upload& upload) {
    unpackedBytes_ += std::min(upload.size, kMaxUnpackedBytes + 1);
    if (++files_ > kMaxFiles) {
      refuse(upload.path, fmt::format("the submission is past the limit of {} files", kMaxFiles));
    }
    if (unpackedBytes_ > kMaxUnpackedBytes) {
      refuse(upload.path, fmt::format("the submission unpacks to more than the limit of {} GiB",
                                      kMaxUnpackedBytes >> 30));
    }
  }

  void addArchive(const Upload& archive, int depth) {
    if (depth > kMaxArchiveDepth) {
      refuse(archive.path,
             fmt::format("archives are nested past the limit of {} deep", kMaxArchiveDepth));
    }
    try {
      walkArchive(archive.contents, spool_.path(), [&](const Entry& entry) {
        Upload inner = receive(entry);
        inner.path = archive.path + "/" + inner.path;
        add(inner, depth);
        if (!inner.contents.empty()) fs::remove(inner.contents);
      });
    } catch (const Refused&) {
      throw;
    } catch (const Unreadable& damage) {
      refuse(archive.path, damage.what());
    }
  }

  // Test inputs and outputs may be many, so text that does not fit is passed over.
  void addFile(const Upload& upload) {
    bool isText = roleOf(upload.path) == FileRole::Text;
    uint64_t& total = isText ? textBytes_ : sourceBytes_;
    total += upload.size;
    if (total <= kMaxSourceBytes) {
      result_.files.push_back({upload.path, readFile(upload.contents)});
    } else if (!isText) {
      refuse(upload.path, fmt::format("the sources together are larger than the limit of {} MiB",
                                      kMaxSourceBytes >> 20));
    }
  }

  ScratchDirectory spool_;
  Unpacked result_;
  size_t files_ = 0;
  uint64_t unpackedBytes_ = 0;
  uint64_t sourceBytes_ = 0;
  uint64_t textBytes_ = 0;
};

std::string objectionTo(const Entry& entry) {
  if (climbsOut(entry.path)) return "its path leads out of the submission";
  if (entry.size > kMaxUnpackedBytes) {
    return fmt::format("it is larger than the limit of {} GiB", kMaxUnpackedBytes >> 30);
  }
  if (isClutter(entry.path)) return "";
  if (entry.kind == EntryKind::Link) return "it is a link";
  return entry.kind == EntryKind::Special ? "it is not a file or folder that can be read" : "";
}

// These are zips too, but hold nobody's sources.
bool isPackedDocument(std::string_view path) {
  return isOneOf(extensionOf(path),
                 {".docx", ".docm", ".dotx",  ".xlsx",  ".xlsm",    ".pptx", ".vsdx", ".odt",
                  ".ods",  ".odp",  ".odg",   ".pages", ".numbers", ".key",  ".epub", ".xps",
                  ".oxps", ".jar",  ".nupkg", ".vsix",  ".appx",    ".msix", ".whl"});
}

Upload receiveAs(FileRole role, const Entry& entry) {
  if (entry.kind == EntryKind::Folder) return {.path = entry.path, .isFolder = true};
  Upload upload = {.path = entry.path, .size = entry.size, .problem = objectionTo(entry)};
  upload.isArchive = role == FileRole::Archive;
  bool useless = role == FileRole::Other || (role == FileRole::Text && entry.size > kMaxTextBytes);
  if (!upload.problem.empty() || useless || isClutter(entry.path)) return upload;
  try {
    upload.contents = entry.fetch(upload.isArchive ? kMaxArchiveBytes : kMaxSourceBytes);
    upload.size = fs::file_size(upload.contents);
  } catch (const Unreadable& problem) {
    upload.problem = problem.what();
  }
  return upload;
}

}  // namespace

Upload receive(const Entry& entry) { return receiveAs(roleOf(entry.path), entry); }

Upload receiveUnderAnyName(const Entry& entry) {
  constexpr int kDeepestUpload = 2;  // in a student's folder, in one that encloses the class
  bool mayBeArchive = entry.kind == EntryKind::File && !isPackedDocument(entry.path) &&
                      std::ranges::count(entry.path, '/') <= kDeepestUpload;
  ArchiveFormat format = mayBeArchive ? archiveFormat(entry.peek()) : ArchiveFormat::None;
  // What is only compressed may be any file, so there the name must say "tar".
  bool isArchive = format != ArchiveFormat::None && format != ArchiveFormat::CompressedTar;
  return isArchive ? receiveAs(FileRole::Archive, entry) : receive(entry);
}

Unpacked unpack(const std::vector<Upload>& uploads, const fs::path& scratch) {
  Unpacker unpacker(scratch);
  for (const Upload& upload : uploads) unpacker.add(upload, 0);
  return unpacker.finish();
}

}  // namespace spl::grader
