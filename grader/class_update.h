// Grading one student into the folder that holds the class's results.
#pragma once

#include <filesystem>
#include <optional>
#include <set>
#include <string>

#include "grader/collect/collect.h"
#include "grader/gradebook/gradebook.h"
#include "grader/marking/result.h"
#include "grader/output_folder.h"

namespace spl::grader {

// The names of the feedback files that the last run wrote there, without folder or extension.
std::set<std::string> earlierStudents(const std::filesystem::path& out);

// Those of the `earlier` students who are not among these.
std::vector<std::string> missingFrom(const std::vector<Student>& students,
                                     std::set<std::string> earlier);

// Throws Failure if these are just a few of the `earlier` students, and so no whole download.
void refusePartOfClass(const std::filesystem::path& out, const std::set<std::string>& earlier,
                       const std::vector<Student>& students);

class ClassUpdate {
 public:
  // Nothing if `out` holds no class. Throws Failure, with what to do, if the student cannot join
  // it.
  static std::optional<ClassUpdate> prepare(const std::filesystem::path& out, const Suite& suite,
                                            const Student& student);

  // As the class knows them.
  const Student& student() const { return student_; }
  std::vector<Student> allStudents() const;
  size_t index() const { return index_; }
  bool isNew() const { return isNew_; }

  // The gradebook.csv of the earlier run, to be filled in again. Throws Failure if there is one and
  // it cannot be.
  std::optional<Gradebook> earlierGradebook() const;

  ClassResults with(Result result) const;

  // Leaves the feedback of classmates whose score is the same as it is, with any edits.
  void keepFeedback(const ClassResults& all, OutputFiles& files) const;

  // What became of the student.
  std::string describe(const ClassResults& all) const;

 private:
  ClassUpdate(std::filesystem::path out, ClassResults earlier, Student student)
      : out_(std::move(out)), earlier_(std::move(earlier)), student_(std::move(student)) {}

  void findStudent();
  void adoptSuite(const Suite& suite);

  std::filesystem::path out_;
  ClassResults earlier_;
  Suite suite_;
  Student student_;
  size_t index_ = 0;  // in the updated class
  bool isNew_ = false;
};

}  // namespace spl::grader
