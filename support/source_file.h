// A user's text file, decoded to UTF-8.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "support/encoding.h"
#include "support/failure.h"
#include "support/position.h"

namespace spl {

// Bytes [begin, end) of a SourceFile's text.
struct SourceRange {
  uint32_t begin = 0;
  uint32_t end = 0;

  bool operator==(const SourceRange&) const = default;
};

// A file that could not be opened or read.
class OpenFailure : public Failure {
 public:
  OpenFailure(const std::string& path, int error);

  // The course's two lines: "Error opening source file: NAME", then the reason.
  const char* courseMessage() const { return courseMessage_.what(); }

 private:
  std::runtime_error courseMessage_;
};

class SourceFile {
 public:
  static constexpr size_t kMaxBytes = size_t{256} << 20;

  // Reads a file, a pipe or, for "-", stdin. Throws OpenFailure, or Failure past kMaxBytes.
  static SourceFile load(const std::string& path);

  // Decodes `bytes` as if they had been read from a file called `name`.
  SourceFile(std::string name, std::string_view bytes);

  const std::string& name() const { return name_; }
  TextFormat format() const { return format_; }

  // A zero byte follows the text, so a scanner may look one character past the end.
  std::string_view text() const { return text_; }
  std::string_view text(SourceRange range) const {
    return text_.substr(range.begin, range.end - range.begin);
  }

  Character characterAt(uint32_t offset) const {
    return firstDecodedCharacter(text_.substr(offset), format_.encoding);
  }

  Position positionOf(uint32_t offset) const;

  // The line that holds `offset`, without its line end.
  SourceRange lineAround(uint32_t offset) const;

  // For a stage that will hardly look at the text: a large file's memory is freed until it is used.
  void releaseMemory() const;

 private:
  class Buffer;
  SourceFile(std::string name, std::shared_ptr<Buffer> bytes);

  std::string name_;
  std::shared_ptr<Buffer> buffer_;
  TextFormat format_;
  std::string_view text_;
};

}  // namespace spl
