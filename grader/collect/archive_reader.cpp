// Walks an archive with libarchive, and makes sure that no entry goes missing without a word.
#include <archive.h>
#include <archive_entry.h>
#include <fcntl.h>
#include <fmt/format.h>

#include <atomic>
#include <clocale>
#include <memory>

#include "grader/collect/archive_format.h"
#include "grader/collect/deflate64.h"
#include "grader/collect/entries.h"
#include "grader/collect/entry_names.h"
#include "grader/interrupt.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/system/linux.h"
#include "support/text.h"

namespace spl::grader {
namespace {

namespace fs = std::filesystem;

constexpr const char* kCutShort = "it is cut short: its end is missing";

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

// Left to choose, libarchive prefers a zip near the file's end to the archive that holds it.
void supportOnly(ArchiveFormat format, archive* reader) {
  switch (format) {
    // Read as a stream, a zip would hide that its end, and the students in it, are missing.
    case ArchiveFormat::Zip: ::archive_read_support_format_zip_seekable(reader); return;
    case ArchiveFormat::SevenZip: ::archive_read_support_format_7zip(reader); return;
    case ArchiveFormat::Rar4: ::archive_read_support_format_rar(reader); return;
    case ArchiveFormat::Rar5: ::archive_read_support_format_rar5(reader); return;
    case ArchiveFormat::CompressedTar:  // The other filters run outside programs.
      ::archive_read_support_filter_gzip(reader);
      ::archive_read_support_filter_bzip2(reader);
      ::archive_read_support_filter_xz(reader);
      ::archive_read_support_filter_zstd(reader);
      break;
    case ArchiveFormat::Tar:
    case ArchiveFormat::None: break;  // The oldest kind of tar has no signature.
  }
  ::archive_read_support_format_tar(reader);
}

EntryKind kindOfEntry(archive_entry* header, std::string_view name) {
  auto type = ::archive_entry_filetype(header);
  if (type == AE_IFLNK || ::archive_entry_hardlink(header) != nullptr) return EntryKind::Link;
  if (type == AE_IFDIR || name.ends_with('\\')) return EntryKind::Folder;
  return type == AE_IFREG ? EntryKind::File : EntryKind::Special;
}

class ArchiveReader {
 public:
  ArchiveReader(const fs::path& file, fs::path spool)
      : start_(firstBytesOf(file)),
        format_(archiveFormat(start_)),
        fileSize_(static_cast<la_int64_t>(fs::file_size(file))),
        deflate64_(file),
        spool_(std::move(spool)) {
    std::string obstacle = rarObstacle(file, format_);
    if (!obstacle.empty()) throw Unreadable(obstacle);
    supportOnly(format_, archive_.get());
    if (::archive_read_open_filename(archive_.get(), file.c_str(), 1 << 16) != ARCHIVE_OK) {
      throw Unreadable(whyNotOpened());
    }
  }

  bool next(Entry& entry) {
    archive_entry* header = nullptr;
    int status = ::archive_read_next_header(archive_.get(), &header);
    if (status < ARCHIVE_WARN) throw fault_.empty() ? damage() : Unreadable(fault_);
    if (status == ARCHIVE_EOF) return checkEnd();
    const char* name = ::archive_entry_pathname(header);
    if (name == nullptr) name = ::archive_entry_pathname_utf8(header);
    if (name == nullptr) throw Unreadable("it holds a file name that cannot be decoded");
    bool isFromDos = format_ == ArchiveFormat::Zip || format_ == ArchiveFormat::Rar4;
    entry = {normalName(name, isFromDos ? NameOrigin::Dos : NameOrigin::Other),
             kindOfEntry(header, name), static_cast<uint64_t>(::archive_entry_size(header)),
             [this](uint64_t limit) { return extract(limit); }, [this] { return peek(); }};
    peeked_.clear();
    fault_ = ::archive_entry_is_encrypted(header) != 0 ? kLocked : "";
    if (format_ == ArchiveFormat::Zip) noteZipEntry(name, entry);
    ++entries_;
    return true;
  }

 private:
  la_int64_t position() const { return ::archive_filter_bytes(archive_.get(), 0); }

  std::string whyNotOpened() const {
    if (format_ == ArchiveFormat::None) return whyNoArchive(start_);
    if (format_ == ArchiveFormat::Zip) return start_.starts_with("PK\7\10") ? kSplit : kCutShort;
    if (format_ != ArchiveFormat::CompressedTar) return damage().what();
    return "it is compressed, but is cut short or holds no tar archive";
  }

  // When a zip is cut short, the end of a zip that is stored in it can pass for its own.
  void noteZipEntry(std::string_view name, const Entry& entry) {
    bool isMisplaced = entries_ == 0 && entry.kind != EntryKind::Link &&
                       position() > static_cast<la_int64_t>(firstZipData(start_));
    if (isMisplaced) throw Unreadable(kCutShort);
    if (entry.kind != EntryKind::Folder) deflate64_.moveTo(name, entry.size);
  }

  // libarchive seeks past the end of a rar or a tar, and takes what it finds there for the end.
  bool checkEnd() const {
    if (format_ == ArchiveFormat::None && entries_ == 0) throw Unreadable(whyNoArchive(start_));
    bool isTar = format_ == ArchiveFormat::Tar || format_ == ArchiveFormat::CompressedTar;
    bool lacksEndMark = isTar && ::archive_read_header_position(archive_.get()) == position();
    bool isPastEnd = format_ != ArchiveFormat::CompressedTar && position() > fileSize_;
    if (lacksEndMark || isPastEnd) throw Unreadable(kCutShort);
    return false;
  }

  size_t read(std::span<char> block) {
    if (!fault_.empty()) throw Unreadable(fault_);
    if (contains(::archive_format_name(archive_.get()), "deflation-64")) {
      if (std::optional<size_t> count = deflate64_.read(block)) return *count;
      fault_ = "it is damaged (its Deflate64 data cannot be read)";
    } else {
      la_ssize_t count = ::archive_read_data(archive_.get(), block.data(), block.size());
      if (count >= 0) return count;
      fault_ = damage().what();
    }
    throw Unreadable(fault_);
  }

  std::string peek() {
    try {
      char block[kFirstBytes];
      if (peeked_.empty()) peeked_.assign(block, read(block));
      return peeked_;
    } catch (const Unreadable&) {
      return "";  // Fetching the entry gives the reason.
    }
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
    auto write = [&](std::string_view bytes) {
      if (!writeAll(file.get(), bytes)) throw systemFailure("cannot write to the scratch folder");
    };
    write(peeked_);
    char block[1 << 16];
    uint64_t total = peeked_.size();
    while (size_t count = read(block)) {
      throwIfInterrupted();
      total += count;
      if (total > limit) throw tooLarge(limit);
      write({block, count});
    }
  }

  Unreadable damage() const {
    const char* message = ::archive_error_string(archive_.get());
    std::string_view cause = trim(message != nullptr ? message : "");
    std::string lower = lowerCase(cause);
    if (containsAny(lower, {"encrypt", "passphrase"})) return Unreadable(kLocked);
    if (cause.empty() || containsAny(lower, {"truncated", "when unstoring"})) {
      return Unreadable(kCutShort);
    }
    if (containsAny(lower, {"unsupported", "not support", "unavailable", "unknown codec"})) {
      return Unreadable(fmt::format(
          "it is packed in a way that cannot be read here ({}); a plain zip can", cause));
    }
    return Unreadable(fmt::format("it is damaged ({})", cause));
  }

  Utf8Locale locale_;
  std::string start_;
  ArchiveFormat format_;
  la_int64_t fileSize_;
  std::unique_ptr<archive, int (*)(archive*)> archive_{::archive_read_new(), ::archive_read_free};
  Deflate64Reader deflate64_;
  fs::path spool_;
  size_t entries_ = 0;
  std::string peeked_;  // of the current entry
  std::string fault_;   // why the current entry cannot be read
};

}  // namespace

void walkArchive(const fs::path& archive, const fs::path& spool, const EntryVisitor& visit) {
  constexpr uintmax_t kEmptyZipBytes = 22;  // libarchive finds no end in one
  if (fs::file_size(archive) == kEmptyZipBytes && firstBytesOf(archive).starts_with("PK\5\6"))
    return;
  ArchiveReader reader(archive, spool);
  for (Entry entry; reader.next(entry); throwIfInterrupted()) visit(entry);
}

}  // namespace spl::grader
