// The warnings about one grammar file.
#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <string>
#include <vector>

#include "grammar/notation/tokenizer.h"

namespace spl::grammar {

// Each says what was assumed, and its help how to get the other reading.
class Doubts {
 public:
  // Once for each message, and no more than kMostWarnings in all.
  void add(std::string_view code, SourceRange range, std::string message, std::string help) {
    if (warnings_.size() == kMostWarnings || !messages_.insert(message).second) return;
    warnings_.push_back(warning(code, range, std::move(message), std::move(help)));
  }

  void add(std::string_view code, const Token& token, std::string_view problem, std::string help) {
    add(code, token.range, fmt::format("{} {}", backticked(token.text), problem), std::move(help));
  }

  bool has(std::string_view code) const {
    return std::ranges::count(warnings_, code, &Diagnostic::code) > 0;
  }

  // In the order of the file.
  std::vector<Diagnostic> take() {
    std::ranges::stable_sort(warnings_, {},
                             [](const Diagnostic& each) { return each.range.begin; });
    return std::move(warnings_);
  }

 private:
  std::vector<Diagnostic> warnings_;
  std::set<std::string> messages_;
};

}  // namespace spl::grammar
