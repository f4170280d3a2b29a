// An editor's text as a source file. The core counts bytes of UTF-8, and the editor UTF-16 units.
#pragma once

#include <span>
#include <vector>

#include "support/diagnostic.h"
#include "support/json.h"

namespace spl::playground {

// In the order of COLOURS in web/marks.ts.
enum class Colour { Keyword, Number, Operator, Nonterminal, Terminal };

class EditorText {
 public:
  EditorText(std::string name, std::string_view text);

  const SourceFile& source() const { return source_; }

  uint32_t place(uint32_t offset) const { return places_[offset]; }
  Json range(SourceRange range) const {
    return {{"from", place(range.begin)}, {"to", place(range.end)}};
  }

  Json problems(std::span<const Diagnostic> diagnostics) const;

  // Adds from, to and the colour to a flat list of numbers.
  void paint(Json& colours, SourceRange range, Colour colour) const;

 private:
  SourceFile source_;
  std::vector<uint32_t> places_;
};

}  // namespace spl::playground
