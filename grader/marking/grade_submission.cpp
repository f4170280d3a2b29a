#include "grader/marking/grade_submission.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <atomic>
#include <functional>
#include <memory>
#include <mutex>
#include <span>

#include "assignment/mark.h"
#include "grader/interrupt.h"
#include "grader/marking/built_program.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

// One candidate program, built and run on every case.
class Trial {
 public:
  Trial(const Candidate& candidate, const GradingContext& context)
      : program_(candidate, context.toolchain) {
    if (!build().succeeded) return;
    marker_.emplace(context.suite, std::bind_front(&BuiltProgram::run, &program_));
  }

  const Build& build() const { return program_.build(); }
  bool isConvincing() const { return marker_ && marker_->isConvincing(); }
  // Only if the build succeeded.
  Marks marks() { return marker_->marks(); }

 private:
  BuiltProgram program_;
  std::optional<Marker> marker_;
};

// The likeliest main is graded unless it is plainly not the assignment and another one is.
std::unique_ptr<Trial> chooseProgram(const std::vector<Candidate>& candidates,
                                     const GradingContext& context, Result& result) {
  auto likeliest = std::make_unique<Trial>(candidates[0], context);
  for (size_t i = 1; i < candidates.size() && !likeliest->isConvincing(); ++i) {
    auto other = std::make_unique<Trial>(candidates[i], context);
    if (!other->isConvincing()) continue;
    result.attention.push_back(fmt::format(
        "{} was graded, because {} {}", candidates[i].main->path, candidates[0].main->path,
        likeliest->build().succeeded ? "gets no valid input right" : "does not build"));
    return other;
  }
  if (const CFile* rival = candidates[0].rival) {
    result.attention.push_back(fmt::format("{} was taken as the program, but it could be {}",
                                           candidates[0].main->path, rival->path));
  }
  return likeliest;
}

void giveUp(Result& result, Status status, const std::string& problem) {
  result.status = status;
  result.problem = problem;
  result.attention.insert(result.attention.begin(), problem);
}

std::string describeLackOfSource(const Unpacked& unpacked) {
  constexpr size_t kNamesShown = 5;
  std::vector<std::string_view> names;
  std::ranges::transform(unpacked.files, std::back_inserter(names), fileNameOf,
                         &SubmittedFile::path);
  std::ranges::transform(unpacked.otherNames, std::back_inserter(names), fileNameOf);
  if (names.empty()) return "no files were handed in";
  return fmt::format("there is no C source, only {}{}",
                     fmt::join(std::span(names).first(std::min(names.size(), kNamesShown)), ", "),
                     names.size() > kNamesShown ? " and more" : "");
}

// Copies and leftovers would only match themselves, so a program that builds gives just its own.
void keepSources(const Sources& sources, const GradingContext& context, Result& result) {
  static std::atomic<uint64_t> counter = 0;
  const std::vector<std::string>& used = result.build.files;
  for (const CFile* file : sources.code()) {
    if (!used.empty() && std::ranges::count(used, file->path) == 0) continue;
    std::filesystem::path copy = context.spool / fmt::format("source-{}", counter++);
    writeFile(copy, file->text);
    result.sources.push_back({std::string(fileNameOf(file->path)), copy});
  }
}

void confirmMachineWorksOnce(const Toolchain& toolchain) {
  static std::once_flag confirmed;
  std::call_once(confirmed, confirmMachineWorks, toolchain);
}

void gradeFiles(const Unpacked& unpacked, const GradingContext& context, Result& result) {
  Sources sources(unpacked.files);
  std::vector<Candidate> candidates = findCandidates(sources, context.suite.options.project);
  if (candidates.empty()) return giveUp(result, Status::NoSource, describeLackOfSource(unpacked));

  std::unique_ptr<Trial> trial = chooseProgram(candidates, context, result);
  result.build = trial->build();
  if (context.keepsSources) keepSources(sources, context, result);
  std::ranges::copy(result.build.doubts, std::back_inserter(result.attention));
  if (result.build.isCpp) result.attention.emplace_back("it is C++, and the course asks for C");
  if (!result.build.succeeded) {
    std::string_view errors = result.build.errors;
    return giveUp(result, Status::BuildFailed,
                  fmt::format("it does not build: {}", errors.substr(0, errors.find('\n'))));
  }
  // No student is to get a 0 that is the machine's.
  if (!trial->isConvincing()) confirmMachineWorksOnce(context.toolchain);
  Marks marks = trial->marks();
  marks.attention.insert(marks.attention.begin(), result.attention.begin(), result.attention.end());
  static_cast<Marks&>(result) = std::move(marks);
}

}  // namespace

Result notRun(const Submission& submission, const std::string& reason,
              const GradingContext& context) {
  throwIfInterrupted();
  confirmMachineWorks(context.toolchain);
  Result result;
  result.student = submission.student;
  giveUp(result, Status::NotRun, reason);
  return result;
}

Result gradeSubmission(const Submission& submission, const GradingContext& context) {
  Result result;
  result.student = submission.student;
  try {
    gradeFiles(unpack(submission.uploads, context.spool), context, result);
  } catch (const Unreadable& refusal) {
    giveUp(result, Status::Unreadable, refusal.what());
  } catch (const SandboxFailure& failure) {
    return notRun(submission, "it could not be run: " + failure.cause(), context);
  } catch (const std::exception& error) {
    return notRun(submission, "the grader failed on it: " + printable(error.what()), context);
  }
  if (result.status != Status::Graded && result.student.attempts > 1) {
    result.attention.push_back(fmt::format(
        "this is the latest of {} attempts; the others were not graded", result.student.attempts));
  }
  return result;
}

}  // namespace spl::grader
