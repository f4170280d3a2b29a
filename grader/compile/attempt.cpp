#include "grader/compile/attempt.h"

#include <fmt/format.h>

#include "grader/choose/structure.h"
#include "grader/compile/compat.h"
#include "grader/compile/compiler_log.h"
#include "support/text.h"

namespace spl::grader {
namespace {

std::string objectName(const CFile* unit) { return fmt::format("file{}.o", unit->index); }

bool isCppUnit(const CFile* unit) { return unit->role == FileRole::Cpp; }

}  // namespace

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
  Dialect dialect = isCppUnit(&unit) ? Dialect::Cpp : cDialect_;
  if (!runTool(site_.toolchain.compileCommand(dialect, stagedName(unit), objectName(&unit)))) {
    log_ += last_.errors;
    return false;
  }
  for (const std::string& name :
       namesAfter(last_.errors, {"implicit declaration of function", "call to undeclared"})) {
    staged_[&unit].add(fmt::format("{}: `{}` was accepted without a declaration", unit.path, name));
  }
  if (contains(last_.errors, "implicit-int]")) {
    staged_[&unit].add(unit.path + ": a declaration without a type was read as `int`");
  }
  return true;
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
  runTool(site_.toolchain.quickLinkCommand(inputs, isCpp));
  if (hitALimit_) return false;
  if (!Toolchain::isQuickLinkGood(last_) && !runTool(site_.toolchain.linkCommand(inputs, isCpp))) {
    return false;
  }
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
      bool isUsed = textAt(file->tokens, i + 1) == "(" || word.starts_with('_');
      if (repairs_.renamed.contains(word)) continue;
      if ((isUsed && isMicrosoftName(word)) || word == "errno_t") names.insert(word);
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
