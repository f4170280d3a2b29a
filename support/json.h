#pragma once

#include <nlohmann/json.hpp>
#include <string>

namespace spl {

// Keys stay in the order in which they were added.
using Json = nlohmann::ordered_json;

// Users' text may not be valid UTF-8, so a bad byte becomes U+FFFD instead of an exception.
inline std::string jsonText(const Json& value, int indent = -1) {
  return value.dump(indent, ' ', false, Json::error_handler_t::replace);
}

}  // namespace spl
