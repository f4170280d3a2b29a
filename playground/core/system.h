// The page as an operating system. Its streams are strings, it has no files, and its one program
// is Graphviz. system.cpp defines support/system/ and runtime/system.h in these terms.
#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace spl::playground {

struct Streams {
  std::string output;
  std::string errors;
  int status = 0;
};

// Runs `program` as if it were a process with that standard input.
Streams capture(const std::function<void()>& program, std::string_view input = {});

// Throws Failure if Graphviz does.
std::string svgOf(std::string_view dot);

}  // namespace spl::playground
