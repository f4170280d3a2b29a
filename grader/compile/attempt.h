// One try at compiling and linking a candidate, with a fixed set of repairs.
#pragma once

#include <map>
#include <set>
#include <string>

#include "grader/compile/builder.h"
#include "grader/compile/repairs.h"

namespace spl::grader {

struct BuildSite {
  const Candidate& candidate;
  const Compiler& compiler;
  const Workplace& place;
  Sandbox& sandbox;
};

class Attempt {
 public:
  Attempt(const BuildSite& site, const Repairs& repairs);

  Build run();

  // What the compiler or the linker printed about the failure.
  const std::string& log() const { return log_; }
  const std::string& warnings() const { return warnings_; }
  // Every file that was given to the compiler, the main one first.
  const CFiles& files() const { return program_; }
  bool hitALimit() const { return hitALimit_; }

 private:
  bool compileAndLink();
  CompileOptions optionsFor(const CFile& unit) const;
  CFiles compileAll(const CFiles& units);
  bool compile(const CFile& unit);
  void noteWarnings(const CFile& unit);
  bool linkAll(const CFiles& units);
  bool linkWhatIsNeeded(const CFiles& units);
  bool link(const Command& inputs, bool isCpp);
  bool runTool(const Command& command);
  void noteLibraryUse(const CFiles& files);
  void noteChoiceOfFiles(Build& build);

  const BuildSite& site_;
  const Repairs& repairs_;
  CFiles program_;
  Dialect cDialect_;
  std::map<const CFile*, Accommodations> staged_;
  CFiles broken_;
  CFiles linked_;
  Accommodations notes_;
  Run last_;
  std::string log_;
  std::string warnings_;
  bool zeroesVariables_ = true;
  bool hitALimit_ = false;
  bool choseAmongDuplicates_ = false;
};

}  // namespace spl::grader
