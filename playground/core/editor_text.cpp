#include "playground/core/editor_text.h"

#include <fmt/format.h>

namespace spl::playground {

EditorText::EditorText(std::string name, std::string_view text) : source_(std::move(name), text) {
  // Decoding drops a byte-order mark, which the editor counts.
  uint32_t place = text.starts_with("\uFEFF") ? 1 : 0;
  places_.reserve(source_.text().size() + 1);
  for (unsigned char byte : source_.text()) {
    places_.push_back(place);
    bool startsCharacter = (byte & 0xC0) != 0x80;
    bool needsTwoUnits = byte >= 0xF0;
    place += int{startsCharacter} + int{needsTwoUnits};
  }
  places_.push_back(place);
}

Json EditorText::problems(std::span<const Diagnostic> diagnostics) const {
  Json list = Json::array();
  for (const Diagnostic& diagnostic : diagnostics) {
    auto [line, column] = source_.positionOf(diagnostic.range.begin);
    Json problem = {{"severity", diagnostic.severity == Severity::Error ? "error" : "warning"},
                    {"range", range(diagnostic.range)},
                    {"position", fmt::format("{}:{}", line, column)},
                    {"message", diagnostic.message},
                    {"help", diagnostic.help},
                    {"notes", Json::array()},
                    {"fix", Json::array()}};
    for (const Note& note : diagnostic.notes) {
      problem["notes"].push_back(
          {{"message", note.message}, {"range", note.range ? range(*note.range) : Json()}});
    }
    Fix fix = diagnostic.fix.value_or(Fix());
    for (const Edit& edit : fix.edits) {
      problem["fix"].emplace_back(range(edit.range))["insert"] = edit.replacement;
    }
    list.push_back(std::move(problem));
  }
  return list;
}

void EditorText::paint(Json& colours, SourceRange range, Colour colour) const {
  colours.push_back(place(range.begin));
  colours.push_back(place(range.end));
  colours.push_back(static_cast<int>(colour));
}

}  // namespace spl::playground
