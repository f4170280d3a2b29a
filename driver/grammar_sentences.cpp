#include <limits>

#include "driver/grammar_command.h"
#include "grammar/views/sentences_view.h"

namespace spl::driver {
namespace {

class GrammarSentences : public GrammarCommand {
 public:
  explicit GrammarSentences(CLI::App& parent)
      : GrammarCommand(parent, "sentences", "List the shortest sentences, or random ones") {
    addNumber("-n,--count", count_, kMostSentences, "How many (default: 20)");
    addNumber("--max-length", maxLength_, grammar::kLongestSearch,
              "None with more tokens (default: 100, or 25 for random ones)");
    addFlag("--random", isRandom_, "List random sentences, by seed 1 unless --seed is given");
    addNumber("--seed", seed_, std::numeric_limits<int>::max(),
              "List the random sentences of this seed");
    finishOptions({GrammarFormat::Text, GrammarFormat::Json},
                  "  spl grammar sentences etf.bnf\n"
                  "  spl grammar sentences simple-pl1.ebnf --seed=7 --count=5 --max-length=40\n\n"
                  "For FIRST of a string of symbols, see `spl grammar analyze --first`.");
  }

 private:
  static constexpr int kMostSentences = 10'000;
  static constexpr int kUsualCount = 20;
  static constexpr int kUsualRandomLength = 25;

  ExitStatus run(const grammar::Definition& definition) override {
    const grammar::Grammar& rules = definition.grammar;
    bool isRandom = isRandom_ || seed_;
    size_t count = count_.value_or(kUsualCount);
    int maxLength = maxLength_.value_or(isRandom ? kUsualRandomLength : grammar::kLongestSearch);
    grammar::SentenceList list = isRandom
                                     ? randomSentences(rules, count, maxLength, seed_.value_or(1))
                                     : shortestSentences(rules, count, maxLength);
    write(format() == GrammarFormat::Json ? sentencesJson(rules, list)
                                          : sentencesText(rules, list));
    if (std::optional<std::string> remark = remarkOn(list, count, maxLength)) note(*remark);
    return ExitStatus::Success;
  }

  std::optional<int> count_;
  std::optional<int> maxLength_;
  std::optional<int> seed_;
  bool isRandom_ = false;
};

}  // namespace

GrammarCommandPointer defineGrammarSentences(CLI::App& parent) {
  return std::make_shared<GrammarSentences>(parent);
}

}  // namespace spl::driver
