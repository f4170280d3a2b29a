// What the page's worker provides (web/worker.ts).
#pragma once

#include <cstddef>
#include <string>

#define SPL_HOST(name) [[clang::import_module("host"), clang::import_name(name)]]

namespace spl::playground::host {

// Copies the text that the host has ready: a request, or what draw() made.
SPL_HOST("take") void take(char* bytes);

// Has Graphviz make SVG, and returns its size. If Graphviz fails, the text is its complaint.
SPL_HOST("draw") size_t draw(const char* dot, size_t size);

// The answer to a request, as JSON, and a file that goes with it.
SPL_HOST("reply") void reply(const char* json, size_t size);
SPL_HOST("attach") void attach(const char* bytes, size_t size);

inline std::string takeText(size_t size) {
  std::string text(size, '\0');
  take(text.data());
  return text;
}

}  // namespace spl::playground::host
