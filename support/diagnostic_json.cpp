#include "support/diagnostic.h"
#include "support/json.h"
#include "support/position.h"

namespace spl {
namespace {

Json positionJson(Position position) {
  return {{"line", position.line}, {"column", position.column}};
}

Json rangeJson(Locator& locator, SourceRange range) {
  return {{"start", positionJson(locator.locate(range.begin))},
          {"end", positionJson(locator.locate(range.end))}};
}

Json fixJson(Locator& locator, const Fix& fix) {
  Json edits = Json::array();
  for (const Edit& edit : fix.edits) {
    edits.push_back({{"range", rangeJson(locator, edit.range)}, {"text", edit.replacement}});
  }
  return {{"certain", fix.certain}, {"edits", edits}};
}

}  // namespace

std::string renderJson(const SourceFile& source, const Diagnostic& diagnostic) {
  Locator locator(source);
  Json object = {{"file", source.name()},
                 {"severity", diagnostic.severity == Severity::Error ? "error" : "warning"},
                 {"code", diagnostic.code},
                 {"message", diagnostic.message},
                 {"range", rangeJson(locator, diagnostic.range)},
                 {"help", diagnostic.help.empty() ? Json() : Json(diagnostic.help)},
                 {"notes", Json::array()},
                 {"fixes", Json::array()}};
  for (const Note& note : diagnostic.notes) {
    object["notes"].push_back({{"message", note.message},
                               {"range", note.range ? rangeJson(locator, *note.range) : Json()}});
  }
  if (diagnostic.fix) object["fixes"].push_back(fixJson(locator, *diagnostic.fix));
  return jsonText(object) + "\n";
}

}  // namespace spl
