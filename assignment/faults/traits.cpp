#include "assignment/faults/traits.h"

#include <algorithm>
#include <iterator>

#include "assignment/faults/mistakes.h"

namespace spl::assignment {

void Probes::add(std::string witness, std::optional<std::string> control) {
  constexpr size_t kMostProbes = 12;
  Probe probe = {std::move(witness), std::move(control)};
  if (probes_.size() < kMostProbes && std::ranges::count(probes_, probe) == 0) {
    probes_.push_back(std::move(probe));
  }
}

Specimen::Specimen(const Expectation& expectation, bool stopsAtError)
    : expectation_(expectation), lexemes_(expectation.lexemes), validPart_(lexemes_) {
  const Lexeme* error = firstError(expectation);
  if (error == nullptr || error->kind == TokenKind::ScanEof) return;
  auto found = std::ranges::find(lexemes_, error->offset, &Lexeme::offset);
  validPart_ = lexemes_.first(found - lexemes_.begin());
  // The token after it has a say in where the erroneous one ends.
  if (stopsAtError) lexemes_ = lexemes_.first(std::min(validPart_.size() + 2, lexemes_.size()));
}

std::string_view Specimen::gapBefore(size_t index) const {
  const std::vector<Lexeme>& all = expectation_.lexemes;
  size_t begin = index == 0 ? 0 : all[index - 1].offset + all[index - 1].text.size();
  size_t end = index < all.size() ? all[index].offset : expectation_.input.size();
  return std::string_view(expectation_.input).substr(begin, end - begin);
}

std::vector<Probe> Trait::probesFor(const Specimen& specimen) const {
  Probes probes;
  if (level == Level::Characters || specimen.isForParser()) findProbes(specimen, probes);
  return probes.all();
}

Fault Trait::fault(Verdict verdict) const {
  std::string_view usual = level == Level::Characters ? "misreads" : "rejects";
  return faultAbout(topic, verb.empty() ? usual : verb, verdict);
}

const std::vector<Trait>& allTraits() {
  static const Traits all = [] {
    Traits traits;
    for (auto part : {separationTraits, tokenTraits, statementTraits, whiteSpaceTraits,
                      lexemeTraits, phraseTraits, sizeTraits, lastResortTraits}) {
      std::ranges::move(part(), std::back_inserter(traits));
    }
    return traits;
  }();
  return all;
}

}  // namespace spl::assignment
