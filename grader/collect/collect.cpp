#include "grader/collect/collect.h"

#include <fmt/format.h>

#include <map>

#include "grader/collect/items.h"
#include "grader/collect/name_keys.h"
#include "grader/collect/site_download.h"
#include "grader/collect/survey.h"
#include "grader/files/roles.h"
#include "grader/interrupt.h"
#include "support/failure.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

namespace fs = std::filesystem;

constexpr const char* kOneSubmission = "one submission";

// What it takes to believe that the items inside something are students.
enum class Proof {
  Any,
  SeveralPeople,  // its name says that it is one student's
  SiteNames,      // it lies beside what may be other students
};

// The items at one depth, and what they would be if they were the class.
struct Level {
  Items items;
  Site site;
  Collection asClass;
  Proof needed;
  std::vector<std::string> above;  // what lay beside the folders and archives that enclose it
};

// Each file or folder is a student; "ann.c" and "ann.docx" are the same one.
Collection wholeClass(Items items, Site site, const fs::path& spool) {
  Collection collection = {{"a folder of submissions"}};
  if (site != Site::None) {
    collection = {{fmt::format("a {} download", siteName(site))},
                  takeSiteSubmissions(items, site, spool)};
  }
  std::map<std::string, Submission> byStem;
  for (const Item& item : items) {
    if (isPaperwork(item)) {
      collection.download.ignored.push_back(item.source);
      continue;
    }
    Submission& submission = byStem[item.stem()];
    Student& student = submission.student;
    if (student.entries.empty()) student = {.siteName = item.stem(), .source = item.source};
    student.entries.push_back(item.source);
    std::ranges::copy(item.uploads, std::back_inserter(submission.uploads));
  }
  for (auto& [stem, submission] : byStem) collection.submissions.push_back(std::move(submission));
  return collection;
}

bool holdsCode(const Items& items) {
  return std::ranges::any_of(items, [](const Item& item) {
    return !isPaperwork(item) &&
           (item.isFolder || item.isArchive() || roleOf(item.name) != FileRole::Other);
  });
}

// The one folder or archive that may hold everything.
const Item* enclosureAmong(const Items& items) {
  std::vector<const Item*> found;
  for (const Item& item : items) {
    if (!isPaperwork(item)) found.push_back(&item);
  }
  if (found.size() > 1) std::erase_if(found, [](const Item* item) { return !holdsWork(*item); });
  return found.size() == 1 && (found[0]->isFolder || found[0]->isArchive()) ? found[0] : nullptr;
}

// Goes down through whatever encloses everything. Names say who a student is, but whether
// something is a class is decided by what it holds.
class StudentFinder {
 public:
  StudentFinder(Item root, const CollectOptions& options, fs::path spool)
      : root_(std::move(root)), layout_(options.layout), spool_(std::move(spool)) {
    rootName_ = parseSiteName(root_.name);
    bool namesCount = layout_ == Layout::Auto || !options.classmates.empty();
    isRootAStudent_ = layout_ != Layout::Class && namesCount &&
                      (rootName_ || options.classmates.contains(nameKey(root_.stem())));
  }

  Collection find() {
    openRoot();
    if (layout_ == Layout::Single) return wholeAsOne();
    while (levels_.size() < 2 * kMaxArchiveDepth && descend()) {
    }
    for (size_t i = levels_.size(); i-- > 0;) {
      if (isClass(levels_[i]) || (i == 0 && layout_ == Layout::Class)) return taken(levels_[i]);
    }
    return oneStudent();
  }

 private:
  void openRoot() {
    Proof needed = isRootAStudent_ ? Proof::SeveralPeople : Proof::Any;
    Items items;
    if (root_.isFolder || root_.isArchive()) {
      items = itemsIn(root_, spool_);
    } else if (rootName_ || roleOf(root_.name) != FileRole::Other) {
      items = {root_};
      items[0].source = root_.name;
    } else {
      throw Unreadable("it is not a folder, a C file, or a zip, 7z, rar or tar archive");
    }
    bool isEmpty = std::ranges::all_of(items, isClutter, &Item::name);
    if (isEmpty && layout_ != Layout::Single) throw Unreadable("it holds no submissions");
    addLevel(std::move(items), needed, {});
  }

  void addLevel(Items items, Proof needed, std::vector<std::string> above) {
    Site site = siteOfItems(items);
    Collection asClass = wholeClass(items, site, spool_);
    levels_.push_back({std::move(items), site, std::move(asClass), needed, std::move(above)});
  }

  bool descend() {
    const Level& level = levels_.back();
    const Item* enclosure = enclosureAmong(level.items);
    bool hasRivals = level.asClass.submissions.size() > 1;
    if (enclosure == nullptr || (hasRivals && level.site != Site::None)) return false;
    Proof needed = level.needed;
    if (level.site != Site::None || layout_ == Layout::Class) {
      needed = std::max(needed, Proof::SeveralPeople);
    }
    std::vector<std::string> above = level.above;
    for (const Item& item : level.items) {
      if (&item == enclosure) continue;
      above.push_back(item.source);
      if (!isPaperwork(item)) needed = Proof::SiteNames;
    }
    try {
      addLevel(itemsIn(*enclosure, spool_), needed, std::move(above));
      return true;
    } catch (const Unreadable&) {
      return false;  // It is then reported as one student's.
    }
  }

  bool isClass(const Level& level) const {
    if (level.asClass.submissions.size() < 2) return false;
    if (level.site != Site::None) return true;
    if (level.needed == Proof::SiteNames || !isAboutPeople(level)) return false;
    if (level.needed == Proof::Any) return true;
    Submission asOne = {.uploads = uploadsOf(level.items)};
    survey(asOne, spool_);
    return !asOne.student.others.empty();
  }

  static bool isAboutPeople(const Level& level) {
    return !looksLikeOneSubmission(level.items) && holdsCode(level.items);
  }

  static Collection taken(Level& level) {
    std::vector<std::string>& ignored = level.asClass.download.ignored;
    ignored.insert(ignored.begin(), level.above.begin(), level.above.end());
    return std::move(level.asClass);
  }

  // A site's name for the student is best, and then the outermost name that could be a person's.
  Collection oneStudent() {
    Level* named = nullptr;
    for (Level& level : levels_) {
      if (level.needed == Proof::SiteNames || level.asClass.submissions.size() != 1) break;
      if (level.site != Site::None && outranksRoot(level)) return taken(level);
      bool isEnclosure = &level != &levels_.back() && (&level + 1)->needed != Proof::SiteNames;
      if (!isEnclosure && !isAboutPeople(level)) break;
      bool isPersonal = !isGenericName(level.asClass.submissions[0].student.siteName);
      if (named == nullptr && isPersonal) named = &level;
    }
    if (named == nullptr || isRootAStudent_) return wholeAsOne();
    named->asClass.download.description = kOneSubmission;
    return taken(*named);
  }

  // A student's own file or folder may happen to be named as Canvas would.
  bool outranksRoot(const Level& level) const {
    const Student& student = level.asClass.submissions[0].student;
    std::optional<SiteName> name = parseSiteName(fileNameOf(student.source));
    if (!isRootAStudent_ || (name && name->isCertain)) return true;
    return !(rootName_ && rootName_->isCertain) &&
           std::ranges::none_of(level.items, &Item::isFolder);
  }

  Collection wholeAsOne() {
    if (isRootAStudent_) {
      root_.source = root_.name;
      if (root_.uploads.empty()) root_.uploads = {{.path = root_.name, .isFolder = true}};
      Collection own = wholeClass({root_}, rootName_ ? rootName_->site : Site::None, spool_);
      if (!rootName_) own.download.description = kOneSubmission;
      if (!own.submissions.empty()) return own;
    }
    const Items& items = levels_[0].items;
    Submission submission = {{.siteName = root_.stem(), .source = "."}, uploadsOf(items)};
    std::ranges::transform(items, std::back_inserter(submission.student.entries), &Item::source);
    return {{kOneSubmission}, {submission}};
  }

  Item root_;
  Layout layout_;
  fs::path spool_;
  std::optional<SiteName> rootName_;
  bool isRootAStudent_;
  std::vector<Level> levels_;  // the outermost first
};

void giveUniqueNames(std::vector<Submission>& submissions) {
  std::map<std::string, size_t> namesakes;
  for (const Submission& submission : submissions) ++namesakes[submission.student.siteName];
  StudentNamer namer;
  for (Submission& submission : submissions) {
    Student& student = submission.student;
    student.name = namer.name(student, namesakes[student.siteName] > 1);
  }
  std::ranges::stable_sort(submissions, {}, [](const Submission& submission) {
    return lowerCase(submission.student.name);
  });
}

}  // namespace

std::string StudentNamer::name(const Student& student, bool hasNamesake) {
  std::string name = student.siteName;
  if ((hasNamesake || taken_.contains(name)) && !student.id.empty()) {
    name += " (" + student.id + ")";
  }
  for (int n = 2; !taken_.insert(name).second; ++n) {
    name = fmt::format("{} ({})", student.siteName, n);
  }
  return name;
}

Collection collect(const fs::path& path, const CollectOptions& options, const fs::path& spool) {
  try {
    Collection found = StudentFinder(openSubmissions(path, options.skipped), options, spool).find();
    if (found.submissions.empty()) throw Unreadable("it holds no submissions");
    giveUniqueNames(found.submissions);
    for (Submission& submission : found.submissions) {
      throwIfInterrupted();
      survey(submission, spool);
      found.download.add(submission.student);
    }
    return found;
  } catch (const Unreadable& problem) {
    throw Failure(ExitStatus::BadInput, fmt::format("cannot grade {}: {}", printable(path.native()),
                                                    printable(problem.what())));
  }
}

}  // namespace spl::grader
