#include "support/terminal.h"

#include <fmt/format.h>

#include <array>

#include "support/failure.h"
#include "support/system/system.h"

namespace spl {

bool isTerminal(Stream stream) { return os::isTerminal(static_cast<int>(stream)); }

bool wantsColour(Stream stream) {
  return os::showsColour(static_cast<int>(stream)) && os::environmentVariable("NO_COLOR").empty() &&
         os::environmentVariable("TERM") != "dumb";
}

std::string styled(std::string_view text, Style style) {
  constexpr std::array kCodes = {"1", "1;31", "1;32", "1;33", "1;36"};
  return fmt::format("\x1B[{}m{}\x1B[0m", kCodes[static_cast<size_t>(style)], text);
}

void printOutput(std::string_view text) {
  if (!os::writeAll(os::kStandardOutput, text))
    throw systemFailure("cannot write to standard output");
}

void printError(std::string_view text) { os::writeAll(os::kStandardError, text); }

}  // namespace spl
