#include "grader/compile/toolchain.h"

#include <fmt/format.h>

#include "grader/compile/compat.h"
#include "grader/embedded.h"
#include "support/failure.h"
#include "support/process.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

namespace fs = std::filesystem;

// Code is generated as in Visual Studio's Debug configuration, whatever the system's defaults.
constexpr std::string_view kCommonOptions =
    "-c -pipe -O0 -gdwarf-4 -g1 -fwrapv -fsigned-char -fno-strict-aliasing -fno-stack-protector "
    "-fno-builtin-printf -fno-builtin-fprintf -fno-show-column -U_FORTIFY_SOURCE -Uunix -Ulinux";
constexpr std::string_view kCOptions = "-x c -std=gnu17 -fcommon -fgnu89-inline";
constexpr std::string_view kCppOptions = "-x c++ -std=gnu++17 -fpermissive -Wno-narrowing";
constexpr std::string_view kGccOptions =
    "-fms-extensions -fno-diagnostics-show-caret -fmax-errors=20";
constexpr std::string_view kClangOptions =
    "-fno-caret-diagnostics -Wno-unknown-warning-option -Wno-return-type -Wno-return-mismatch "
    "-Wno-incompatible-function-pointer-types -Wno-register -Wno-non-pod-varargs";
// Newer compilers make errors of these, where Visual Studio warns.
constexpr std::string_view kCLenience =
    "-Wimplicit-int -Wimplicit-function-declaration -Wno-error=implicit-int "
    "-Wno-error=implicit-function-declaration -Wno-int-conversion -Wno-incompatible-pointer-types "
    "-Wno-return-mismatch -Wno-declaration-missing-parameter-type";

constexpr std::string_view kLibraries = "-Wl,--start-group -lc -lgcc -lgcc_eh -Wl,--end-group";
constexpr std::string_view kUsualLibrary = "usual-library.o";
constexpr std::string_view kUsualFunctions =
    "sigaction sigaltstack syscall _Unwind_Backtrace exit fopen fclose fgetc getc ungetc fgets "
    "fread feof "
    "fseek "
    "printf fprintf snprintf puts fputs putchar fputc fwrite setvbuf __isoc99_fscanf malloc strcmp";

void addOptions(Command& command, std::string_view options) {
  for (std::string_view option : split(options, " ")) command.emplace_back(option);
}

std::string inKit(std::string_view name) { return fmt::format("{}/{}", Workplace::kKit, name); }

fs::path findCompiler(const std::string& wanted) {
  if (contains(wanted, "/") && ::access(wanted.c_str(), X_OK) == 0) return fs::canonical(wanted);
  for (std::string_view name : split(wanted.empty() ? "gcc clang clang-19" : wanted.c_str(), " ")) {
    auto found = findOnPath(name);
    // A compiler cache cannot work in the sandbox, so the compiler behind it is used.
    if (found && fs::canonical(*found).filename() == "ccache") found = fs::path("/usr/bin") / name;
    if (found && fs::exists(*found)) return fs::canonical(*found);
  }
  throw Failure(ExitStatus::BadEnvironment,
                wanted.empty() ? "there is no C compiler on PATH; install gcc or clang"
                               : "cannot find the compiler " + printable(wanted));
}

}  // namespace

Toolchain::Toolchain(const std::string& compiler, Isolation isolation, fs::path scratch)
    : compiler_(findCompiler(compiler)),
      isolation_(isolation),
      scratch_(std::move(scratch)),
      isClang_(contains(compiler_.filename().native(), "clang")) {
  buildKit();
}

Command Toolchain::compileCommand(Dialect dialect, const std::string& source,
                                  const std::string& object) const {
  Command command = {compiler_, "-I", Workplace::kKit, "-include", inKit("msvc_prelude.h")};
  addOptions(command, kCommonOptions);
  addOptions(command, isClang_ ? kClangOptions : kGccOptions);
  addOptions(command, dialect == Dialect::Cpp ? kCppOptions : kCOptions);
  if (dialect != Dialect::Cpp) addOptions(command, kCLenience);
  if (dialect == Dialect::VisualC) {
    // gcc cannot be strict without turning trigraphs on.
    addOptions(command, isClang_ ? "-std=c17 -fno-trigraphs" : "-D__STRICT_ANSI__ -fno-asm");
  }
  // A variable that is read before it is set then has the same value in every run.
  if (zeroesVariables_) addOptions(command, "-ftrivial-auto-var-init=zero");
  command.insert(command.end(), {source, "-o", object});
  return command;
}

// Linked statically, a program needs no file but its input, so its sandbox holds no other.
Command Toolchain::linkCommand(const Command& inputs, bool isCpp) const {
  Command command = {compiler_, "-static", "-o", Workplace::kProgram};
  command.insert(command.end(), inputs.begin(), inputs.end());
  command.insert(command.end(), {inKit("msvc_runtime.o"), inKit("lookout.o")});
  addOptions(command, "-Wl,--wrap=fopen,--wrap=fclose,--warn-common");
  addOptions(command, isCpp ? "-lstdc++ -lm" : "-lm");
  return command;
}

Command Toolchain::quickLinkCommand(const Command& inputs, bool isCpp) const {
  Command command = linkCommand(inputs, isCpp);
  // The usual library has crt1.o, so the compiler's other start files must be named here.
  command.insert(command.begin() + 1, {"-nostdlib", "-l:crti.o", "-l:crtbeginT.o"});
  command.push_back(inKit(kUsualLibrary));
  addOptions(command, kLibraries);
  addOptions(command, "-l:crtend.o -l:crtn.o");
  return command;
}

bool Toolchain::isQuickLinkGood(const Run& link) {
  return succeeded(link) && !contains(link.errors, kUsualLibrary);
}

// Most of a static link goes on searching the library. If this fails, so does every quick link.
void Toolchain::joinUsualLibrary(const Workplace& place, Sandbox& sandbox) const {
  Command command = {compiler_, "-static", "-r", "-nostdlib", "-o", std::string(kUsualLibrary)};
  for (std::string_view name : split(kUsualFunctions, " ")) {
    command.push_back(fmt::format("-Wl,-u,{}", name));
  }
  addOptions(command, "-l:crt1.o");
  addOptions(command, kLibraries);
  if (!succeeded(sandbox.runTool(command, limits()))) return;
  writeFile(scratch_ / "kit" / kUsualLibrary, readFile(place.path() / kUsualLibrary));
}

Limits Toolchain::limits() {
  return {.cpu = std::chrono::seconds(20),
          .wall = std::chrono::minutes(5),
          .memoryBytes = uint64_t{1} << 30,
          .outputBytes = uint64_t{4} << 20,
          .fileBytes = uint64_t{64} << 20};
}

void Toolchain::buildKit() {
  fs::path kit = scratch_ / "kit";
  fs::create_directory(kit);
  for (const CompatFile& file : compatFiles()) writeFile(kit / file.name, file.contents);
  writeFile(kit / "lookout.o", embedded::lookout_o);

  auto openToOtherAccounts = [&] {
    if (isolation_ != Isolation::Account) return;
    for (const auto& file : fs::directory_iterator(kit)) fs::permissions(file, fs::perms{0644});
    for (const fs::path& folder : {scratch_, kit}) fs::permissions(folder, fs::perms{0711});
  };
  openToOtherAccounts();
  Workplace place = newWorkplace();
  Sandbox sandbox = Sandbox::forCompiler(place, compiler_);
  auto compile = [&] {
    return sandbox.runTool(compileCommand(Dialect::VisualC, inKit("msvc_runtime.c"), "runtime.o"),
                           limits());
  };
  zeroesVariables_ = succeeded(compile());  // Compilers before gcc 12 and clang 16 cannot.
  if (!zeroesVariables_) require(compile());
  writeFile(kit / "msvc_runtime.o", readFile(place.path() / "runtime.o"));
  joinUsualLibrary(place, sandbox);
  openToOtherAccounts();
}

void Toolchain::confirmItWorks() const {
  std::scoped_lock lock(confirming_);
  if (confirmed_) return;
  Workplace place = newWorkplace();
  Sandbox sandbox = Sandbox::forCompiler(place, compiler_);
  require(sandbox.runTool(compileCommand(Dialect::VisualC, inKit("probe.c"), "probe.o"), limits()));
  require(sandbox.runTool(linkCommand({"probe.o"}, false), limits()));
  confirmed_ = true;
}

void Toolchain::require(const Run& run) const {
  if (succeeded(run)) return;
  throw Failure(ExitStatus::BadEnvironment,
                fmt::format("{} cannot build a static C program:\n{}"
                            "help: on Debian or Ubuntu, install gcc and libc6-dev",
                            printable(compiler_.native()), indented(run.errors, "  ")));
}

}  // namespace spl::grader
