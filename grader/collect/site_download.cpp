#include "grader/collect/site_download.h"

#include <fmt/format.h>

#include <map>
#include <set>

#include "grader/collect/site_times.h"
#include "grader/collect/versions.h"
#include "grader/files/roles.h"
#include "support/files.h"
#include "support/text.h"

namespace spl::grader {
namespace {

struct SiteItem {
  SiteName name;
  Item item;
  AttemptNotes notes;
  SiteTime time = {};

  bool isNotes() const { return name.file.empty() && !item.isFolder; }
};

using SiteItems = std::vector<SiteItem>;

// Two sites' downloads may have been put together, but only a name that is certain shows it.
std::optional<SiteName> nameInDownload(const Item& item, Site site) {
  if (isClutter(item.name)) return std::nullopt;
  if (auto name = parseSiteName(item.name, site)) return name;
  auto other = parseSiteName(item.name);
  return other && (other->isCertain || other->site == Site::Canvas) ? other : std::nullopt;
}

// Blackboard shortens or garbles some names, and its notes say what each file was called.
void applyAttemptNotes(SiteItems& named, Items& unnamed) {
  std::map<std::string, SiteName> byEntry;
  for (SiteItem& entry : named) {
    const Upload& file = entry.item.uploads[0];
    if (entry.name.site != Site::Blackboard || !entry.isNotes() || file.contents.empty()) continue;
    entry.notes = readAttemptNotes(decodeText(readFile(file.contents)));
    for (const auto& [stored, original] : entry.notes.originalNames) {
      if (original.empty() || extensionOf(original) != extensionOf(stored)) continue;
      byEntry.emplace(stored, entry.name).first->second.file = original;
    }
  }
  for (SiteItem& entry : named) {
    auto noted = byEntry.find(entry.item.name);
    if (noted == byEntry.end() || noted->second.student != entry.name.student) continue;
    if (!entry.name.file.empty()) entry.name.file = noted->second.file;
  }
  std::erase_if(unnamed, [&](const Item& item) {
    auto noted = byEntry.find(item.name);
    if (noted != byEntry.end()) named.push_back({noted->second, item});
    return noted != byEntry.end();
  });
}

// For Brightspace, the team if there is one: any of its members may have handed in.
std::string ownerOf(const SiteName& name) {
  return name.student.substr(
      0, name.site == Site::Brightspace ? name.student.find(" - ") : std::string::npos);
}

// One of Brightspace's two numbers is the assignment's. It is the first if students share that.
void findBrightspaceIds(SiteItems& entries) {
  std::map<std::string, std::set<std::string>> owners;
  bool isShared = false;
  for (const SiteItem& entry : entries) {
    if (entry.name.site != Site::Brightspace) continue;
    owners[entry.name.id].insert(ownerOf(entry.name));
    isShared |= owners[entry.name.id].size() > 1;
  }
  for (SiteItem& entry : entries) {
    if (entry.name.site != Site::Brightspace) continue;
    if (isShared && owners.size() == 1) entry.name.id = entry.name.tag;
    entry.name.tag.clear();
  }
}

// One date such as 30-09-2024 settles the order for all.
std::vector<DateOrder> possibleDateOrders(const SiteItems& entries) {
  bool isDayFirst = false;
  bool isMonthFirst = false;
  for (const SiteItem& entry : entries) {
    if (entry.name.attempt.empty()) continue;
    bool asDay = readSiteTime(entry.name.attempt, DateOrder::DayFirst).has_value();
    bool asMonth = readSiteTime(entry.name.attempt, DateOrder::MonthFirst).has_value();
    isDayFirst |= asDay && !asMonth;
    isMonthFirst |= asMonth && !asDay;
  }
  if (isDayFirst == isMonthFirst) return {DateOrder::DayFirst, DateOrder::MonthFirst};
  return {isDayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst};
}

void sortNewestFirst(SiteItems& entries) {
  std::ranges::stable_sort(entries, std::greater(), [](const SiteItem& entry) {
    return std::tuple(entry.time, entry.name.upload, !entry.isNotes());
  });
}

// Sorts one student's entries by time. Gives the date that keeps the latest from being known.
std::optional<std::string> sortByTime(SiteItems& entries, const std::vector<DateOrder>& orders) {
  std::optional<std::string> latest;
  for (DateOrder order : orders) {
    for (SiteItem& entry : entries) {
      std::optional<SiteTime> time = readSiteTime(entry.name.attempt, order);
      if (!time) return entry.name.attempt;
      entry.time = *time;
    }
    sortNewestFirst(entries);
    if (latest && *latest != entries[0].name.attempt) return latest;
    latest = entries[0].name.attempt;
  }
  return std::nullopt;
}

// Gives the uploads back the names that the student chose, as #include lines use those.
std::vector<Upload> ownUploads(const SiteItem& entry) {
  std::vector<Upload> uploads;
  for (Upload upload : entry.item.uploads) {
    if (entry.isNotes() && upload.problem.empty()) continue;
    std::string_view below =
        trim(std::string_view(upload.path).substr(entry.item.name.size()), "/");
    if (!entry.isNotes()) upload.path = joinPaths(entry.name.file, below);
    uploads.push_back(upload);
  }
  return uploads;
}

class AttemptChooser {
 public:
  AttemptChooser(const SiteItems& all, std::filesystem::path spool)
      : orders_(possibleDateOrders(all)), spool_(std::move(spool)) {}

  Submission latest(SiteItems& entries) const {
    std::set<std::string> attempts;
    for (const SiteItem& entry : entries) attempts.insert(entry.name.attempt);
    sortNewestFirst(entries);
    auto unreadDate = attempts.size() > 1 ? sortByTime(entries, orders_) : std::nullopt;
    const SiteName& newest = entries[0].name;
    Submission submission = {{.siteName = newest.student,
                              .id = newest.id,
                              .site = newest.site,
                              .source = entries[0].item.source,
                              .late = newest.late,
                              .attempts = attempts.size()}};
    Student& student = submission.student;
    Versions versions = versionsAmong(entries);
    student.attempts = std::max(student.attempts, versions.most);
    for (size_t i = 0; i < entries.size(); ++i) {
      bool isOlder = versions.isOlder[i] || (!unreadDate && entries[i].time != entries[0].time);
      (isOlder ? student.superseded : student.entries).push_back(entries[i].item.source);
      if (isOlder) continue;
      std::ranges::copy(ownUploads(entries[i]), std::back_inserter(submission.uploads));
    }
    if (unreadDate) refuseToGuess(submission, *unreadDate);
    return submission;
  }

 private:
  Versions versionsAmong(const SiteItems& entries) const {
    if (entries[0].name.site != Site::Canvas) return {std::vector<bool>(entries.size())};
    std::vector<NamedUploads> files;
    for (const SiteItem& entry : entries) files.push_back({entry.name.file, ownUploads(entry)});
    return findVersions(files, spool_);
  }

  static void refuseToGuess(Submission& submission, const std::string& date) {
    std::string problem = fmt::format(
        "the date \"{}\" cannot be read for certain, so the latest of the {} attempts is not "
        "known; grade that one alone, with the same --out",
        date, submission.student.attempts);
    submission.uploads = {{.path = "the work", .problem = problem}};
    submission.student.attempts = 1;  // None of them is being called the latest.
  }

  std::vector<DateOrder> orders_;
  std::filesystem::path spool_;
};

// Both the title and a username may hold underscores. What all students share is the title.
std::string sharedTitle(const SiteItems& entries) {
  std::set<std::string_view> titled;
  for (const SiteItem& entry : entries) {
    if (entry.name.site == Site::Blackboard) titled.insert(entry.name.student);
  }
  if (titled.empty()) return "";
  std::string_view first = *titled.begin();
  std::string shared(first.begin(), std::ranges::mismatch(first, *titled.rbegin()).in1);
  return shared.substr(0, shared.rfind('_') + 1);
}

void findUsername(Student& student, const SiteItems& entries, const std::string& title) {
  std::string titled = student.siteName;
  student.siteName = titled.substr(title.empty() ? titled.rfind('_') + 1 : title.size());
  if (student.siteName.empty()) student.siteName = titled;
  for (const SiteItem& entry : entries) {
    if (entry.notes.username.empty() || !titled.ends_with("_" + entry.notes.username)) continue;
    student.siteName = entry.notes.username;
    student.fullName = entry.notes.fullName;
    return;
  }
}

struct SiteVotes {
  size_t named = 0;      // items that may be work
  size_t paperwork = 0;  // text and the like
  bool isCertain = false;
};

SiteVotes votesFor(Site site, const Items& items) {
  SiteVotes votes;
  std::set<std::string> numbers;
  std::set<std::string> archives;
  for (const Item& item : items) {
    auto name = isClutter(item.name) ? std::nullopt : parseSiteName(item.name, site);
    if (!name) continue;
    ++(isPaperwork(item) ? votes.paperwork : votes.named);
    votes.isCertain |= name->isCertain;
    numbers.insert(name->student + "_" + name->id + "_" + name->upload);
    if (item.isFolder || item.isArchive()) archives.insert(item.stem());
  }
  // Canvas gives each file its own number, so "CS_435_2_ann" and "CS_435_2_bob" are not its work.
  bool isCoursePrefix = site == Site::Canvas && numbers.size() == 1 && archives.size() > 1;
  return isCoursePrefix ? SiteVotes() : votes;
}

}  // namespace

// One look-alike, such as a screenshot named by its date, does not make a download.
Site siteOfItems(const Items& items) {
  size_t work = std::ranges::count(items, false, isPaperwork);
  Site best = Site::None;
  size_t most = 0;
  for (Site site : kSites) {
    SiteVotes votes = votesFor(site, items);
    bool isPlausible = votes.isCertain || 2 * votes.named > work || work == 0;
    if (!isPlausible || votes.named + votes.paperwork <= most) continue;
    most = votes.named + votes.paperwork;
    best = site;
  }
  return best;
}

std::vector<Submission> takeSiteSubmissions(Items& items, Site site,
                                            const std::filesystem::path& spool) {
  SiteItems entries;
  std::erase_if(items, [&](const Item& item) {
    auto name = nameInDownload(item, site);
    if (name) entries.push_back({*name, item});
    return name.has_value();
  });
  applyAttemptNotes(entries, items);
  findBrightspaceIds(entries);
  std::string title = sharedTitle(entries);
  AttemptChooser chooser(entries, spool);

  std::map<std::tuple<Site, std::string, std::string, std::string>, SiteItems> byStudent;
  for (SiteItem& entry : entries) {
    const SiteName& name = entry.name;
    byStudent[{name.site, ownerOf(name), name.id, name.tag}].push_back(std::move(entry));
  }
  std::vector<Submission> submissions;
  for (auto& [key, own] : byStudent) {
    Student& student = submissions.emplace_back(chooser.latest(own)).student;
    if (student.site == Site::Blackboard) findUsername(student, own, title);
  }
  return submissions;
}

}  // namespace spl::grader
