// Which of a student's files make up the program.
#pragma once

#include <vector>

#include "grader/choose/sources.h"
#include "grader/vocabulary.h"

namespace spl::grader {

struct Candidate {
  const CFile* main;
  CFiles companions;             // listed in its project or, without one, lying beside it
  CFiles reserves;               // the rest, nearest first, in case a function is still missing
  const CFile* rival = nullptr;  // another main, as likely as this one and not the same

  // The main file, its companions and all that they include.
  CFiles files() const;
};

// One for each main function, the likeliest first. Empty if there is nothing to compile.
std::vector<Candidate> findCandidates(const Sources& sources, Project project);

}  // namespace spl::grader
