// Compares names and words whatever their letter case, accents and punctuation.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace spl::grader {

// In lower case and without accents, with plain spaces for no-break ones.
std::string folded(std::string_view text);

// The folded runs of letters and digits.
std::vector<std::string> foldedWords(std::string_view text);

// "Van der Berg, Daniël" and "vanderbergdaniel" have the same key.
std::string nameKey(std::string_view name);

}  // namespace spl::grader
