// Makes a failing input as small as it can be.
#pragma once

#include <functional>
#include <string>

namespace spl::assignment {

// Takes out runs of tokens, then pairs of tokens, then characters, until nothing more can go.
// `stillFails` must hold for `input`. A final line end is kept, or added, unless that matters.
std::string shrink(std::string input, const std::function<bool(const std::string&)>& stillFails);

}  // namespace spl::assignment
