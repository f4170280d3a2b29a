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
  const Toolchain& toolchain;
  const Workplace& place;
  Sandbox& sandbox;
};

class Attempt {
 public:
  Attempt(const BuildSite& site, const Repairs& repairs, Dialect cDialect)
      : site_(site), repairs_(repairs), cDialect_(cDialect), program_(site.candidate.files()) {}

  Build run();

  // What the compiler or the linker printed about the failure.
  const std::string& log() const { return log_; }
  bool hitALimit() const { return hitALimit_; }

 private:
  bool compileAndLink();
  CFiles compileAll(const CFiles& units);
  bool compile(const CFile& unit);
  bool linkAll(const CFiles& units);
  bool linkWhatIsNeeded(const CFiles& units);
  bool link(const Command& inputs, bool isCpp);
  bool runTool(const Command& command);
  void noteLibraryUse(const CFiles& files);
  void noteChoiceOfFiles(Build& build);

  const BuildSite& site_;
  const Repairs& repairs_;
  Dialect cDialect_;
  CFiles program_;
  std::map<const CFile*, Accommodations> staged_;
  CFiles broken_;
  CFiles linked_;
  Accommodations notes_;
  Run last_;
  std::string log_;
  bool hitALimit_ = false;
  bool choseAmongDuplicates_ = false;
};

}  // namespace spl::grader
