#include "codegen/llvm/link.h"

#include <lld/Common/Driver.h>
#include <llvm/Support/raw_ostream.h>

#include <utility>
#include <vector>

#include "support/failure.h"
#include "support/files.h"
#include "support/system/linux.h"

LLD_HAS_DRIVER(elf)
LLD_HAS_DRIVER(coff)

namespace spl::codegen {
namespace {

std::vector<std::string> elfArguments(const std::string& output, bool debugInfo) {
  std::vector<std::string> arguments = {"ld.lld",  "-static", "--gc-sections", "--threads=1", "-z",
                                        "norelro", "-o",      output};
  arguments.emplace_back("--no-mmap-output-file");  // On a full disk, that would be a crash.
  if (!debugInfo) arguments.emplace_back("--strip-all");
  return arguments;
}

// The whole stack is committed, so frames need no probes. A fixed time stamp keeps builds
// identical.
std::vector<std::string> coffArguments(const std::string& output, bool debugInfo) {
  std::vector<std::string> arguments = {
      "lld-link",   "/subsystem:console", "/entry:mainCRTStartup", "/nodefaultlib", "/lldignoreenv",
      "/threads:1", "/timestamp:0",       "/stack:262144,262144",  "/out:" + output};
  if (debugInfo) arguments.emplace_back("/debug:dwarf");
  return arguments;
}

void runLld(const std::vector<std::string>& arguments) {
  std::vector<const char*> argv;
  argv.reserve(arguments.size());
  for (const std::string& argument : arguments) argv.push_back(argument.c_str());
  std::string messages;
  llvm::raw_string_ostream log(messages);
  lld::Result result =
      lld::lldMain(argv, log, log, {{lld::Gnu, lld::elf::link}, {lld::WinLink, lld::coff::link}});
  if (result.retCode == 0) return;
  throw Failure(ExitStatus::BadEnvironment,
                "linking failed\n" + llvm::StringRef(messages).rtrim().str());
}

}  // namespace

std::string link(std::span<std::string> objects, const Options& options) {
  DeferredInterrupts whileTheFolderExists;
  ScratchDirectory folder;  // LLD reads and writes only named files.
  std::string output = folder.path() / "program.exe";
  std::vector<std::string> arguments = options.target->isWindows()
                                           ? coffArguments(output, options.debugInfo)
                                           : elfArguments(output, options.debugInfo);
  auto addInput = [&](const std::string& name, std::string_view bytes) {
    writeFile(arguments.emplace_back(folder.path() / name), bytes);
  };
  for (size_t i = 0; i < objects.size(); ++i) {
    addInput(std::to_string(i) + ".o", std::exchange(objects[i], {}));
  }
  addInput("runtime.a", *options.target->runtimeArchive);
  runLld(arguments);
  return readFile(output);
}

}  // namespace spl::codegen
