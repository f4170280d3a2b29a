// The inputs of the cases. None comes with an answer: the front end works those out.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "assignment/project.h"

namespace spl::assignment {

struct Input {
  std::string name;  // GROUP/NAME
  std::string text;
};

using Inputs = std::vector<Input>;

Inputs scannerInputs();
Inputs parserInputs();

// The same seed gives the same inputs on every machine.
Inputs unseenInputs(Project project, uint64_t seed);

}  // namespace spl::assignment
