// The standard streams, and colour on those that are terminals.
#pragma once

#include <string>
#include <string_view>

namespace spl {

enum class Stream { Output = 1, Error = 2 };
enum class Style { Bold, Red, Green, Yellow, Cyan };

bool isTerminal(Stream stream);

// True on a terminal, unless NO_COLOR is set or TERM is "dumb".
bool wantsColour(Stream stream);

std::string styled(std::string_view text, Style style);

// Writes to stdout, unbuffered. Throws Failure if that fails.
void printOutput(std::string_view text);

// Writes to stderr. A failure is ignored, as there is nowhere left to report it.
void printError(std::string_view text);

// Collects many small pieces for stdout. The owner calls flush() after the last.
class BufferedOutput {
 public:
  BufferedOutput& operator<<(std::string_view text) {
    pending_ += text;
    if (pending_.size() >= kCapacity) flush();
    return *this;
  }

  void flush() {
    printOutput(pending_);
    pending_.clear();
  }

 private:
  static constexpr size_t kCapacity = size_t{64} << 10;
  std::string pending_;
};

}  // namespace spl
