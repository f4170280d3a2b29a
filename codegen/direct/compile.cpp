#include "codegen/direct/compile.h"

#include <fmt/format.h>

#include "codegen/direct/generate.h"
#include "codegen/direct/layout.h"
#include "direct/embedded.h"
#include "support/failure.h"

namespace spl::direct {
namespace {

std::string_view runtimeImage(Target target) {
  bool isLinux = target == Target::Linux;
  std::string_view image = isLinux ? embedded::x86_64_linux_image : embedded::x86_64_windows_image;
  if (!image.empty()) return image;
  throw Failure(ExitStatus::BadEnvironment,
                fmt::format("this spl was built without the runtime for x86_64-{}\n"
                            "help: use `spl run`, or install clang and lld and build spl again",
                            isLinux ? "linux" : "windows"));
}

void refuseIfTooLarge(uint64_t bytes, size_t maxBytes) {
  if (bytes <= maxBytes) return;
  throw Failure(ExitStatus::BadInput,
                fmt::format("the executable would be larger than the limit of {} MiB\n"
                            "help: `spl run` has no such limit",
                            maxBytes >> 20));
}

// Room that is never touched costs nothing, while growing copies all the bytes.
size_t roomForProgram(const Tree& tree, size_t maxBytes) {
  constexpr uint64_t kBytesPerNode = 12;
  return std::min<uint64_t>(kPageSize + kBytesPerNode * tree.nodes().size(), maxBytes);
}

}  // namespace

LargeVector<char> compile(Tree tree, Target target, size_t maxBytes) {
  std::string_view image = runtimeImage(target);
  Layout layout = {};
  std::memcpy(&layout.header, image.data(), sizeof layout.header);
  runtime::Program& program = layout.header.program;

  Bytes file(kPageSize + image.size() + roomForProgram(tree, maxBytes));
  file.appendZeros(kPageSize);
  file.append(image);

  Assembler x86(file, kOrigin);
  Places places(tree);
  tree.source().releaseMemory();
  Generated generated = generate(tree, layout.header.entryPoints, maxBytes, x86, places);
  refuseIfTooLarge(x86.here(), maxBytes);
  program.stubs = generated.stubs;
  program.code = generated.code;
  program.codeEnd = x86.here();

  places.appendTo(file, kOrigin, program);
  layout.tablesEnd = x86.here();
  program.variables = roundUp(layout.tablesEnd, kPageSize);
  layout.variableBytes = std::max<size_t>(generated.variableBytes, 1);
  refuseIfTooLarge(uint64_t{program.variables} + layout.variableBytes, maxBytes);

  put(file.data() + kPageSize, layout.header);
  if (target == Target::Linux) {
    writeElfHeaders(file, layout);
  } else {
    writePeHeaders(file, layout);
  }
  return file.take();
}

}  // namespace spl::direct
