// Changes to the scratch copy of one source, token by token. Every line keeps its number, so
// messages point into the student's own file.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "grader/choose/sources.h"

namespace spl::grader {

// What was done to build a submission, in order and without repeats.
class Accommodations {
 public:
  void add(const std::string& note) {
    if (seen_.insert(note).second) notes_.push_back(note);
  }
  const std::vector<std::string>& notes() const { return notes_; }

 private:
  std::set<std::string> seen_;
  std::vector<std::string> notes_;
};

class Edits {
 public:
  Edits(const CFile& edited, Accommodations& accommodations)
      : file(edited), tokens(edited.tokens), notes(accommodations) {}

  std::string_view textAt(size_t index) const { return grader::textAt(tokens, index); }

  void replace(size_t index, std::string text) { replacements_[index] = std::move(text); }
  // The tokens [first, end).
  void replace(size_t first, size_t end, const std::string& text);
  void insertBefore(size_t index, std::string_view text) { insertions_[index] += text; }
  void addPreamble(std::string_view text) { preamble_ += text; }
  void noteInFile(const std::string& text) { notes.add(file.path + ": " + text); }

  std::string result();

  const CFile& file;
  const CTokens& tokens;
  Accommodations& notes;

 private:
  std::string textOf(size_t index) const;
  std::string mendedGap(size_t begin, size_t end);

  std::string preamble_;
  std::map<size_t, std::string> replacements_;
  std::map<size_t, std::string> insertions_;
};

// The tokens [first, end) on one line.
std::string spelled(const CTokens& tokens, size_t first, size_t end);

}  // namespace spl::grader
