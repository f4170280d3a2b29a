// A failure is put down to the first of these that fits:
//   1. a way of answering, such as a banner, which the symptom shows by itself;
//   2. a trait of the input, such as a tab, if the program also fails on that alone;
//   3. the mistake in an invalid input, as narrowly as the other cases allow.
#include "assignment/faults/diagnose.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <tuple>

#include "assignment/faults/blame.h"
#include "assignment/faults/mistakes.h"
#include "assignment/faults/output_faults.h"
#include "assignment/faults/shrink.h"

namespace spl::assignment {
namespace {

constexpr int kRunsForBlaming = 600;
constexpr int kRunsPerExample = 300;

std::set<Symptom> symptomsOfAnyInput(std::span<const Answer> answers) {
  std::set<Symptom> symptoms = {Symptom::OwnSuccessLine, Symptom::GoesOn,
                                Symptom::SuccessAfterError};
  for (auto i = uint8_t{0}; verdictOf(Symptom{i}) <= Verdict::Cosmetic; ++i) {
    symptoms.insert(Symptom{i});
  }
  // Silence on some valid inputs is about those inputs, if others get the success line.
  bool everSucceeds = std::ranges::any_of(answers, [&](const Answer& answer) {
    return answer.expectation->isValid && symptoms.contains(answer.judgement.symptom);
  });
  if (!everSucceeds) symptoms.insert(Symptom::NoSuccessLine);
  return symptoms;
}

// Wrong answers are of one kind, and each way of not answering is another.
Verdict kindOf(const Answer& answer) { return std::max(answer.judgement.verdict, Verdict::Wrong); }

class Diagnosis {
 public:
  Diagnosis(std::span<const Answer> answers, const std::vector<bool>& isSecret, Examiner& examiner)
      : answers_(answers),
        isSecret_(isSecret),
        examiner_(examiner),
        blamer_(examiner, symptomsOfAnyInput(answers)) {}

  std::vector<Cause> run() {
    examiner_.allow(kRunsForBlaming);
    for (size_t index : failuresInOrder()) sort(index);
    blameMistakes();
    blameCharacters();
    for (const auto& [symptom, cases] : misreported_) blameMessages(symptom, cases);
    joinParts();
    noteLesserSymptoms();
    uncoverHiddenTraits();

    std::vector<Cause> causes;
    for (auto& [id, suspect] : suspects_) {
      if (!suspect.cases.empty()) causes.push_back(illustrated(suspect));
    }
    return causes;
  }

 private:
  using Cases = std::vector<size_t>;

  struct Suspect : Cause {
    const Trait* trait = nullptr;
    const Answer* witness = nullptr;
    bool isAboutMistake = false;
  };

  // A mistake that the program lets through.
  struct Unchecked {
    Suspect* suspect;
    const Topic* topic;
    Mistake mistake;
  };

  Suspect& suspect(const Fault& fault) {
    Suspect& found = suspects_[fault.id];
    found.fault = fault;
    return found;
  }

  const Expectation& inputOf(size_t index) const { return *answers_[index].expectation; }

  Cases failuresInOrder() const {
    Cases failures(answers_.size());
    std::iota(failures.begin(), failures.end(), size_t{0});
    std::erase_if(failures,
                  [&](size_t index) { return answers_[index].judgement.verdict == Verdict::Pass; });
    std::ranges::stable_sort(failures, {}, [&](size_t index) {
      return std::tuple(!inputOf(index).isValid, isSecret_[index], inputOf(index).input.size());
    });
    return failures;
  }

  void sort(size_t index) {
    const Answer& answer = answers_[index];
    Symptom symptom = answer.judgement.symptom;
    // The error that the parser went on from may have been a false one.
    bool mayBeFalseStart = (symptom == Symptom::GoesOn || symptom == Symptom::SuccessAfterError) &&
                           blamer_.hasKnownTrait(inputOf(index), nullptr);
    if ((blamer_.fails(answer) || mayBeFalseStart) && blameTraits(index)) return;
    if (symptom == Symptom::Accepted || symptom == Symptom::Silent ||
        answer.judgement.verdict > Verdict::Wrong) {
      mishandled_[kindOf(answer)].push_back(index);
    } else if (symptom >= Symptom::NotTheHandoutsMessage && symptom <= Symptom::NotCalledLexical) {
      misreported_[symptom].push_back(index);
    } else if (blamer_.fails(answer)) {
      aroundErrors_.push_back(index);
    } else {
      suspect(outputFaultFor(symptom, inputOf(index))->fault()).cases.push_back(index);
    }
  }

  // Always true for a valid input, which is its own witness if there is no smaller one.
  bool blameTraits(size_t index) {
    const Answer& answer = answers_[index];
    std::vector<Blame> blames = blamer_.blame(answer);
    auto chief = std::ranges::find(blames, kindOf(answer),
                                   [](const Blame& blame) { return kindOf(*blame.witness); });
    if (chief == blames.end() && !answer.expectation->isValid) return false;
    if (blames.empty()) blames.push_back({&allTraits().back(), &answer});
    if (blames.size() == 1 || chief == blames.end()) chief = blames.begin();
    for (const Blame& blame : blames) {
      Suspect& found = suspect(blame.trait->fault(kindOf(*blame.witness)));
      (&blame == &*chief ? found.cases : found.alsoIn).push_back(index);
      found.trait = blame.trait;
      if (found.witness == nullptr) found.witness = blame.witness;
    }
    return true;
  }

  std::vector<Mistake> mistakesIn(const Cases& cases) const {
    std::vector<Mistake> mistakes;
    for (size_t index : cases) mistakes.push_back(mistakeIn(inputOf(index)));
    return mistakes;
  }

  Suspect& chargeMistake(const Fault& fault, size_t index) {
    Suspect& found = suspect(fault);
    found.cases.push_back(index);
    found.isAboutMistake = true;
    return found;
  }

  void blameMistakes() {
    for (const auto& [kind, cases] : mishandled_) {
      std::vector<Mistake> mistakes = mistakesIn(cases);
      std::vector<const Topic*> topics = topicsFor(mistakes);
      if (kind != Verdict::Wrong) gatherScattered(topics);
      for (size_t i = 0; i < cases.size(); ++i) {
        Suspect& found = chargeMistake(faultAbout(*topics[i], kAccepts, kind), cases[i]);
        if (kind != Verdict::Wrong) continue;
        unchecked_[mistakes[i].place].push_back({&found, topics[i], mistakes[i]});
      }
    }
  }

  // A parser that lets a token through often stumbles over a later one. So a wrong message for a
  // mistake that goes unchecked is part of that fault. With `orNearby`, so is one for another slip
  // at the same place.
  Suspect* uncheckedAt(const Mistake& mistake, bool orNearby) const {
    auto here = unchecked_.find(mistake.place);
    if (here == unchecked_.end()) return nullptr;
    for (const auto& [suspect, topic, seen] : here->second) {
      bool isWide = topic != seen.slip && topic != seen.narrowSlip;
      if (isWide || seen.slip == mistake.slip) return suspect;
    }
    return orNearby ? here->second[0].suspect : nullptr;
  }

  // Of several bad characters in one input, any may be the one that is let through.
  void blameCharacters() {
    for (size_t index : aroundErrors_) {
      Suspect* found = nullptr;
      for (const Lexeme& lexeme : inputOf(index).lexemes) {
        if (found != nullptr || lexeme.kind != TokenKind::Invalid) continue;
        found = uncheckedAt(lexicalMistake(lexeme.text), false);
      }
      const Answer& answer = answers_[index];
      if (found == nullptr)
        found = &suspect(outputFaultFor(answer.judgement.symptom, inputOf(index))->fault());
      found->cases.push_back(index);
    }
  }

  void blameMessages(Symptom symptom, Cases cases) {
    bool canBeLocal = symptom == Symptom::ExpectsWrongToken || symptom == Symptom::WrongConstruct;
    auto excuse = [&](size_t index) { return uncheckedAt(mistakeIn(inputOf(index)), canBeLocal); };
    auto stumbles = std::ranges::stable_partition(
        cases, [&](size_t index) { return excuse(index) == nullptr; });
    Cases own(cases.begin(), stumbles.begin());
    std::vector<const Topic*> topics = topicsFor(mistakesIn(own));
    gatherScattered(topics);

    const OutputFault* general = outputFaultFor(symptom, inputOf(cases[0]));
    bool isEverywhere = std::ranges::any_of(topics, isAnySyntaxError);
    if (symptom == Symptom::ExpectsWrongToken && std::ranges::all_of(own, [&](size_t index) {
          return answers_[index].judgement.expectsWhatItFound;
        })) {
      general = &expectsTokenFound();
    }
    for (size_t i = 0; i < cases.size(); ++i) {
      if (general != nullptr && (isEverywhere || (i < own.size() && !canBeLocal))) {
        suspect(general->fault()).cases.push_back(cases[i]);
      } else if (i < own.size()) {
        chargeMistake(misreporting(*topics[i]), cases[i]);
      } else {
        excuse(cases[i])->cases.push_back(cases[i]);
      }
    }
  }

  void joinParts() {
    for (const OutputFault& fault : outputFaults()) {
      auto part = suspects_.find(std::string(fault.id));
      auto whole = suspects_.find(std::string(fault.partOf));
      if (part == suspects_.end() || whole == suspects_.end()) continue;
      std::ranges::copy(part->second.cases, std::back_inserter(whole->second.cases));
      suspects_.erase(part);
    }
  }

  void noteLesserSymptoms() {
    for (size_t index = 0; index < answers_.size(); ++index) {
      const Judgement& judgement = answers_[index].judgement;
      std::vector<Symptom> symptoms = judgement.lesser;
      if (!blamer_.fails(answers_[index])) symptoms.push_back(judgement.symptom);
      for (Symptom symptom : symptoms) {
        const OutputFault* fault = outputFaultFor(symptom, inputOf(index));
        auto found = fault == nullptr ? suspects_.end() : suspects_.find(std::string(fault->id));
        if (found != suspects_.end() && std::ranges::count(found->second.cases, index) == 0) {
          found->second.alsoIn.push_back(index);
        }
      }
    }
  }

  // A trait that only occurs beside others takes a case from one that has more.
  void uncoverHiddenTraits() {
    for (auto& [id, hidden] : suspects_) {
      for (auto& [otherId, other] : suspects_) {
        if (!hidden.cases.empty() || other.cases.size() < 2) continue;
        auto shared = std::ranges::find_first_of(hidden.alsoIn, other.cases);
        if (shared == hidden.alsoIn.end()) continue;
        hidden.cases.push_back(*shared);
        other.alsoIn.push_back(*shared);
        std::erase(other.cases, *shared);
        hidden.alsoIn.erase(shared);
      }
    }
  }

  // What a smaller input must keep, so that it cannot fail for another reason.
  bool showsTheSame(const Suspect& suspect, const Expectation& start,
                    const Expectation& smaller) const {
    if (smaller.isValid != start.isValid) return false;
    if (blamer_.hasKnownTrait(smaller, suspect.trait) &&
        !blamer_.hasKnownTrait(start, suspect.trait)) {
      return false;
    }
    if (suspect.trait != nullptr) return !suspect.trait->probesFor(Specimen(smaller)).empty();
    if (start.isValid) return true;
    if (suspect.isAboutMistake) {
      // To lose the final `;` as well would add a second mistake.
      bool endsAlike = !start.error || start.lexemes.back().kind != TokenKind::Semicolon ||
                       start.error->found.kind == TokenKind::Invalid ||
                       smaller.lexemes.back().kind == TokenKind::Semicolon;
      return endsAlike && mistakeIn(smaller) == mistakeIn(start);
    }
    const Lexeme& error = *firstError(start);
    const Lexeme& own = *firstError(smaller);
    return error.kind == TokenKind::Invalid ? own.text == error.text
                                            : own.kind != TokenKind::Invalid;
  }

  // A case with odd names, or much else in it, would shrink to a puzzle, and slowly.
  bool prefersWitness(const Suspect& suspect, const Answer& plainest) const {
    constexpr size_t kShortInput = 64;
    if (suspect.trait == nullptr) return false;
    const Expectation& input = *plainest.expectation;
    return (suspect.trait->level == Trait::Level::Characters &&
            kindOf(plainest) == Verdict::Wrong) ||
           input.input.size() > suspect.witness->expectation->input.size() + kShortInput ||
           blamer_.hasKnownTrait(input, suspect.trait);
  }

  Cause illustrated(Suspect& suspect) {
    std::ranges::sort(suspect.cases);
    std::ranges::sort(suspect.alsoIn);
    auto plainest = std::ranges::min_element(suspect.cases, {}, [&](size_t index) {
      return std::tuple(isSecret_[index], -static_cast<int>(answers_[index].judgement.verdict),
                        suspect.trait != nullptr && !inputOf(index).isValid,
                        inputOf(index).input.size());
    });
    std::rotate(suspect.cases.begin(), plainest, plainest + 1);

    const Answer* start = &answers_[suspect.cases[0]];
    if (prefersWitness(suspect, *start)) start = suspect.witness;
    examiner_.allow(kRunsPerExample);
    suspect.example = start;
    shrink(start->expectation->input, [&](const std::string& input) {
      const Answer* answer = examiner_.examine(input, [&](const Expectation& smaller) {
        return showsTheSame(suspect, *start->expectation, smaller);
      });
      if (answer == nullptr || answer->judgement.symptom != start->judgement.symptom) return false;
      suspect.example = answer;
      return true;
    });
    return static_cast<const Cause&>(suspect);
  }

  std::span<const Answer> answers_;
  const std::vector<bool>& isSecret_;
  Examiner& examiner_;
  Blamer blamer_;
  std::map<std::string, Suspect> suspects_;
  std::map<Verdict, Cases> mishandled_;  // invalid inputs that get no error, by what they get
  std::map<Symptom, Cases> misreported_;
  Cases aroundErrors_;  // a lexical error is reported, but something about it is wrong
  std::map<const Topic*, std::vector<Unchecked>> unchecked_;  // by place
};

}  // namespace

std::vector<Cause> diagnose(std::span<const Answer> answers, const std::vector<bool>& isSecret,
                            Examiner& examiner) {
  for (const Answer& answer : answers) examiner.remember(answer);
  return Diagnosis(answers, isSecret, examiner).run();
}

}  // namespace spl::assignment
