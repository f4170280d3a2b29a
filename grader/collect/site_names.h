// How course sites name the entries of a bulk download.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace spl::grader {

enum class Site { None, Canvas, Moodle, Blackboard, Brightspace };

std::string_view siteName(Site site);

struct SiteName {
  Site site = Site::None;
  std::string student;  // for Blackboard, still with the assignment's title in front
  std::string id;       // the site's number for the student, if it gives one
  std::string attempt;  // sorts by time; empty if the site downloads one attempt only
  std::string upload;   // Canvas's number for the file, which grows with time
  std::string file;     // the student's own name for it; empty for a folder or the site's notes
  bool late = false;
};

// `name` is a file or folder at the top of the download.
std::optional<SiteName> parseSiteName(const std::string& name);

// From the notes that Blackboard adds to each attempt.
std::optional<std::string> usernameInNotes(std::string_view notes);

}  // namespace spl::grader
