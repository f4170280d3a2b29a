#include "driver/build_command.h"

#include <filesystem>
#include <memory>

#include "driver/commands.h"
#include "driver/report.h"
#include "driver/source_argument.h"
#include "support/files.h"

namespace spl::driver {
namespace {

std::string outputExtension(std::string_view emit, bool isForWindows) {
  if (emit == "exe") return isForWindows ? ".exe" : "";
  if (emit == "obj") return isForWindows ? ".obj" : ".o";
  return emit == "asm" ? ".s" : ".ll";
}

// The source's name without its extension, in the current folder. A pipe has no name to take.
std::string defaultOutput(const std::string& source, const std::string& extension) {
  if (source == "-" || std::filesystem::is_other(source)) {
    return extension.empty() ? "a.out" : "a" + extension;
  }
  std::string name = std::filesystem::path(source).stem().string() + extension;
  return name == "-" ? "./-" : name;
}

void checkOutput(const BuildOptions& options, const std::string& output) {
  refuseToOverwrite(options.path, output);
  bool isBinary = options.emit == "exe" || options.emit == "obj";
  if (output == "-" && isBinary && isTerminal(Stream::Output)) {
    throw Failure(ExitStatus::BadEnvironment,
                  "will not write binary output to a terminal; redirect it, or name a file");
  }
}

ExitStatus handOverToLlvm(const BuildOptions& /*options*/) {
  handOver(kLlvmHelper, "`--backend=llvm`");
}

void addBuildOptions(CLI::App& command, BuildOptions& options) {
  // As with gcc, the last of a repeated option counts.
  command.option_defaults()->take_last();
  addSourceArgument(command, options.path);
  command
      .add_option("-o,--output", options.output,
                  "The output, or - for stdout (default: FILE without its extension)")
      ->type_name("FILE");
  command
      .add_option("--backend", options.backend,
                  "direct is far faster, but has no -O2, -g, --emit or ARM (default: " +
                      options.backend + ")")
      ->check(CLI::IsMember({"llvm", "direct"}));
  command.add_option("-O", options.level, "Optimisation level: -O0 (the default) or -O2")
      ->check(CLI::IsMember({"0", "2"}));
  command.add_flag("-g", options.debugInfo, "Add debugging information for gdb");
  command.add_option("--emit", options.emit, "What to write (default: exe)")
      ->check(CLI::IsMember({"exe", "obj", "asm", "llvm"}));
  command
      .add_option("--target", options.target,
                  "The system to build for, or its LLVM triple (default: this one)")
      ->type_name(SPL_LLVM ? "{x86_64-linux,aarch64-linux,x86_64-windows}"
                           : "{x86_64-linux,x86_64-windows}");
  command.add_option("-j,--jobs", options.jobs, "Threads to compile with (default: one a core)")
      ->check(CLI::Range(1, 1024));
  command.add_flag("--time", options.time, "Print the time of each phase on stderr");
}

}  // namespace

ExitStatus buildFile(const BuildOptions& options, bool isForWindows, const Compiler& compile) {
  PhaseTimes times;
  SourceFile source = times.measure("read", [&] { return SourceFile::load(options.path); });
  std::string output =
      options.output ? *options.output
                     : defaultOutput(options.path, outputExtension(options.emit, isForWindows));
  checkOutput(options, output);

  Analysis analysis =
      times.measure("parse and check", [&] { return analyze(source, Warnings::Find); });
  report(analysis);
  if (analysis.hasErrors) return ExitStatus::BadInput;

  std::string_view bytes = compile(analysis.tree, times);
  FileMode mode = options.emit == "exe" ? FileMode::Executable : FileMode::Data;
  times.measure("write", [&] { writeFile(output, bytes, mode); });
  if (options.time) printError(times.table());
  return ExitStatus::Success;
}

Action defineBuildWith(CLI::App& command, ExitStatus (*llvm)(const BuildOptions&)) {
  auto options = std::make_shared<BuildOptions>();
  options->backend = SPL_LLVM ? "llvm" : "direct";
  addBuildOptions(command, *options);
  command.footer(SPL_LLVM ? R"(Examples:
  spl build sum.spl && ./sum
  spl build sum.spl --backend=direct
  spl build sum.spl -O2 --emit=llvm -o -
  spl build sum.spl --target=x86_64-windows)"
                          : R"(Examples:
  spl build sum.spl
  spl build sum.spl --target=x86_64-windows -o sum.exe)");
  return [options, llvm] {
    return options->backend == "llvm" ? llvm(*options) : buildDirectly(*options);
  };
}

Action defineBuild(CLI::App& command) { return defineBuildWith(command, handOverToLlvm); }

}  // namespace spl::driver
