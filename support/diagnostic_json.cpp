#include "support/diagnostic.h"
#include "support/json.h"

namespace spl {
namespace {

Json positionJson(Position position) {
  return {{"line", position.line}, {"column", position.column}};
}

Json rangeJson(const SourceFile& source, SourceRange range) {
  return {{"start", positionJson(source.positionOf(range.begin))},
          {"end", positionJson(source.positionOf(range.end))}};
}

Json fixJson(const SourceFile& source, const Fix& fix) {
  Json edits = Json::array();
  for (const Edit& edit : fix.edits) {
    edits.push_back({{"range", rangeJson(source, edit.range)}, {"text", edit.replacement}});
  }
  return {{"certain", fix.certain}, {"edits", edits}};
}

}  // namespace

std::string renderJson(const SourceFile& source, const Diagnostic& diagnostic) {
  Json object = {{"file", source.name()},
                 {"severity", diagnostic.severity == Severity::Error ? "error" : "warning"},
                 {"code", diagnostic.code},
                 {"message", diagnostic.message},
                 {"range", rangeJson(source, diagnostic.range)},
                 {"help", diagnostic.help.empty() ? Json() : Json(diagnostic.help)},
                 {"notes", Json::array()},
                 {"fixes", Json::array()}};
  for (const Note& note : diagnostic.notes) {
    object["notes"].push_back({{"message", note.message},
                               {"range", note.range ? rangeJson(source, *note.range) : Json()}});
  }
  if (diagnostic.fix) object["fixes"].push_back(fixJson(source, *diagnostic.fix));
  return jsonText(object) + "\n";
}

}  // namespace spl
