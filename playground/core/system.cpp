#include "playground/core/system.h"

#include "playground/core/host.h"
#include "runtime/system.h"
#include "support/failure.h"
#include "support/process.h"
#include "support/system/memory.h"
#include "support/system/system.h"

namespace spl::playground {
namespace {

struct Exit {
  int status;
};

Streams captured;
std::string_view unreadInput;

}  // namespace

Streams capture(const std::function<void()>& program, std::string_view input) {
  captured = {};
  unreadInput = input;
  try {
    program();
  } catch (const Exit& exit) {
    captured.status = exit.status;
  }
  return std::move(captured);
}

std::string svgOf(std::string_view dot) {
  std::string svg = host::takeText(host::draw(dot.data(), dot.size()));
  if (!svg.starts_with("<svg")) throw Failure(ExitStatus::BadEnvironment, "Graphviz: " + svg);
  return svg;
}

}  // namespace spl::playground

namespace spl {

std::optional<std::filesystem::path> findOnPath(std::string_view program) {
  if (program != "dot") return std::nullopt;
  return program;
}

// There is no time limit, as the user can cancel.
ProcessResult runProcess(const std::vector<std::string>& arguments, std::string_view input,
                         std::chrono::milliseconds /*timeLimit*/) {
  if (!findOnPath(arguments.front())) throw systemFailure("cannot run " + arguments[0], ENOENT);
  return {.output = playground::svgOf(input)};
}

}  // namespace spl

// What concerns files is left undefined, so the link fails if the page comes to need it.
namespace spl::os {

bool writeAll(int file, std::string_view bytes) {
  (file == kStandardError ? playground::captured.errors : playground::captured.output) += bytes;
  return true;
}

void unmapFile(char* /*view*/, size_t /*size*/) {}
void preferHugePages(void* /*block*/, size_t /*size*/) {}
void releasePages(void* /*block*/, size_t /*size*/) {}

}  // namespace spl::os

namespace spl::runtime::system {

void prepare() {}
void preload(const char* /*begin*/, const char* /*end*/) {}

Result read(char* bytes, size_t capacity) {
  size_t size = playground::unreadInput.copy(bytes, capacity);
  playground::unreadInput.remove_prefix(size);
  return size;
}

Result write(Stream stream, const char* bytes, size_t size) {
  os::writeAll(stream == Stream::Error ? os::kStandardError : os::kStandardOutput, {bytes, size});
  return size;
}

bool isTerminal(Stream /*stream*/) { return false; }
bool isClosedPipe(Result /*error*/) { return false; }
const char* describe(Result /*error*/) { return nullptr; }

void exit(int status) { throw playground::Exit{status}; }

}  // namespace spl::runtime::system
