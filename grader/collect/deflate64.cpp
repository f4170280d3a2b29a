#include "grader/collect/deflate64.h"

#include <unarr.h>

#include <cstdio>
#include <mutex>

#include "support/text.h"

namespace spl::grader {
namespace {

// Debian's libunarr writes notes to the C library's stderr, with students' file names in them. Nor
// is it safe for threads.
class QuietLibrary {
 public:
  QuietLibrary() : lock_(mutex_), previous_(stderr) {
    static std::FILE* const nowhere = ::fopencookie(nullptr, "w", {});
    if (nowhere != nullptr) stderr = nowhere;
  }
  QuietLibrary(const QuietLibrary&) = delete;
  QuietLibrary& operator=(const QuietLibrary&) = delete;
  ~QuietLibrary() { stderr = previous_; }

 private:
  static inline std::mutex mutex_;
  std::scoped_lock<std::mutex> lock_;
  std::FILE* previous_;
};

std::string asciiLettersOf(std::string_view name) {
  std::string letters;
  std::ranges::copy_if(name, std::back_inserter(letters), isLetterOrDigit);
  return letters;
}

}  // namespace

void Deflate64Reader::moveTo(std::string_view name, uint64_t size) {
  current_ = {size, asciiLettersOf(name)};
  ++seen_[current_];
  left_.reset();
}

std::optional<size_t> Deflate64Reader::read(std::span<char> block) {
  QuietLibrary quiet;
  if (!left_ && !openFile()) return std::nullopt;
  size_t count = std::min<uint64_t>(*left_, block.size());
  // The checksum is tested with the last bytes.
  if (count > 0 && !::ar_entry_uncompress(archive_.get(), block.data(), count)) return std::nullopt;
  *left_ -= count;
  return count;
}

void Deflate64Reader::listFiles() {
  stream_ = {::ar_open_file(zip_.c_str()), ::ar_close};
  if (stream_) archive_ = {::ar_open_zip_archive(stream_.get(), false), ::ar_close_archive};
  while (archive_ && ::ar_parse_entry(archive_.get())) {
    const char* name = ::ar_entry_get_name(archive_.get());
    Key key = {::ar_entry_get_size(archive_.get()), asciiLettersOf(name != nullptr ? name : "")};
    offsets_[key].push_back(::ar_entry_get_offset(archive_.get()));
  }
}

bool Deflate64Reader::openFile() {
  if (!stream_) listFiles();
  const std::vector<int64_t>& offsets = offsets_[current_];
  size_t index = seen_[current_] - 1;
  if (index >= offsets.size() || !::ar_parse_entry_at(archive_.get(), offsets[index])) return false;
  left_ = current_.first;
  return true;
}

}  // namespace spl::grader
