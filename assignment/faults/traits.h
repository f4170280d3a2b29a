// Traits of an input that a program may not cope with, such as a tab or a list in `write`. Each
// comes with small inputs that have little else in them, to try the program on.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "assignment/faults/fault.h"
#include "assignment/judge/judge.h"

namespace spl::assignment {

struct Probe {
  std::string witness;                 // has the trait
  std::optional<std::string> control;  // the same without it; needed if the trait is in most inputs

  auto operator<=>(const Probe&) const = default;
};

// Without repeats, and no more than it is worth running.
class Probes {
 public:
  void add(std::string witness, std::optional<std::string> control = {});
  const std::vector<Probe>& all() const { return probes_; }

 private:
  std::vector<Probe> probes_;
};

// One input, as the traits see it.
class Specimen {
 public:
  // With `stopsAtError`, the part after the first error is left out.
  explicit Specimen(const Expectation& expectation, bool stopsAtError = false);

  const Expectation& expectation() const { return expectation_; }
  bool isForParser() const { return expectation_.project == Project::Parser; }
  std::span<const Lexeme> lexemes() const { return lexemes_; }
  // The white space before lexeme `index`, or after the last one.
  std::string_view gapBefore(size_t index) const;
  // The lexemes that come before the first error.
  std::span<const Lexeme> validPart() const { return validPart_; }

 private:
  const Expectation& expectation_;
  std::span<const Lexeme> lexemes_;
  std::span<const Lexeme> validPart_;
};

struct Trait {
  enum class Level : uint8_t { Characters, Grammar };
  enum class Proof : uint8_t {
    AnyProbe,
    EveryProbe,
    LastResort,  // as AnyProbe, but tried only if nothing else explains the failure
  };

  Level level;
  Topic topic;
  // Adds nothing unless the specimen has the trait.
  std::function<void(const Specimen&, Probes&)> findProbes;
  Proof proof = Proof::AnyProbe;
  std::vector<Symptom> symptoms;  // if any, a witness must fail in one of these ways
  std::string_view verb;          // if it is not "misreads" or "rejects", as the level has it

  std::vector<Probe> probesFor(const Specimen& specimen) const;
  Fault fault(Verdict verdict) const;
};

using Proof = Trait::Proof;

// The simplest come first: a trait is blamed only if none before it explains why its witness fails.
const std::vector<Trait>& allTraits();

// The parts of that list.
using Traits = std::vector<Trait>;
Traits separationTraits();
Traits tokenTraits();
Traits statementTraits();
Traits lexemeTraits();
Traits whiteSpaceTraits();
Traits phraseTraits();
Traits sizeTraits();
Traits lastResortTraits();

}  // namespace spl::assignment
