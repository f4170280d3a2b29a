#include "grader/compile/attempt.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "grader/choose/structure.h"
#include "grader/compile/compat.h"
#include "grader/compile/compiler_log.h"
#include "support/text.h"

namespace spl::grader {
namespace {

std::string objectName(const CFile* unit) { return fmt::format("file{}.o", unit->index); }

bool isCppUnit(const CFile* unit) { return unit->role == FileRole::Cpp; }

Dialect cDialectOf(const CFiles& files) {
  bool usesPosix = mentionsAny(files, {"<unistd.h>", "<strings.h>", "ssize_t", "strtok_r", "strsep",
                                       "strndup", "fdopen", "uint", "u_int", "PATH_MAX"});
  return usesPosix ? Dialect::PosixC : Dialect::VisualC;
}

}  // namespace

Attempt::Attempt(const BuildSite& site, const Repairs& repairs)
    : site_(site),
      repairs_(repairs),
      program_(site.candidate.files()),
      cDialect_(cDialectOf(program_)) {}

Build Attempt::run() {
  Build build = {.succeeded = compileAndLink()};
  CFiles files = build.succeeded ? withIncluded(linked_) : program_;
  noteLibraryUse(files);
  for (const CFile* file : files) {
    for (const std::string& note : staged_[file].notes()) notes_.add(note);
  }
  if (build.succeeded) {
    noteChoiceOfFiles(build);
    build.generators = generatorsOf(files);
    build.mayRecurse = mayRecurse(files);
    build.differences = findDifferences(files, repairs_, warnings_);
  } else {
    build.errors = errorsForStudent(log_, program_);
  }
  build.isCpp = std::ranges::any_of(files, isCppUnit);
  build.accommodations = notes_.notes();
  return build;
}

bool Attempt::compileAndLink() {
  const Candidate& candidate = site_.candidate;
  bool mainCompiles = compile(*candidate.main);
  CFiles units = compileAll(candidate.companions);
  if (!mainCompiles || hitALimit_) return false;
  if (linkAll(units)) return true;

  std::string compileLog = log_;
  std::string linkLog = last_.errors;
  choseAmongDuplicates_ = contains(linkLog, "multiple definition");
  // An old copy elsewhere must not stand in for a file of the program that does not compile.
  if (broken_.empty() && contains(linkLog, "undefined reference")) {
    std::ranges::copy(compileAll(candidate.reserves), std::back_inserter(units));
  }
  if (!units.empty() && linkWhatIsNeeded(units)) return true;
  log_ = compileLog.empty() ? last_.errors + log_ : compileLog;
  return false;
}

// A file that the main one's project does not list is compiled as the main one is.
CompileOptions Attempt::optionsFor(const CFile& unit) const {
  CompileOptions options = {.dialect = isCppUnit(&unit) ? Dialect::Cpp : cDialect_,
                            .wholeCppLibrary = repairs_.wholeCppLibrary,
                            .zeroesVariables = zeroesVariables_};
  const CFile& main = *site_.candidate.main;
  if (!main.projects.empty()) {
    const auto& [project, settings] = *main.projects.begin();
    options.project = unit.projects.contains(project) ? unit.projects.at(project) : settings;
  }
  if (!repairs_.onWindows) std::erase_if(options.project.defines, isConfigurationMacro);
  if (!options.project.cppStandard) options.project.cppStandard = repairs_.cppStandard;
  return options;
}

// Gives the units that compile.
CFiles Attempt::compileAll(const CFiles& units) {
  CFiles compiled;
  for (const CFile* unit : units) {
    if (!hitALimit_) (compile(*unit) ? compiled : broken_).push_back(unit);
  }
  return compiled;
}

bool Attempt::compile(const CFile& unit) {
  for (const CFile* file : withIncluded(unit)) {
    if (staged_.contains(file)) continue;
    if (!holds(program_, file)) program_.push_back(file);
    site_.place.addFile(stagedName(*file), repairedText(*file, program_, repairs_, staged_[file]));
  }
  auto runCompiler = [&] {
    return runTool(
        site_.compiler.compileCommand(optionsFor(unit), stagedName(unit), objectName(&unit)));
  };
  if (!runCompiler() && contains(last_.errors, "-ftrivial-auto-var-init")) {
    zeroesVariables_ = false;
    runCompiler();
  }
  if (succeeded(last_)) {
    noteWarnings(unit);
    runTool(redirectCommand(objectName(&unit)));
  }
  if (!succeeded(last_)) log_ += last_.errors;
  return succeeded(last_);
}

void Attempt::noteWarnings(const CFile& unit) {
  static const RE2 kUndeclared(
      R"((?:implicit declaration of|call to undeclared(?: library)?) function '(\w+)')");
  warnings_ += last_.errors;
  for (const std::string& name : namesIn(last_.errors, kUndeclared)) {
    staged_[&unit].add(fmt::format("{}: `{}` was accepted without a declaration", unit.path, name));
  }
  if (contains(last_.errors, "implicit-int]")) {
    staged_[&unit].add(unit.path + ": a declaration without a type was read as `int`");
  }
}

bool Attempt::linkAll(const CFiles& units) {
  linked_ = units;
  linked_.insert(linked_.begin(), site_.candidate.main);
  Command objects;
  std::ranges::transform(linked_, std::back_inserter(objects), objectName);
  return link(objects, std::ranges::any_of(linked_, isCppUnit));
}

// From a library, the linker takes just the first unit that has each missing function.
bool Attempt::linkWhatIsNeeded(const CFiles& units) {
  Command archive = {"ar", "rcs", "units.a"};
  std::ranges::transform(units, std::back_inserter(archive), objectName);
  std::filesystem::remove(site_.place.path() / "units.a");
  if (!runTool(archive)) return false;

  const CFile* main = site_.candidate.main;
  bool isCpp = isCppUnit(main) || std::ranges::any_of(units, isCppUnit);
  Command inputs = {objectName(main), "units.a", "-Wl,--trace,--trace"};
  if (!link(inputs, isCpp)) {
    if (!contains(last_.errors, "multiple definition")) return false;
    inputs.emplace_back("-Wl,--allow-multiple-definition");
    if (!link(inputs, isCpp)) return false;
    notes_.add("where several files define the same name, the first definition was used");
  }
  linked_ = {main};
  std::ranges::copy_if(units, std::back_inserter(linked_),
                       [&](const CFile* unit) { return contains(last_.output, objectName(unit)); });
  return true;
}

bool Attempt::link(const Command& inputs, bool isCpp) {
  runTool(site_.compiler.quickLinkCommand(inputs, isCpp));
  if (hitALimit_) return false;
  if (!isQuickLinkGood(last_) && !runTool(site_.compiler.linkCommand(inputs, isCpp))) return false;
  if (contains(last_.errors, " common of "))
    notes_.add("globals that several files define were merged");
  return true;
}

bool Attempt::runTool(const Command& command) {
  last_ = site_.sandbox.runTool(command, Toolchain::limits());
  if (last_.ending != Ending::Exited ||
      containsAny(last_.errors, {"out of memory", "memory exhausted", "limit exceeded"})) {
    hitALimit_ = true;
    last_.errors = "error: the compiler ran past its limit on time, memory or output\n";
  }
  return succeeded(last_);
}

void Attempt::noteLibraryUse(const CFiles& files) {
  std::set<std::string_view> names;
  for (const CFile* file : files) {
    for (size_t i = 0; i < file->tokens.size(); ++i) {
      std::string_view word = file->tokens[i].text;
      bool isCalled = textAt(file->tokens, i + 1) == "(" && !repairs_.renamed.contains(word);
      if ((isCalled && isMicrosoftFunction(word)) || word == "errno_t") names.insert(word);
    }
  }
  if (names.empty()) return;
  notes_.add(fmt::format("stand-ins were supplied for Microsoft's {}", fmt::join(names, ", ")));
}

void Attempt::noteChoiceOfFiles(Build& build) {
  const Candidate& candidate = site_.candidate;
  const std::string& main = candidate.main->path;
  for (const CFile* unit : linked_) {
    if (!holds(candidate.reserves, unit)) continue;
    notes_.add(fmt::format("{} was added, because {} needs it", unit->path, main));
    if (unit->isSetAside && !candidate.main->isSetAside) {
      build.doubts.push_back(unit->path + " was needed, but looks like an old copy");
    }
  }
  CFiles used = withIncluded(linked_);
  for (const CFile* file : used) {
    build.files.push_back(file->path);
    if (!isCompilable(file->role) || holds(linked_, file)) continue;
    notes_.add(file->path + " was not compiled by itself, because another file includes it");
  }
  for (const CFiles& units : {candidate.companions, candidate.reserves}) {
    for (const CFile* unit : units) {
      if (!holds(used, unit))
        notes_.add(unit->path + " was left out, as the program needs none of it");
    }
  }
  for (const CFile* unit : candidate.companions) {
    if (!choseAmongDuplicates_ || holds(used, unit) || unit->isSetAside) continue;
    build.doubts.push_back(unit->path + " was left out, as another file defines the same names");
  }
}

}  // namespace spl::grader
