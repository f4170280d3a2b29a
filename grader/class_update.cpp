#include "grader/class_update.h"

#include <fmt/format.h>

#include "grader/collect/name_keys.h"
#include "grader/report/decisions.h"
#include "grader/report/stored_results.h"
#include "support/failure.h"
#include "support/slash_paths.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

namespace fs = std::filesystem;

constexpr const char* kElsewhere = "give another --out, or grade the whole class again";

[[noreturn]] void refuseUpdate(const fs::path& out, const std::string& why, std::string_view help) {
  throw Failure(ExitStatus::BadInput,
                fmt::format("{} holds the results of a class, and {}\nhelp: {}",
                            printable(out.native()), why, help));
}

// One Blackboard entry alone may not show where the title ends and the username begins.
std::string titledName(const Student& student) {
  auto entry = parseSiteName(fileNameOf(student.source), Site::Blackboard);
  return entry && student.site == Site::Blackboard ? entry->student : "";
}

bool isSameStudent(const Student& stored, const Student& student) {
  if (stored.site != student.site || student.site == Site::None) {
    return stored.name == student.siteName;
  }
  if (student.site == Site::Blackboard) return titledName(stored) == titledName(student);
  // Brightspace may put a team before the name of the member who handed in.
  auto owner = [](const std::string& name) { return nameKey(name.substr(0, name.find(" - "))); };
  return stored.id == student.id && owner(stored.siteName) == owner(student.siteName);
}

bool mayBeSameStudent(const Student& stored, const Student& student) {
  bool haveOtherIds = !student.id.empty() && !stored.id.empty() && student.id != stored.id;
  std::string key = nameKey(student.siteName);
  return !haveOtherIds && !key.empty() &&
         (key == nameKey(stored.siteName) || key == nameKey(stored.name));
}

std::string shownScore(const Result& result) {
  return result.score ? formatPoints(*result.score) : std::string(statusName(result.status));
}

}  // namespace

std::set<std::string> earlierStudents(const fs::path& out) {
  std::set<std::string> names;
  for (const std::string& file : publishedFiles(out)) {
    if (folderOf(file) == "feedback") names.emplace(stemOf(file));
  }
  return names;
}

std::vector<std::string> missingFrom(const std::vector<Student>& students,
                                     std::set<std::string> earlier) {
  FileNamer namer;
  for (const Student& student : students) earlier.erase(namer.name(student.name));
  return {earlier.begin(), earlier.end()};
}

void refusePartOfClass(const fs::path& out, const std::set<std::string>& earlier,
                       const std::vector<Student>& students) {
  constexpr size_t kMany = 5;
  size_t lost = missingFrom(students, earlier).size();
  size_t stay = earlier.size() - lost;
  if (lost < kMany || lost <= students.size() || 2 * stay < students.size()) return;
  refuseUpdate(out,
               fmt::format("{} of its {} students are not in this download", lost, earlier.size()),
               "grade these students one at a time to update them within the class, give another "
               "--out, or replace the results with --layout=class");
}

std::optional<ClassUpdate> ClassUpdate::prepare(const fs::path& out, const Suite& suite,
                                                const Student& student) {
  ClassResults earlier;
  try {
    earlier = readResults(out / "results.json");
  } catch (const Failure& failure) {
    if (earlierStudents(out).size() < 2) return std::nullopt;
    refuseUpdate(out, fmt::format("they cannot be updated: {}", failure.what()), kElsewhere);
  }
  if (earlier.results.size() < 2) return std::nullopt;
  ClassUpdate update(out, std::move(earlier), student);
  update.findStudent();
  update.adoptSuite(suite);
  return update;
}

void ClassUpdate::findStudent() {
  const std::vector<Result>& results = earlier_.results;
  std::vector<size_t> found;
  for (auto matches : {isSameStudent, mayBeSameStudent}) {
    for (size_t i = 0; i < results.size(); ++i) {
      if (matches(results[i].student, student_)) found.push_back(i);
    }
    if (!found.empty()) break;
  }
  if (found.size() > 1) {
    refuseUpdate(out_, fmt::format("several of them could be {}", printable(student_.name)),
                 fmt::format("name the file or folder after one of them, such as \"{}\"",
                             printable(results[found[0]].student.name)));
  }
  isNew_ = found.empty();
  if (isNew_) {
    StudentNamer namer;
    for (const Result& result : results) namer.reserve(result.student.name);
    student_.name = namer.name(student_, false);
    index_ = std::ranges::count_if(results, [&](const Result& result) {
      return lowerCase(result.student.name) <= lowerCase(student_.name);
    });
    return;
  }
  index_ = found[0];
  const Student& stored = results[index_].student;
  student_.name = stored.name;
  if (stored.site == Site::None) return;
  // Work that comes outside the site, or only in part, says nothing new of who or when.
  if (student_.site != stored.site) student_.source = stored.source;
  if (student_.site != Site::Canvas) student_.late = stored.late;
  if (student_.fullName.empty()) student_.fullName = stored.fullName;
  student_.siteName = stored.siteName;
  student_.id = stored.id;
  student_.site = stored.site;
}

// Without --rubric, the class's own holds.
void ClassUpdate::adoptSuite(const Suite& suite) {
  if (std::string difference = suiteDifference(earlier_.suite, suite); !difference.empty()) {
    refuseUpdate(out_, difference, fmt::format("use the same options, {}", kElsewhere));
  }
  suite_ = suite;
  if (suite.options.rubric.empty()) {
    suite_.rubric = earlier_.suite.rubric;
    weighGroups(suite_);
  }
  ClassResults rescored = {suite_, {}, earlier_.results};
  applyRubric(rescored);
  for (size_t i = 0; i < rescored.results.size(); ++i) {
    const Result& before = earlier_.results[i];
    if (before.score == rescored.results[i].score || (!isNew_ && i == index_)) continue;
    refuseUpdate(out_,
                 fmt::format("this rubric would change the score of {} from {} to {}",
                             printable(before.student.name), shownScore(before),
                             shownScore(rescored.results[i])),
                 fmt::format("apply it to everybody first with spl rescore, {}", kElsewhere));
  }
}

std::vector<Student> ClassUpdate::allStudents() const {
  std::vector<Student> students;
  for (const Result& result : with({}).results) students.push_back(result.student);
  return students;
}

// Its column is the one that holds the earlier scores already.
std::optional<Gradebook> ClassUpdate::earlierGradebook() const {
  if (!isOneOf("gradebook.csv", publishedFiles(out_)) || !fs::exists(out_ / "gradebook.csv")) {
    return std::nullopt;
  }
  std::string bytes = readFile(out_ / "gradebook.csv");
  std::vector<Gradebook> fitting;
  for (Gradebook& gradebook : everyGradeColumn(bytes)) {
    GradebookNotes notes;
    if (fillGradebook(gradebook, earlier_, notes) == bytes) fitting.push_back(std::move(gradebook));
  }
  if (fitting.size() == 1) return std::move(fitting[0]);
  refuseUpdate(out_, "it is not clear which column of its gradebook.csv has their scores",
               "give the site's export again with --gradebook, or remove gradebook.csv");
}

ClassResults ClassUpdate::with(Result result) const {
  ClassResults all = {suite_, {earlier_.download.description}, earlier_.results};
  result.student = student_;
  if (isNew_) {
    FileNamer namer;
    for (const Result& other : all.results) namer.name(other.fileName);
    result.fileName = namer.name(student_.name);
    all.results.insert(all.results.begin() + index_, std::move(result));
  } else {
    result.fileName = all.results[index_].fileName;
    all.results[index_] = std::move(result);
  }
  all.download.ignored = earlier_.download.ignored;
  for (const Result& one : all.results) all.download.add(one.student);
  if (earlier_.download.graded == 0) all.download.graded = 0;  // Version 1.0 did not count.
  return all;
}

void ClassUpdate::keepFeedback(const ClassResults& all, OutputFiles& files) const {
  std::set<std::string> unchanged;
  for (size_t i = 0; i < all.results.size(); ++i) {
    const Result& result = all.results[i];
    if (i == index_ || earlier_.results[i - (isNew_ && i > index_)].score != result.score) continue;
    unchanged.insert(feedbackPath(result));
  }
  for (OutputFile& file : files) {
    file.isKept = unchanged.contains(file.name) && fs::exists(out_ / file.name);
  }
}

std::string ClassUpdate::describe(const ClassResults& all) const {
  std::string name = printable(student_.name);
  std::string others = counted(all.results.size() - 1, "other student");
  if (isNew_) {
    return fmt::format("Added {}, who was not in the class. The results of {} were kept.\n", name,
                       others);
  }
  return fmt::format("Updated {} from {} to {}. The results of {} were kept.\n", name,
                     shownScore(earlier_.results[index_]), shownScore(all.results[index_]), others);
}

}  // namespace spl::grader
