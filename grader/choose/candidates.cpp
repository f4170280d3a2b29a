#include "grader/choose/candidates.h"

#include "support/text.h"

namespace spl::grader {
namespace {

// These bound the work that one submission can cause.
constexpr size_t kMaxCandidates = 4;
constexpr size_t kMaxUnits = 100;

bool hasMain(const CFile* unit) {
  return std::ranges::any_of(withIncluded(*unit),
                             [](const CFile* file) { return definesMain(file->tokens); });
}

bool isIncludedByAnother(const CFile* file, const CFiles& units) {
  return std::ranges::any_of(
      units, [&](const CFile* unit) { return unit != file && holds(withIncluded(*unit), file); });
}

bool belongsWith(const CFile& unit, const CFile& main) {
  if (main.projects.empty()) return folderOf(unit.path) == folderOf(main.path);
  return std::ranges::any_of(
      unit.projects, [&](const auto& project) { return main.projects.contains(project.first); });
}

Candidate candidateFor(const CFile* main, CFiles units, const CFiles& mains) {
  Candidate candidate = {main};
  std::erase_if(units, [&, own = withIncluded(*main)](auto* unit) { return holds(own, unit); });
  std::ranges::stable_sort(units, std::greater(), [&](const CFile* unit) {
    return std::tuple(!holds(mains, unit), !unit->isSetAside, sharedFolders(unit->path, main->path),
                      -std::ssize(unit->path));
  });
  CFiles near;
  std::ranges::copy_if(units, std::back_inserter(near), [&](const CFile* unit) {
    return belongsWith(*unit, *main) && !holds(mains, unit);
  });
  for (const CFile* unit : units) {
    bool isCompanion = holds(near, unit) && !isIncludedByAnother(unit, near);
    (isCompanion ? candidate.companions : candidate.reserves).push_back(unit);
  }
  return candidate;
}

// A solution often holds both assignments, and what each prints tells them apart.
bool readsLike(Project project, const CFiles& files) {
  bool printsVerdict = false;
  bool namesTokens = false;
  for (const CFile* file : files) {
    for (const CToken& token : file->tokens) {
      namesTokens |= contains(token.text, "SEMICOLON");
      printsVerdict |= token.kind == CTokenKind::Literal &&
                       containsAny(lowerCase(token.text), {"parsing complete", "expected symbol"});
    }
  }
  return project == Project::Parser ? printsVerdict : namesTokens && !printsVerdict;
}

size_t archiveDepth(std::string_view path) {
  return std::ranges::count(split(path, "/"), FileRole::Archive, roleOf);
}

std::multiset<std::string_view> textsOf(const Candidate& candidate) {
  std::multiset<std::string_view> texts;
  for (const CFile* file : candidate.files()) texts.insert(file->text);
  return texts;
}

void rank(std::vector<Candidate>& candidates, Project project) {
  std::map<const CFile*, std::tuple<bool, bool, bool>> evidence;
  for (const Candidate& candidate : candidates) {
    const CFile& main = *candidate.main;
    evidence[&main] = {readsLike(project, candidate.files()), !main.projects.empty(),
                       !main.isSetAside};
  }
  // Among equals the order of the uploads decides, which is the newest first.
  std::ranges::stable_sort(candidates, std::greater(), [&](const Candidate& candidate) {
    return std::pair(evidence[candidate.main],
                     -static_cast<int>(archiveDepth(candidate.main->path)));
  });
  for (Candidate& candidate : candidates) {
    auto rival = std::ranges::find_if(candidates, [&](const Candidate& other) {
      return evidence[other.main] == evidence[candidate.main] &&
             textsOf(other) != textsOf(candidate);
    });
    if (rival != candidates.end()) candidate.rival = rival->main;
  }
}

}  // namespace

CFiles Candidate::files() const {
  CFiles units = companions;
  units.insert(units.begin(), main);
  return withIncluded(units);
}

std::vector<Candidate> findCandidates(const Sources& sources, Project project) {
  CFiles units;
  std::ranges::copy_if(sources.code(), std::back_inserter(units), isCompilable, &CFile::role);
  std::ranges::stable_partition(units, [](const CFile* unit) { return !unit->projects.empty(); });
  units.resize(std::min(units.size(), kMaxUnits));
  if (units.empty()) return {};

  CFiles mains;
  std::ranges::copy_if(units, std::back_inserter(mains), hasMain);
  // Without any main, the linker's message says so in the student's feedback.
  if (mains.empty()) mains.push_back(units.front());

  std::vector<Candidate> candidates;
  for (const CFile* main : mains) candidates.push_back(candidateFor(main, units, mains));
  rank(candidates, project);
  candidates.resize(std::min(candidates.size(), kMaxCandidates));
  return candidates;
}

}  // namespace spl::grader
