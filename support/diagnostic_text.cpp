#include <fmt/format.h>

#include <algorithm>

#include "support/diagnostic.h"
#include "support/terminal.h"

namespace spl {
namespace {

constexpr size_t kTabWidth = 4;
constexpr uint32_t kWindowBytes = 100;
constexpr std::string_view kEllipsis = "...";

// The part of a line to show: all of it, or a window around `focus` if it is long.
SourceRange windowOn(std::string_view text, SourceRange line, uint32_t focus) {
  if (line.end - line.begin <= kWindowBytes) return line;
  uint32_t begin = focus - std::min(focus - line.begin, kWindowBytes / 2);
  SourceRange window = {begin, std::min(line.end, begin + kWindowBytes)};
  auto isInsideCharacter = [&](uint32_t at) { return (text[at] & 0xC0) == 0x80; };
  while (window.begin < focus && isInsideCharacter(window.begin)) ++window.begin;
  while (window.end > focus + 1 && window.end < line.end && isInsideCharacter(window.end)) {
    --window.end;
  }
  return window;
}

// A source line as a terminal shows it, and the cells in it that a range covers.
struct Excerpt {
  std::string text;
  size_t cellsBefore = 0;
  size_t cellsCovered = 0;
};

// Characters that would be invisible, or reorder the line, are shown by their code point.
std::string visibleForm(Character character, size_t cell) {
  if (character.value == '\t') return std::string(kTabWidth - cell % kTabWidth, ' ');
  if (character.valid && character.value > 0xA0 && displayWidth(character.value) == 0) {
    return fmt::format("<U+{:04X}>", static_cast<uint32_t>(character.value));
  }
  return printable(character);
}

Excerpt excerptAround(const SourceFile& source, SourceRange range) {
  SourceRange line = source.lineAround(range.begin);
  SourceRange window = windowOn(source.text(), line, range.begin);
  Excerpt excerpt;
  if (window.begin > line.begin) excerpt = {std::string(kEllipsis), kEllipsis.size()};
  size_t cell = excerpt.cellsBefore;
  for (uint32_t at = window.begin; at < window.end;) {
    Character character = source.characterAt(at);
    std::string form = visibleForm(character, cell);
    size_t width = displayWidth(form);
    if (at < range.begin) excerpt.cellsBefore += width;
    if (at >= range.begin && at < range.end) excerpt.cellsCovered += width;
    excerpt.text += form;
    cell += width;
    at += character.length;
  }
  if (window.end < line.end) excerpt.text += kEllipsis;
  return excerpt;
}

class TextRenderer {
 public:
  TextRenderer(const SourceFile& source, bool colour) : source_(source), colour_(colour) {}

  std::string located(SourceRange range, std::string_view label, Style style,
                      std::string_view message) const {
    Position position = source_.positionOf(range.begin);
    std::string place =
        fmt::format("{}:{}:{}:", printable(source_.name()), position.line, position.column);
    return fmt::format("{} {} {}\n{}", paint(place, Style::Bold), paint(label, style),
                       paint(message, Style::Bold), snippet(range, position.line, style));
  }

  std::string unlocated(std::string_view label, Style style, std::string_view message) const {
    return fmt::format("{} {}\n", paint(label, style), message);
  }

 private:
  std::string snippet(SourceRange range, uint32_t line, Style style) const {
    Excerpt excerpt = excerptAround(source_, range);
    std::string gutter = fmt::format("{:5}", line);
    std::string marker = "^" + std::string(std::max<size_t>(excerpt.cellsCovered, 1) - 1, '~');
    return fmt::format("{} | {}\n{} | {}{}\n", gutter, excerpt.text,
                       std::string(gutter.size(), ' '), std::string(excerpt.cellsBefore, ' '),
                       paint(marker, style));
  }

  std::string paint(std::string_view text, Style style) const {
    return colour_ ? styled(text, style) : std::string(text);
  }

  const SourceFile& source_;
  bool colour_;
};

}  // namespace

std::string renderText(const SourceFile& source, const Diagnostic& diagnostic, bool colour) {
  TextRenderer renderer(source, colour);
  bool isError = diagnostic.severity == Severity::Error;
  std::string text = renderer.located(diagnostic.range, isError ? "error:" : "warning:",
                                      isError ? Style::Red : Style::Yellow, diagnostic.message);
  for (const Note& note : diagnostic.notes) {
    text += note.range ? renderer.located(*note.range, "note:", Style::Cyan, note.message)
                       : renderer.unlocated("note:", Style::Cyan, note.message);
  }
  if (!diagnostic.help.empty()) text += renderer.unlocated("help:", Style::Green, diagnostic.help);
  return text;
}

void printDiagnostic(const SourceFile& source, const Diagnostic& diagnostic) {
  printError(renderText(source, diagnostic, wantsColour(Stream::Error)));
}

std::string backticked(std::string_view text) {
  constexpr size_t kMaxCharacters = 40;
  size_t length = 0;
  for (size_t count = 0; count < kMaxCharacters && length < text.size(); ++count) {
    length += firstCharacter(text.substr(length)).length;
  }
  return fmt::format("`{}{}`", printable(text.substr(0, length)),
                     length < text.size() ? kEllipsis : "");
}

}  // namespace spl
