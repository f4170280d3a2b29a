// What SUBMISSIONS was taken for, and what became of each of its entries.
#pragma once

#include <string>
#include <vector>

#include "grader/collect/student.h"
#include "support/json.h"

namespace spl::grader {

struct Download {
  std::string description;              // such as "a Canvas download"
  size_t graded = 0;                    // entries that are part of somebody's work
  std::vector<std::string> superseded;  // entries left out as older versions
  std::vector<std::string> ignored;     // entries that are nobody's work
  std::vector<std::string> warnings;    // students may be missing: to be shown before all else

  // Counts one student's entries.
  void add(const Student& student);
};

// "a, b, c, d and 20 more"
std::string someOf(std::vector<std::string> names);

// "Of 9 entries: 6 graded, 2 superseded, 1 ignored." Empty for results of version 1.0.
std::string entryCounts(const Download& download);

// The download's fields at the top of results.json.
Json downloadJson(const Download& download);

// The inverse, also for results that version 1.0 wrote. Throws Json::exception.
Download downloadFromJson(const Json& results);

}  // namespace spl::grader
