#include "grader/compile/toolchain.h"

#include <fmt/format.h>
#include <unistd.h>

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
// There, equal string literals have one address throughout a program.
constexpr std::string_view kCommonOptions =
    "-c -pipe -O0 -gdwarf-4 -g1 -fwrapv -fsigned-char -fno-strict-aliasing -fno-stack-protector "
    "-fno-show-column -U_FORTIFY_SOURCE -Uunix -Ulinux -Wuninitialized -Wsequence-point";
// The compiler must not work these out by the system's rules, or turn one into another.
constexpr std::string_view kNotBuiltIn =
    "printf fprintf vprintf vfprintf sprintf snprintf vsprintf vsnprintf fputs isdigit strcmp "
    "strncmp memcmp memcpy";
constexpr std::string_view kGccOptions =
    "-fms-extensions -fmerge-constants -fno-diagnostics-show-caret -fmax-errors=20 "
    "-Wno-maybe-uninitialized";
constexpr std::string_view kClangOptions =
    "-fno-caret-diagnostics -Wno-unknown-warning-option -Wno-error=return-type -fno-strict-return "
    "-Wno-return-mismatch -Wno-incompatible-function-pointer-types -Wno-register "
    "-Wno-non-pod-varargs -Wno-sometimes-uninitialized";
// The system's headers need the macros that this mode takes away.
constexpr std::string_view kMicrosoftMode =
    "-fms-extensions -fms-compatibility -fms-compatibility-version=19.40 -fgnuc-version=4.2.1 "
    "-fdelayed-template-parsing -D__STDC__ -Wno-invalid-token-paste";
// Newer compilers make errors of these, where Visual Studio warns.
constexpr std::string_view kCOptions =
    "-x c -fcommon -fgnu89-inline -Wimplicit-int -Wimplicit-function-declaration "
    "-Wno-error=implicit-int -Wno-error=implicit-function-declaration -Wno-int-conversion "
    "-Wno-incompatible-pointer-types -Wno-return-mismatch -Wno-declaration-missing-parameter-type";
constexpr std::string_view kCppOptions = "-x c++ -fpermissive -Wno-narrowing";

constexpr std::string_view kReplacements = "replaced.txt";
constexpr std::string_view kUsualLibrary = "usual-library.o";
constexpr std::string_view kUsualFunctions =
    "sigaction sigaltstack syscall _Unwind_Backtrace exit fgetc getc ungetc fgets fread feof fseek "
    "putchar fputc __spl_start __ms_fopen __ms_printf __ms_isalpha __ms_strcmp __ms_malloc";
constexpr std::string_view kLibraries = "-Wl,--start-group -lc -lgcc -lgcc_eh -Wl,--end-group";

void addOptions(Command& command, std::string_view options, std::string_view prefix = "") {
  for (std::string_view option : split(options, " ")) {
    command.push_back(fmt::format("{}{}", prefix, option));
  }
}

std::string inKit(std::string_view name) { return fmt::format("{}/{}", Workplace::kKit, name); }

std::optional<fs::path> firstOnPath(std::string_view names) {
  for (std::string_view name : split(names, " ")) {
    auto found = findOnPath(name);
    // A compiler cache cannot work in the sandbox, so the compiler behind it is used.
    if (found && fs::canonical(*found).filename() == "ccache") found = fs::path("/usr/bin") / name;
    if (found && fs::exists(*found)) return fs::canonical(*found);
  }
  return std::nullopt;
}

constexpr std::string_view kClangNames = "clang-19 clang";

fs::path findCompiler(const std::string& wanted) {
  if (contains(wanted, "/") && ::access(wanted.c_str(), X_OK) == 0) return fs::canonical(wanted);
  if (auto found = firstOnPath(wanted.empty() ? fmt::format("gcc {}", kClangNames) : wanted)) {
    return *found;
  }
  throw Failure(ExitStatus::BadEnvironment,
                wanted.empty() ? "there is no C compiler on PATH; install gcc or clang"
                               : "cannot find the compiler " + printable(wanted));
}

std::string standardOption(const CompileOptions& options, bool isClang) {
  if (options.dialect == Dialect::Cpp) {
    return fmt::format("-std=gnu++{}", options.project.cppStandard.value_or(17));
  }
  std::string_view year = options.project.usesLatestC ? "2x" : "17";
  if (options.dialect == Dialect::PosixC) return fmt::format("-std=gnu{}", year);
  // gcc cannot be strict without turning trigraphs on.
  return isClang ? fmt::format("-std=c{} -fno-trigraphs", year)
                 : fmt::format("-std=gnu{} -D__STRICT_ANSI__ -fno-asm", year);
}

}  // namespace

Compiler::Compiler(fs::path path, bool imitatesMicrosoft)
    : path_(std::move(path)), imitatesMicrosoft_(imitatesMicrosoft) {}

bool Compiler::isClang() const { return contains(path_.filename().native(), "clang"); }

Command Compiler::compileCommand(const CompileOptions& options, const std::string& source,
                                 const std::string& object) const {
  bool isCpp = options.dialect == Dialect::Cpp;
  Command command = {path_, "-I", Workplace::kKit, "-include", inKit("msvc_prelude.h")};
  if (isCpp && options.wholeCppLibrary) addOptions(command, "-include msvc_cpp_library.h");
  addOptions(command, kCommonOptions);
  addOptions(command, kNotBuiltIn, "-fno-builtin-");
  addOptions(command, isClang() ? kClangOptions : kGccOptions);
  addOptions(command, isCpp ? kCppOptions : kCOptions);
  addOptions(command, standardOption(options, isClang()));
  if (imitatesMicrosoft_) addOptions(command, kMicrosoftMode);
  if (options.project.hasUnsignedChar) addOptions(command, "-funsigned-char");
  for (const std::string& macro : options.project.defines) command.push_back("-D" + macro);
  // A variable that is read before it is set then has the same value in every run.
  if (options.zeroesVariables) addOptions(command, "-ftrivial-auto-var-init=zero");
  command.insert(command.end(), {source, "-o", object});
  return command;
}

// Linked statically, a program needs no file but its input, so its sandbox holds no other.
Command Compiler::linkCommand(const Command& inputs, bool isCpp) const {
  Command command = {path_, "-static", "-o", Workplace::kProgram};
  command.insert(command.end(), inputs.begin(), inputs.end());
  addOptions(command, "-Wl,--warn-common,-u,__spl_start");
  if (isCpp) addOptions(command, "-Wl,--wrap=getwc,--wrap=ungetwc,--wrap=putwc -lstdc++");
  command.insert(command.end(), {inKit("msvc.a"), inKit("lookout.o"), "-lm"});
  return command;
}

Command Compiler::quickLinkCommand(const Command& inputs, bool isCpp) const {
  // The usual library has crt1.o, so the compiler's other start files must be named here.
  Command withUsual = {"-nostdlib", "-l:crti.o", "-l:crtbeginT.o"};
  withUsual.insert(withUsual.end(), inputs.begin(), inputs.end());
  withUsual.push_back(inKit(kUsualLibrary));
  Command command = linkCommand(withUsual, isCpp);
  addOptions(command, kLibraries);
  addOptions(command, "-l:crtend.o -l:crtn.o");
  return command;
}

Command redirectCommand(const std::string& object) {
  return {"objcopy", "--redefine-syms", inKit(kReplacements), object};
}

bool isQuickLinkGood(const Run& link) {
  return succeeded(link) && !contains(link.errors, kUsualLibrary);
}

Toolchain::Toolchain(const std::string& compiler, Isolation isolation, fs::path scratch)
    : compiler_(findCompiler(compiler), false),
      isolation_(isolation),
      scratch_(std::move(scratch)) {
  if (compiler_.isClang()) {
    secondCompiler_.emplace(compiler_.path(), true);
  } else if (auto clang = firstOnPath(kClangNames); clang && compiler.empty()) {
    secondCompiler_.emplace(*clang, true);
  }
  buildKit();
}

Limits Toolchain::limits() {
  return {.cpu = std::chrono::seconds(20),
          .wall = std::chrono::minutes(5),
          .memoryBytes = uint64_t{1} << 30,
          .outputBytes = uint64_t{4} << 20,
          .fileBytes = uint64_t{64} << 20};
}

void Toolchain::buildKit() {
  for (const auto& [name, contents] : compatFiles()) addToKit(name, contents);
  addToKit("lookout.o", embedded::lookout_o);
  addToKit(kReplacements, replacedFunctions());
  if (isolation_ == Isolation::Account) fs::permissions(scratch_, fs::perms{0711});

  // Most of a static link goes on searching the libraries.
  Command join = {compiler_.path(), "-static", "-r", "-nostdlib", "-o", std::string(kUsualLibrary)};
  addOptions(join, kUsualFunctions, "-Wl,-u,");
  join.insert(join.end(), {inKit("msvc.a"), "-l:crt1.o"});
  addOptions(join, kLibraries);
  Workplace place = newWorkplace();
  if (succeeded(Sandbox::forCompiler(place, compiler_.path()).runTool(join, limits()))) {
    addToKit(kUsualLibrary, readFile(place.path() / kUsualLibrary));
  } else {
    confirmItWorks();
  }
}

void Toolchain::addToKit(std::string_view name, std::string_view contents) const {
  fs::path file = scratch_ / "kit" / name;
  fs::create_directories(file.parent_path());
  writeFile(file, contents);
  if (isolation_ != Isolation::Account) return;
  fs::permissions(file, fs::perms{0644});
  fs::permissions(file.parent_path(), fs::perms{0711});
}

void Toolchain::confirmItWorks() const {
  std::scoped_lock lock(confirming_);
  if (confirmed_) return;
  Workplace place = newWorkplace();
  Sandbox sandbox = Sandbox::forCompiler(place, compiler_.path());
  for (const Command& command :
       {compiler_.compileCommand({.zeroesVariables = false}, inKit("probe.c"), "probe.o"),
        redirectCommand("probe.o"), compiler_.linkCommand({"probe.o"}, false)}) {
    require(sandbox.runTool(command, limits()));
  }
  confirmed_ = true;
}

void Toolchain::require(const Run& run) const {
  if (succeeded(run)) return;
  throw Failure(ExitStatus::BadEnvironment,
                fmt::format("{} cannot build a static C program:\n{}"
                            "help: on Debian or Ubuntu, install gcc and libc6-dev",
                            printable(compiler_.path().native()), indented(run.errors, "  ")));
}

}  // namespace spl::grader
