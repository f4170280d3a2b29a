#include <fmt/format.h>

#include <filesystem>
#include <memory>

#include "codegen/llvm/compile.h"
#include "driver/commands.h"
#include "driver/report.h"
#include "driver/source_argument.h"
#include "support/files.h"
#include "support/process.h"

namespace spl::driver {
namespace {

using codegen::Emit;

struct BuildOptions {
  std::string path;
  std::optional<std::string> output;
  std::string level = "0";
  std::string emit = "exe";
  std::optional<std::string> target;
  unsigned jobs = availableCores();
  bool debugInfo = false;
  bool time = false;
};

Emit emitNamed(std::string_view name) {
  if (name == "obj") return Emit::Object;
  if (name == "asm") return Emit::Assembly;
  return name == "llvm" ? Emit::LlvmIr : Emit::Executable;
}

codegen::Options codegenOptions(const BuildOptions& options) {
  return {.target = options.target ? &codegen::findTarget(*options.target) : &codegen::hostTarget(),
          .emit = emitNamed(options.emit),
          .optimise = options.level == "2",
          .debugInfo = options.debugInfo,
          .threads = options.jobs};
}

const char* outputExtension(const codegen::Options& options) {
  bool isWindows = options.target->isWindows();
  switch (options.emit) {
    case Emit::Executable: return isWindows ? ".exe" : "";
    case Emit::Object: return isWindows ? ".obj" : ".o";
    case Emit::Assembly: return ".s";
    case Emit::LlvmIr: break;
  }
  return ".ll";
}

// The source's name without its extension, in the current folder. A pipe has no name to take.
std::string defaultOutput(const std::string& source, const codegen::Options& options) {
  std::string extension = outputExtension(options);
  if (source == "-" || std::filesystem::is_other(source)) {
    return extension.empty() ? "a.out" : "a" + extension;
  }
  std::string name = std::filesystem::path(source).stem().string() + extension;
  return name == "-" ? "./-" : name;
}

void checkOutput(const std::string& source, const std::string& output, Emit emit) {
  refuseToOverwrite(source, output);
  bool isBinary = emit == Emit::Executable || emit == Emit::Object;
  if (output == "-" && isBinary && isTerminal(Stream::Output)) {
    throw Failure(ExitStatus::BadEnvironment,
                  "will not write binary output to a terminal; redirect it, or name a file");
  }
}

ExitStatus buildFile(const BuildOptions& options) {
  PhaseTimes times;
  codegen::Options settings = codegenOptions(options);
  SourceFile source = times.measure("read", [&] { return SourceFile::load(options.path); });
  std::string output = options.output ? *options.output : defaultOutput(options.path, settings);
  checkOutput(options.path, output, settings.emit);

  Analysis analysis =
      times.measure("parse and check", [&] { return analyze(source, Warnings::Find); });
  report(analysis);
  if (analysis.hasErrors) return ExitStatus::BadInput;

  std::string bytes = codegen::compile(analysis.tree, settings, times);
  FileMode mode = settings.emit == Emit::Executable ? FileMode::Executable : FileMode::Data;
  times.measure("write", [&] { writeFile(output, bytes, mode); });
  if (options.time) printError(times.table());
  return ExitStatus::Success;
}

std::string targetHelp() {
  std::vector<std::string_view> names;
  names.reserve(codegen::kTargets.size());
  for (const codegen::Target& target : codegen::kTargets) names.push_back(target.name);
  return fmt::format("{{{}}}", fmt::join(names, ","));
}

}  // namespace

Action defineBuild(CLI::App& command) {
  auto options = std::make_shared<BuildOptions>();
  // As with gcc, the last of a repeated option counts.
  command.option_defaults()->take_last();
  addSourceArgument(command, options->path);
  command
      .add_option("-o,--output", options->output,
                  "The output, or - for stdout (default: FILE without its extension)")
      ->type_name("FILE");
  command.add_option("-O", options->level, "Optimisation level: -O0 (the default) or -O2")
      ->check(CLI::IsMember({"0", "2"}));
  command.add_flag("-g", options->debugInfo, "Add debugging information for gdb");
  command.add_option("--emit", options->emit, "What to write (default: exe)")
      ->check(CLI::IsMember({"exe", "obj", "asm", "llvm"}));
  command
      .add_option("--target", options->target,
                  "The system to build for, or its LLVM triple (default: this one)")
      ->type_name(targetHelp());
  command.add_option("-j,--jobs", options->jobs, "Threads to compile with (default: one a core)")
      ->check(CLI::Range(1, 1024));
  command.add_flag("--time", options->time, "Print the time of each phase on stderr");
  command.footer(R"(Examples:
  spl build sum.spl && ./sum
  spl build sum.spl -O2 --emit=llvm -o -
  spl build sum.spl --target=x86_64-windows)");
  return [options] { return buildFile(*options); };
}

}  // namespace spl::driver
