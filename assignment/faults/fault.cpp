#include "assignment/faults/fault.h"

#include <fmt/format.h>

#include <set>

#include "assignment/faults/mistakes.h"
#include "assignment/faults/output_faults.h"
#include "assignment/faults/traits.h"
#include "support/text.h"

namespace spl::assignment {
namespace {

std::string adviceOn(const Topic& topic) {
  return fmt::format("{}{}", contains(topic.advice, " -> ") ? "The grammar has " : "",
                     topic.advice);
}

}  // namespace

Fault faultAbout(const Topic& topic, std::string_view verb, Verdict verdict) {
  auto runaway = [&](std::string_view prefix, std::string_view does) {
    return Fault{fmt::format("{}-{}", prefix, topic.name),
                 fmt::format("The program {} on {}.", does, topic.subject)};
  };
  switch (verdict) {
    case Verdict::Crash: return runaway("crashes-on", "crashes");
    case Verdict::Timeout: return runaway("hangs-on", "does not finish");
    case Verdict::OutputLimit: return runaway("floods-on", "prints without end");
    default:
      return {fmt::format("{}-{}", verb, topic.name), std::string(topic.heading), adviceOn(topic)};
  }
}

Fault misreporting(const Topic& topic) {
  return {fmt::format("misreports-{}", topic.name),
          fmt::format("The message for {} is wrong.", topic.subject), adviceOn(topic)};
}

std::vector<std::string> faultIds() {
  std::set<std::string> ids = {std::string(kIgnoresInput)};
  for (const OutputFault& fault : outputFaults()) ids.emplace(fault.id);
  for (Verdict verdict : {Verdict::Wrong, Verdict::Crash, Verdict::Timeout, Verdict::OutputLimit}) {
    for (const Trait& trait : allTraits()) ids.insert(trait.fault(verdict).id);
    for (const Topic* mistake : allMistakes()) {
      ids.insert({faultAbout(*mistake, kAccepts, verdict).id, misreporting(*mistake).id});
    }
  }
  return {ids.begin(), ids.end()};
}

}  // namespace spl::assignment
