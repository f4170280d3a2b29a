// Rewrites a scratch copy of a source so that gcc and clang read it as Microsoft's compiler does.
// Every line keeps its number, so messages point into the student's own file.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "grader/choose/sources.h"

namespace spl::grader {

// What was done to build a submission, in order and without repeats.
class Accommodations {
 public:
  void add(const std::string& note) {
    if (seen_.insert(note).second) notes_.push_back(note);
  }
  const std::vector<std::string>& notes() const { return notes_; }

 private:
  std::set<std::string> seen_;
  std::vector<std::string> notes_;
};

// The repairs that are made only after the compiler has shown a need for them.
struct Repairs {
  bool isCpp = false;
  bool enumsAsInt = false;
  bool extraArguments = false;                    // `f(void)` is read as `f()`
  std::set<std::string, std::less<>> redeclared;  // every declaration is made to fit the definition
  std::set<std::string, std::less<>> renamed;     // the student's own, though the library has one
};

// The scratch copy's name, which holds nothing that the student chose.
std::string stagedName(const CFile& file);

// `program` is every file of the build, in which definitions are looked up.
std::string repairedText(const CFile& file, const CFiles& program, const Repairs& repairs,
                         Accommodations& accommodations);

}  // namespace spl::grader
