#include "grammar/views/sentences_view.h"

#include <fmt/format.h>

#include "grammar/views/json_parts.h"

namespace spl::grammar {

std::string sentencesText(const Grammar& grammar, const SentenceList& list) {
  std::string text;
  for (const Symbols& sentence : list.sentences) {
    text += grammar.symbols().labelsOrEpsilon(sentence) + "\n";
    enforce(limits::kOutput, text.size());
  }
  return text;
}

std::string sentencesJson(const Grammar& grammar, const SentenceList& list) {
  Json result = {{"sentences", Json::array()}, {"whole_language", list.isWholeLanguage}};
  for (const Symbols& sentence : list.sentences)
    result["sentences"].push_back(sequenceJson(grammar, sentence));
  if (list.limit) result["limit"] = *list.limit;
  return jsonDocument(result);
}

std::optional<std::string> remarkOn(const SentenceList& list, size_t count, int maxLength) {
  if (list.isWholeLanguage)
    return list.sentences.empty() ? "the grammar has no sentence" : "that is the whole language";
  if (list.limit) return "the list ends here, as " + *list.limit;
  if (list.sentences.size() == count) return std::nullopt;
  return fmt::format("found no {}sentence of up to {} tokens",
                     list.sentences.empty() ? "" : "other ", maxLength);
}

}  // namespace spl::grammar
