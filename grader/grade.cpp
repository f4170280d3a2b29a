#include "grader/grade.h"

#include <fmt/format.h>

#include "grader/dry_run.h"
#include "grader/files/roles.h"
#include "grader/gradebook/gradebook.h"
#include "grader/marking/grade_class.h"
#include "grader/output_folder.h"
#include "grader/report/decisions.h"
#include "grader/report/progress.h"
#include "grader/report/reports.h"
#include "support/failure.h"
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

ClassResults gradeAll(const GradeOptions& options, const Suite& suite, const Collection& collection,
                      const fs::path& scratch, const fs::path& spool) {
  Toolchain toolchain(options.compiler, options.isolation, scratch);
  makeFolder(options.out);
  if (!options.exportSources.empty()) makeFolder(options.exportSources);

  ProgressBar progress(collection.submissions.size());
  std::vector<Result> results =
      gradeClass(collection.submissions, {suite, toolchain, spool, !options.exportSources.empty()},
                 options.jobs, [&](size_t done) { progress.show(done); });
  FileNamer namer;
  for (Result& result : results) result.fileName = namer.name(result.student.name);
  return {suite, collection.download, std::move(results)};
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

}  // namespace

void grade(const GradeOptions& options) {
  protectInputs(options);
  Suite suite = makeSuite(options.suite);
  std::optional<Gradebook> gradebook;
  if (!options.gradebook.empty()) {
    gradebook = readGradebook(options.gradebook, options.gradebookColumn, options.suite.project);
  }
  ScratchDirectory scratch;
  ScratchDirectory spool(scratch.path());
  std::vector<fs::path> ours = {options.out, options.exportSources, options.suite.cases,
                                scratch.path()};
  Collection collection = collect(options.submissions, {options.layout, ours}, spool.path());
  if (options.gradescopeResults.empty()) {
    std::vector<Student> students;
    for (const Submission& one : collection.submissions) students.push_back(one.student);
    checkStudentNames(suite.rubric, students);
  }
  if (options.isDryRun) {
    return printOutput(dryRunText(collection, gradebook) + "\nNothing was built or written.\n");
  }
  ClassResults all = gradeAll(options, suite, collection, scratch.path(), spool.path());
  if (gradebook) markLateWork(*gradebook, all);
  applyRubric(all);

  GradebookNotes notes;
  OutputFiles files;
  if (gradebook) files.push_back({"gradebook.csv", fillGradebook(*gradebook, all, notes)});
  std::ranges::move(reportFiles(all, notes), std::back_inserter(files));
  publish(options.out, files);
  if (!options.exportSources.empty()) publish(options.exportSources, sourceFiles(all));
  if (!options.gradescopeResults.empty()) {
    writeFile(options.gradescopeResults, gradescopeJson(suite, all.results[0]));
  }

  // Students who check their own work want the feedback itself.
  if (all.results.size() == 1 && all.download.warnings.empty())
    printOutput(feedbackText(suite, all.results[0]) + "\n");
  printOutput(summaryText(all, notes, wantsColour(Stream::Output)));
  printOutput(whereToLook(options.out, gradebook.has_value()));
}

}  // namespace spl::grader
