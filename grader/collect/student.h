// Whose work a submission is, and which entries of the download it was made from.
#pragma once

#include <string>
#include <vector>

#include "grader/collect/site_names.h"
#include "support/json.h"

namespace spl::grader {

struct Student {
  std::string name;      // unique in the class
  std::string siteName;  // as the site or the file gave it: a name, a login or a team
  std::string id;
  Site site = Site::None;
  std::string source;  // the path inside SUBMISSIONS
  bool late = false;
  size_t attempts = 1;
  std::string fullName;                 // where the site gives one beside a login
  std::vector<std::string> entries;     // those of the download that were graded
  std::vector<std::string> superseded;  // those left out as older versions
  std::vector<std::string> others;      // if this looks like the work of several: their names
};

// The student's fields of a submission in results.json.
Json studentJson(const Student& student);

// The inverse, also for results that version 1.0 wrote. Throws Json::exception.
Student studentFromJson(const Json& submission);

}  // namespace spl::grader
