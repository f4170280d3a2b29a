#include "support/source_file.h"

#include <fmt/format.h>

#include <algorithm>
#include <mutex>
#include <optional>
#include <utility>

#include "support/large_vector.h"
#include "support/system/memory.h"
#include "support/system/system.h"

namespace spl {

// The bytes, with room for a terminator.
class SourceFile::Buffer {
 public:
  explicit Buffer(std::string_view contents) : size_(contents.size()) {
    storage_.resize(size_ + 1);
    std::ranges::copy(contents, storage_.begin());
  }

  Buffer(int file, const std::string& name) {
    constexpr size_t kWorthMapping = size_t{1} << 20;
    size_t expected = expectedSize(file, name);
    if (expected >= kWorthMapping) mapped_ = os::mapFile(file, expected);
    if (mapped_ != nullptr) {
      size_ = expected;
      return;
    }
    storage_.resize(expected + 1);
    while (true) {
      if (size_ == storage_.size()) storage_.resize(std::min(2 * size_, kMaxBytes + 1));
      ptrdiff_t count = os::readSome(file, std::span(storage_).subspan(size_));
      if (count == 0) return;
      if (count < 0) throw OpenFailure(name, errno);
      size_ += count;
      refuseIfTooLarge(size_, name);
    }
  }

  Buffer(const Buffer&) = delete;
  Buffer& operator=(const Buffer&) = delete;
  ~Buffer() {
    if (mapped_ != nullptr) os::unmapFile(mapped_, size_);
  }

  std::string_view contents() { return {data(), size_}; }

  void terminate(std::string_view part) { data()[part.data() + part.size() - data()] = '\0'; }

  // The terminator is not in the file, so its page stays.
  void release(std::string_view part) {
    if (mapped_ != nullptr) os::releasePages(mapped_, part.data() + part.size() - mapped_);
  }

  // Built on first use: a file without mistakes may never need it.
  const PositionIndex& positions(std::string_view text, Encoding encoding) {
    std::call_once(indexed_, [&] { positions_.emplace(text, encoding); });
    return *positions_;
  }

 private:
  char* data() { return mapped_ != nullptr ? mapped_ : storage_.data(); }

  static void refuseIfTooLarge(uint64_t size, const std::string& name) {
    if (size <= kMaxBytes) return;
    throw Failure(ExitStatus::BadInput, fmt::format("{} is larger than the limit of {} MiB",
                                                    printable(name), kMaxBytes >> 20));
  }

  static size_t expectedSize(int file, const std::string& name) {
    uint64_t size = os::sizeOfFile(file).value_or(4096);
    refuseIfTooLarge(size, name);
    return static_cast<size_t>(size);
  }

  char* mapped_ = nullptr;
  LargeVector<char> storage_;
  size_t size_ = 0;
  std::once_flag indexed_;
  std::optional<PositionIndex> positions_;
};

OpenFailure::OpenFailure(const std::string& path, int error)
    : Failure(ExitStatus::BadInput,
              fmt::format("cannot read {}: {}", printable(path), os::describeError(error))),
      courseMessage_(fmt::format("Error opening source file: {}\n{}", printable(path),
                                 os::describeError(error))) {}

SourceFile SourceFile::load(const std::string& path) {
  if (path == "-") return {"<stdin>", std::make_shared<Buffer>(os::kStandardInput, "<stdin>")};
  os::InputFile file(path);
  if (!file.isOpen()) throw OpenFailure(path, errno);
  return {path, std::make_shared<Buffer>(file.get(), path)};
}

SourceFile::SourceFile(std::string name, std::string_view bytes)
    : SourceFile(std::move(name), std::make_shared<Buffer>(bytes)) {}

SourceFile::SourceFile(std::string name, std::shared_ptr<Buffer> bytes)
    : name_(std::move(name)),
      buffer_(std::move(bytes)),
      format_(detectFormat(buffer_->contents())) {
  std::string converted;
  text_ = decode(buffer_->contents(), format_, converted);
  if (format_.encoding != Encoding::Utf8) {
    buffer_ = std::make_shared<Buffer>(converted);
    text_ = buffer_->contents();
  }
  buffer_->terminate(text_);
}

Position SourceFile::positionOf(uint32_t offset) const {
  return buffer_->positions(text_, format_.encoding).at(offset);
}

void SourceFile::releaseMemory() const { buffer_->release(text_); }

SourceRange SourceFile::lineAround(uint32_t offset) const {
  auto isLineEnd = [&](uint32_t at) { return text_[at] == '\n' || text_[at] == '\r'; };
  SourceRange line = {offset, offset};
  while (line.begin > 0 && !isLineEnd(line.begin - 1)) --line.begin;
  while (line.end < text_.size() && !isLineEnd(line.end)) ++line.end;
  return line;
}

}  // namespace spl
