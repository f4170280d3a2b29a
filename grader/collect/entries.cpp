#include "grader/collect/entries.h"

#include <archive.h>
#include <archive_entry.h>
#include <fcntl.h>
#include <fmt/format.h>
#include <utf8proc.h>

#include <atomic>
#include <clocale>
#include <memory>

#include "grader/files/roles.h"
#include "grader/interrupt.h"
#include "support/failure.h"
#include "support/file_descriptor.h"
#include "support/files.h"
#include "support/text.h"

namespace spl::grader {
namespace {

namespace fs = std::filesystem;

// libarchive converts names to the thread's locale, and loses those that do not fit.
class Utf8Locale {
 public:
  Utf8Locale() {
    static const locale_t utf8 = ::newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    previous_ = ::uselocale(utf8);
  }
  Utf8Locale(const Utf8Locale&) = delete;
  Utf8Locale& operator=(const Utf8Locale&) = delete;
  ~Utf8Locale() { ::uselocale(previous_); }

 private:
  locale_t previous_;
};

// Windows writes zip names in the DOS code page, and macOS writes accents apart from letters.
std::string normalName(std::string_view raw) {
  bool looksLikeDos = std::ranges::none_of(raw, [](unsigned char byte) { return byte >= 0xC0; });
  std::string name = toUtf8(raw, looksLikeDos ? CodePage::Dos437 : CodePage::Windows1252);
  std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> composed(
      ::utf8proc_NFC(reinterpret_cast<const utf8proc_uint8_t*>(name.c_str())), std::free);
  if (composed) name = reinterpret_cast<const char*>(composed.get());
  name = replaceAll(name, "\\", "/");
  std::vector<std::string_view> parts = split(name, "/");
  std::erase(parts, ".");
  return fmt::format("{}{}", name.starts_with('/') ? "/" : "", fmt::join(parts, "/"));
}

Unreadable tooLarge(uint64_t limit) {
  return Unreadable(fmt::format("it is larger than the limit of {} MiB", limit >> 20));
}

class ArchiveReader {
 public:
  ArchiveReader(const fs::path& file, fs::path spool) : spool_(std::move(spool)) {
    // Named one by one: the other filters run outside programs, and a zip that is read as a stream
    // would hide that its end, and the students in it, are missing.
    for (auto support : {archive_read_support_format_zip_seekable, archive_read_support_format_7zip,
                         archive_read_support_format_rar, archive_read_support_format_rar5,
                         archive_read_support_format_tar, archive_read_support_filter_gzip,
                         archive_read_support_filter_bzip2, archive_read_support_filter_xz,
                         archive_read_support_filter_zstd}) {
      support(archive_.get());
    }
    if (::archive_read_open_filename(archive_.get(), file.c_str(), 1 << 16) != ARCHIVE_OK) {
      throw Unreadable("it is damaged, cut short, or not a zip, 7z, rar or tar archive");
    }
  }

  bool next(Entry& entry) {
    archive_entry* header = nullptr;
    int status = ::archive_read_next_header(archive_.get(), &header);
    if (status == ARCHIVE_EOF) return false;
    if (status < ARCHIVE_WARN) throw damage();
    const char* name = ::archive_entry_pathname(header);
    if (name == nullptr) name = ::archive_entry_pathname_utf8(header);
    if (name == nullptr) throw Unreadable("it holds a file name that cannot be decoded");
    bool encrypted = ::archive_entry_is_encrypted(header) != 0;
    entry = {normalName(name), kindOf(header, name),
             static_cast<uint64_t>(::archive_entry_size(header)),
             [this, encrypted](uint64_t limit) {
               if (encrypted) throw Unreadable("it is protected by a password");
               return extract(limit);
             }};
    return true;
  }

 private:
  static EntryKind kindOf(archive_entry* header, std::string_view name) {
    auto type = ::archive_entry_filetype(header);
    if (type == AE_IFLNK || ::archive_entry_hardlink(header) != nullptr) return EntryKind::Link;
    if (type == AE_IFDIR || name.ends_with('\\')) return EntryKind::Folder;
    return type == AE_IFREG ? EntryKind::File : EntryKind::Special;
  }

  fs::path extract(uint64_t limit) {
    static std::atomic<uint64_t> counter = 0;
    fs::path path = spool_ / std::to_string(counter++);
    FileDescriptor file(::open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600));
    try {
      copyTo(file, limit);
    } catch (const Unreadable&) {
      fs::remove(path);
      throw;
    }
    return path;
  }

  void copyTo(const FileDescriptor& file, uint64_t limit) {
    char block[1 << 16];
    uint64_t total = 0;
    while (la_ssize_t count = ::archive_read_data(archive_.get(), block, sizeof block)) {
      throwIfInterrupted();
      if (count < 0) throw damage();
      total += count;
      if (total > limit) throw tooLarge(limit);
      if (!writeAll(file.get(), {block, static_cast<size_t>(count)})) {
        throw systemFailure("cannot write to the scratch folder");
      }
    }
  }

  Unreadable damage() const {
    const char* cause = ::archive_error_string(archive_.get());
    return Unreadable(
        fmt::format("it is damaged ({})", trim(cause != nullptr ? cause : "cut short")));
  }

  Utf8Locale locale_;
  std::unique_ptr<archive, int (*)(archive*)> archive_{::archive_read_new(), ::archive_read_free};
  fs::path spool_;
};

Entry entryOnDisk(const fs::path& file, const std::string& name) {
  std::error_code error;
  fs::file_status status = fs::symlink_status(file, error);
  if (fs::is_symlink(status)) return {name, EntryKind::Link};
  if (fs::is_directory(status) && ::access(file.c_str(), R_OK | X_OK) == 0) {
    return {name, EntryKind::Folder};
  }
  if (!fs::is_regular_file(status)) return {name, EntryKind::Special};
  uint64_t size = fs::file_size(file, error);
  return {name, EntryKind::File, size, [file, size](uint64_t limit) {
            if (size > limit) throw tooLarge(limit);
            if (::access(file.c_str(), R_OK) != 0) throw Unreadable(std::strerror(errno));
            return file;
          }};
}

bool isAmong(const fs::path& path, const std::vector<fs::path>& others) {
  std::error_code missing;
  return std::ranges::any_of(
      others, [&](const fs::path& other) { return equivalent(path, other, missing); });
}

}  // namespace

void walkArchive(const fs::path& archive, const fs::path& spool, const EntryVisitor& visit) {
  ArchiveReader reader(archive, spool);
  for (Entry entry; reader.next(entry); throwIfInterrupted()) visit(entry);
}

void walkFolder(const fs::path& folder, const std::vector<fs::path>& skipped,
                const EntryVisitor& visit) {
  for (auto item = fs::recursive_directory_iterator(folder); item != end(item); ++item) {
    throwIfInterrupted();
    Entry entry = entryOnDisk(*item, normalName(item->path().lexically_relative(folder).native()));
    bool passedOver = isClutter(entry.path) || isAmong(*item, skipped);
    if (passedOver || entry.kind != EntryKind::Folder) item.disable_recursion_pending();
    if (!passedOver) visit(entry);
  }
}

}  // namespace spl::grader
