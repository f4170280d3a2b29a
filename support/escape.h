// Keeps users' text as text inside other languages.
#pragma once

#include <string>
#include <string_view>

namespace spl {

// For HTML or SVG content and quoted attributes. Invalid bytes and control characters other than
// tab and line feed are shown as \x1B.
std::string escapeHtml(std::string_view text);

// A Graphviz string, quotes included.
std::string dotString(std::string_view text);

}  // namespace spl
