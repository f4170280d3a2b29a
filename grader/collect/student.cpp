#include "grader/collect/student.h"

#include "support/slash_paths.h"

namespace spl::grader {
namespace {

// Version 1.0 kept neither the site nor its name for the student, but the entry's name has both.
void recoverSite(Student& student) {
  student.siteName = student.name;
  std::optional<SiteName> entry = parseSiteName(fileNameOf(student.source));
  if (!entry || entry->id != student.id) return;
  if (entry->site == Site::Blackboard) {
    if (entry->student.ends_with("_" + student.name)) student.site = entry->site;
  } else if (!student.id.empty() || entry->student == student.name) {
    student.site = entry->site;
    student.siteName = entry->student;
  }
}

}  // namespace

Json studentJson(const Student& student) {
  return {{"student", student.name},
          {"source", student.source},
          {"id", student.id.empty() ? Json() : Json(student.id)},
          {"late", student.late},
          {"attempts", student.attempts},
          {"site", student.site == Site::None ? Json() : Json(siteName(student.site))},
          {"site_name", student.siteName},
          {"full_name", student.fullName},
          {"entries", student.entries},
          {"superseded", student.superseded},
          {"looks_like_several", student.others}};
}

Student studentFromJson(const Json& submission) {
  auto text = [&](const char* key) {
    return submission.value(key, Json()).is_null() ? "" : submission[key].get<std::string>();
  };
  using Names = std::vector<std::string>;
  Student student = {.name = submission.at("student").get<std::string>(),
                     .siteName = text("site_name"),
                     .id = text("id"),
                     .source = text("source"),
                     .late = submission.value("late", false),
                     .attempts = submission.value("attempts", size_t{1}),
                     .fullName = text("full_name"),
                     .entries = submission.value("entries", Names()),
                     .superseded = submission.value("superseded", Names()),
                     .others = submission.value("looks_like_several", Names())};
  for (Site site : kSites) {
    if (text("site") == siteName(site)) student.site = site;
  }
  if (!submission.contains("site")) recoverSite(student);
  return student;
}

}  // namespace spl::grader
