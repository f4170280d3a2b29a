#include "assignment/marking/marks.h"

#include <fmt/format.h>

#include <cmath>

#include "support/text.h"

namespace spl::assignment {

std::string formatPoints(double points) {
  return std::string(trimEnd(trimEnd(fmt::format("{:.2f}", points), "0"), "."));
}

double roundPoints(double points, double full) {
  double hundredths = std::round(points * 100);
  bool roundsUpToFull = points < full * (1 - 1e-9) && hundredths >= std::round(full * 100);
  return std::max(roundsUpToFull ? hundredths - 1 : hundredths, 0.0) / 100;
}

}  // namespace spl::assignment
