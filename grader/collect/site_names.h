// How course sites name the entries of a bulk download. Only the shape of a name counts, because
// a site in another language changes its words.
#pragma once

#include <array>
#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace spl::grader {

enum class Site { None, Canvas, Moodle, Blackboard, Brightspace };

// Canvas comes last, because its names are the easiest to mistake.
inline constexpr std::array kSites = {Site::Moodle, Site::Blackboard, Site::Brightspace,
                                      Site::Canvas};

std::string_view siteName(Site site);

struct SiteName {
  Site site = Site::None;
  std::string student;  // for Blackboard, still with the assignment's title in front
  std::string id;       // the site's number for the student or team, if it gives one
  std::string tag;      // Blackboard's word for "attempt", or Brightspace's second number
  std::string attempt;  // the time as written; empty if the site downloads one attempt only
  std::string upload;   // Canvas's number for the file, which grows with time
  std::string file;     // the student's own name for it; empty for a folder or the site's notes
  bool late = false;
  bool isCertain = false;  // nobody would give a file of their own such a name
};

// `name` is a file or folder at the top of the download.
std::optional<SiteName> parseSiteName(std::string_view name, Site site);
std::optional<SiteName> parseSiteName(std::string_view name);

// The text file that Blackboard adds to each attempt.
struct AttemptNotes {
  std::string fullName;
  std::string username;
  std::map<std::string, std::string> originalNames;  // by the file's name in the download
};

AttemptNotes readAttemptNotes(std::string_view text);

}  // namespace spl::grader
