// The files and folders at the top of SUBMISSIONS, and the two ways to sort them into students.
#pragma once

#include <string>
#include <vector>

#include "grader/collect/collect.h"

namespace spl::grader {

struct Item {
  std::string name;
  std::string source;  // the path inside SUBMISSIONS
  bool isFolder = false;
  std::vector<Upload> uploads;  // the file itself, or all below the folder; paths start at `name`
};

// Takes the items that a course site named out of `items`.
std::vector<Submission> takeSiteSubmissions(std::vector<Item>& items);

// Whether these are the parts of one project rather than the work of several people.
bool looksLikeOneSubmission(const std::vector<Item>& items);

}  // namespace spl::grader
