#pragma once

#include <map>
#include <string>
#include <string_view>

namespace spl::grammar {

// Replaces each @NAME@ that `values` has. A value is never searched for further names.
inline std::string fillTemplate(std::string_view text,
                                const std::map<std::string_view, std::string>& values) {
  std::string filled;
  for (size_t open = text.find('@'); open != std::string_view::npos; open = text.find('@')) {
    size_t close = text.find('@', open + 1);
    auto value = values.find(text.substr(open + 1, close - open - 1));
    bool isName = close != std::string_view::npos && value != values.end();
    filled.append(text.substr(0, open)).append(isName ? value->second : "@");
    text.remove_prefix((isName ? close : open) + 1);
  }
  return filled.append(text);
}

}  // namespace spl::grammar
