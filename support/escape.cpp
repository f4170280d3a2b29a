#include "support/escape.h"

#include "support/unicode.h"

namespace spl {

std::string escapeHtml(std::string_view text) {
  std::string html;
  while (!text.empty()) {
    Character character = firstCharacter(text);
    text.remove_prefix(character.length);
    switch (character.value) {
      case '&': html += "&amp;"; break;
      case '<': html += "&lt;"; break;
      case '>': html += "&gt;"; break;
      case '"': html += "&quot;"; break;
      case '\'': html += "&#39;"; break;
      case '\t':
      case '\n': html += static_cast<char>(character.value); break;
      default: html += printable(character);
    }
  }
  return html;
}

std::string dotString(std::string_view text) {
  std::string dot = "\"";
  for (char byte : printable(text)) {
    if (byte == '"' || byte == '\\') dot += '\\';
    dot += byte;
    if (byte == '&') dot += "amp;";  // Graphviz expands entities in labels.
  }
  return dot + "\"";
}

}  // namespace spl
