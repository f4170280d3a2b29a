#include "grader/grade.h"

#include <fmt/format.h>

#include "grader/class_update.h"
#include "grader/collect/name_keys.h"
#include "grader/dry_run.h"
#include "grader/files/roles.h"
#include "grader/gradebook/gradebook.h"
#include "grader/marking/grade_class.h"
#include "grader/output_folder.h"
#include "grader/report/decisions.h"
#include "grader/report/progress.h"
#include "grader/report/reports.h"
#include "support/failure.h"
#include "support/mapped.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

namespace fs = std::filesystem;

void refuseSameFolder(const fs::path& first, const fs::path& second, const char* message) {
  if (first.empty() || second.empty()) return;
  if (fs::weakly_canonical(fs::absolute(first) / "") !=
      fs::weakly_canonical(fs::absolute(second) / ""))
    return;
  throw Failure(ExitStatus::BadEnvironment, message);
}

void protectInputs(const GradeOptions& options) {
  refuseSameFolder(options.out, options.submissions, "--out must not be the folder that is graded");
  refuseSameFolder(options.out, options.suite.cases, "--out must not be the folder of --cases");
  refuseSameFolder(options.exportSources, options.submissions,
                   "--export-sources must not be the folder that is graded");
  refuseSameFolder(options.exportSources, options.out,
                   "--export-sources must not be the folder of --out");
  for (const char* name : {"gradebook.csv", "grades.csv"}) {
    refuseToOverwrite(options.gradebook, options.out / name);
  }
}

// One flat folder a student, which is what JPlag, Dolos and MOSS all accept.
OutputFiles sourceFiles(const ClassResults& all) {
  OutputFiles files;
  for (const Result& result : all.results) {
    FileNamer namer;
    for (const SourceCopy& source : result.sources) {
      std::string extension = isCode(roleOf(source.name)) ? extensionOf(source.name) : ".c";
      files.push_back({.name = result.fileName + "/" + namer.name(stemOf(source.name), extension),
                       .copyOf = source.file});
    }
  }
  return files;
}

class GradingRun {
 public:
  explicit GradingRun(const GradeOptions& options)
      : options_(options), suite_(makeSuite(options.suite)), spool_(scratch_.path()) {}

  // Everything that can be refused is, before anything is built.
  void prepare() {
    if (!options_.gradebook.empty()) {
      gradebook_ =
          readGradebook(options_.gradebook, options_.gradebookColumn, options_.suite.project);
    }
    bool isForGradescope = !options_.gradescopeResults.empty();
    if (!isForGradescope) earlier_ = earlierStudents(options_.out);
    findStudents();
    if (isForGradescope) return;

    std::vector<Student> students = mapped(collection_.submissions, &Submission::student);
    if (options_.layout != Layout::Class && !options_.out.empty()) {
      if (students.size() == 1) update_ = ClassUpdate::prepare(options_.out, suite_, students[0]);
      if (students.size() > 1) refusePartOfClass(options_.out, earlier_, students);
    }
    if (!update_) dropped_ = missingFrom(students, earlier_);
    if (update_ && !gradebook_) gradebook_ = update_->earlierGradebook();
    if (update_) collection_.submissions[0].student = update_->student();
    checkStudentNames(suite_.rubric, update_ ? update_->allStudents() : students);
  }

  void showPlan() const {
    std::string text = dryRunText(collection_, gradebook_) + "\n";
    std::string out = printable(options_.out.native());
    if (update_) {
      text += fmt::format("This student would be {} the class in {}.\n",
                          update_->isNew() ? "added to" : "updated within", out);
    } else if (!earlier_.empty()) {
      text += fmt::format("The results in {} would be replaced.\n{}", out, describeDropped());
    }
    printOutput(text + "Nothing was built or written.\n");
  }

  void run() {
    ClassResults all = gradeEverybody();
    if (gradebook_) markLateWork(*gradebook_, all);
    applyRubric(all);
    GradebookNotes notes;
    writeReports(all, notes);
    if (!options_.exportSources.empty()) exportSources(all);
    const Result& first = all.results[update_ ? update_->index() : 0];
    if (!options_.gradescopeResults.empty()) {
      writeFile(options_.gradescopeResults, gradescopeJson(all.suite, first));
    }

    // Students who check their own work want the feedback itself, but a warning goes before all.
    if (collection_.submissions.size() == 1 && all.download.warnings.empty()) {
      printOutput(feedbackText(all.suite, first) + "\n");
    }
    printOutput(summaryText(all, notes, wantsColour(Stream::Output)));
    std::string change = update_ ? update_->describe(all) : describeDropped();
    if (!change.empty()) printOutput("\n" + change);
    printOutput(whereToLook(options_.out, gradebook_.has_value()));
  }

 private:
  void findStudents() {
    CollectOptions options = {
        options_.layout,
        {options_.out, options_.exportSources, options_.suite.cases, scratch_.path()}};
    for (const std::string& name : earlier_) {
      if (earlier_.size() > 1) options.classmates.insert(nameKey(name));
    }
    collection_ = collect(options_.submissions, options, spool_.path());
  }

  ClassResults gradeEverybody() const {
    Toolchain toolchain(options_.compiler, options_.isolation, scratch_.path());
    makeFolder(options_.out);
    bool keepsSources = !options_.exportSources.empty();
    if (keepsSources) makeFolder(options_.exportSources);

    ProgressBar progress(collection_.submissions.size());
    std::vector<Result> results =
        gradeClass(collection_.submissions, {suite_, toolchain, spool_.path(), keepsSources},
                   options_.jobs, [&](size_t done) { progress.show(done); });
    if (update_) return update_->with(std::move(results[0]));
    FileNamer namer;
    for (Result& result : results) result.fileName = namer.name(result.student.name);
    return {suite_, collection_.download, std::move(results)};
  }

  void writeReports(const ClassResults& all, GradebookNotes& notes) const {
    OutputFiles files;
    if (gradebook_) files.push_back({"gradebook.csv", fillGradebook(*gradebook_, all, notes)});
    std::ranges::move(reportFiles(all, notes), std::back_inserter(files));
    if (update_) update_->keepFeedback(all, files);
    publish(options_.out, files);
  }

  void exportSources(const ClassResults& all) const {
    OutputFiles files = sourceFiles(all);
    for (const std::string& name : publishedFiles(options_.exportSources)) {
      if (!update_ || folderOf(name) == all.results[update_->index()].fileName) continue;
      files.push_back({.name = name, .isKept = true});
    }
    publish(options_.exportSources, files);
  }

  std::string describeDropped() const {
    if (dropped_.empty() || earlier_.size() < 2) return "";
    return fmt::format("In the earlier results, but not in this download: {}.\n",
                       printable(someOf(dropped_)));
  }

  const GradeOptions& options_;
  Suite suite_;
  ScratchDirectory scratch_;
  ScratchDirectory spool_;
  std::optional<Gradebook> gradebook_;
  Collection collection_;
  std::set<std::string> earlier_;     // the students in --out
  std::vector<std::string> dropped_;  // those whose results go
  std::optional<ClassUpdate> update_;
};

}  // namespace

void grade(const GradeOptions& options) {
  protectInputs(options);
  FolderLock lock(options.isDryRun ? "" : options.out);
  GradingRun run(options);
  run.prepare();
  options.isDryRun ? run.showPlan() : run.run();
}

}  // namespace spl::grader
