#pragma once

#include <fmt/format.h>

#include "support/terminal.h"

namespace spl::grader {

// One line on stderr, if that is a terminal, wiped away at the end.
class ProgressBar {
 public:
  explicit ProgressBar(size_t total) : total_(total) { show(0); }
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar() {
    if (visible_) printError("\r" + std::string(width_, ' ') + "\r");
  }

  void show(size_t done) {
    constexpr size_t kCells = 30;
    if (!visible_) return;
    std::string line = fmt::format("Grading [{:<{}}] {} of {}",
                                   std::string(kCells * done / total_, '#'), kCells, done, total_);
    width_ = line.size();
    printError("\r" + line);
  }

 private:
  size_t total_;
  size_t width_ = 0;
  bool visible_ = isTerminal(Stream::Error);
};

}  // namespace spl::grader
