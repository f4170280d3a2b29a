#include "support/terminal.h"

#include <fmt/format.h>
#include <unistd.h>

#include <array>
#include <cstdlib>

#include "support/failure.h"
#include "support/files.h"

namespace spl {

bool isTerminal(Stream stream) { return ::isatty(static_cast<int>(stream)) == 1; }

bool wantsColour(Stream stream) {
  const char* noColour = std::getenv("NO_COLOR");
  const char* terminal = std::getenv("TERM");
  if (noColour != nullptr && *noColour != '\0') return false;
  if (terminal != nullptr && std::string_view(terminal) == "dumb") return false;
  return isTerminal(stream);
}

std::string styled(std::string_view text, Style style) {
  constexpr std::array kCodes = {"1", "1;31", "1;32", "1;33", "1;36"};
  return fmt::format("\x1B[{}m{}\x1B[0m", kCodes[static_cast<size_t>(style)], text);
}

void printOutput(std::string_view text) {
  if (!writeAll(STDOUT_FILENO, text)) throw systemFailure("cannot write to standard output");
}

void printError(std::string_view text) { writeAll(STDERR_FILENO, text); }

}  // namespace spl
