// Makes up a class, names and packs it as each site does, and checks that exactly those students
// and exactly their cells come out. Each program holds the score that it deserves.
#include <archive.h>
#include <archive_entry.h>
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <map>
#include <random>
#include <set>

#include "grader/collect/collect.h"
#include "grader/gradebook/gradebook.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/text.h"

namespace spl::grader {
namespace {

using Files = std::vector<std::pair<std::string, std::string>>;

enum class Packing { Zip, StoredZip, SevenZip, Tar };

std::string packed(const Files& files, Packing packing) {
  std::string bytes;
  archive* writer = ::archive_write_new();
  ::archive_write_set_format_by_name(writer, packing == Packing::SevenZip ? "7zip"
                                             : packing == Packing::Tar    ? "gnutar"
                                                                          : "zip");
  if (packing == Packing::StoredZip) ::archive_write_set_options(writer, "compression=store");
  if (packing == Packing::SevenZip) ::archive_write_set_options(writer, "compression=copy");
  ::archive_write_set_bytes_in_last_block(writer, 1);
  auto append = [](archive*, void* all, const void* block, size_t size) {
    static_cast<std::string*>(all)->append(static_cast<const char*>(block), size);
    return static_cast<la_ssize_t>(size);
  };
  ::archive_write_open(writer, &bytes, nullptr, append, nullptr);
  for (const auto& [name, contents] : files) {
    archive_entry* entry = ::archive_entry_new();
    ::archive_entry_set_pathname(entry, name.c_str());
    ::archive_entry_set_mode(entry, AE_IFREG | 0644);
    ::archive_entry_set_size(entry, std::ssize(contents));
    EXPECT_GE(::archive_write_header(writer, entry), ARCHIVE_WARN);
    ::archive_write_data(writer, contents.data(), contents.size());
    ::archive_entry_free(entry);
  }
  ::archive_write_free(writer);
  return bytes;
}

struct Person {
  std::string first;
  std::string last;
  std::string login;
  int id;
  size_t owner;  // who hands in for them: they do, unless they are in a team
  int attempts;
  int score;  // of the latest attempt
};

class MadeUpClass {
 public:
  MadeUpClass(Site site, unsigned seed) : site_(site), random_(seed) {
    isTranslated_ = chance(2);
    hasTeams_ = site == Site::Moodle && chance(2);
    isFlat_ = chance(2);
    hasTwoNames_ = chance(2);
    points_ = pick<int>({10, 100, 250, 1000, 1500});
    for (size_t count = 2 + random_() % 7; people_.size() < count;) addPerson();
    for (size_t i = 0; i < people_.size(); ++i) {
      if (people_[i].owner != i) continue;
      submitters += people_[i].attempts > 0;
      for (int attempt = 1; attempt <= people_[i].attempts; ++attempt) handIn(people_[i], attempt);
    }
    std::ranges::shuffle(people_, random_);
  }

  // Under any name, in any format, and perhaps enclosed.
  std::filesystem::path save(const std::filesystem::path& folder) {
    auto name = [&] {
      return pick<std::string>({"submissions", "submissions_2024_10_02", "cs_435_2_all", "P2"});
    };
    auto packing = [&] {
      return pick({Packing::Zip, Packing::StoredZip, Packing::SevenZip, Packing::Tar});
    };
    std::ranges::shuffle(files_, random_);
    std::string enclosing = chance(3) ? name() + "/" : "";
    for (auto& file : files_) file.first.insert(0, enclosing);
    if (chance(4)) files_ = {{name() + ".zip", packed(files_, packing())}};
    if (chance(2)) files_.emplace_back("roster.csv", ""), ++ignored;
    std::filesystem::path path = folder / (name() + pick<std::string>({".zip", ".rar", ""}));
    writeFile(path, packed(files_, packing()));
    return path;
  }

  std::string sheet(bool isFilled) const {
    std::string text = header();
    for (const Person& person : people_) {
      std::string grade = formatPoints(person.score * points_ / 100.0);
      if (isTranslated_ && site_ == Site::Moodle) grade = replaceAll(grade, ".", ",");
      text += row(person, isFilled && person.attempts > 0 ? grade : "") + "\r\n";
    }
    return text;
  }

  size_t submitters = 0;
  size_t graded = 0;
  size_t superseded = 0;
  size_t ignored = 0;

 private:
  bool chance(unsigned oneIn) { return random_() % oneIn == 0; }

  template <typename T>
  T pick(std::initializer_list<T> choices) {
    return choices.begin()[random_() % choices.size()];
  }

  void addPerson() {
    size_t index = people_.size();
    Person person = {pick<std::string>({"Ann", "Bo", "Daniël", "Mary Jo", "Zoë", "伟"}),
                     pick<std::string>({"Ash", "O'Birch", "van der Elm", "Fir-Gorse", "Łąka"}),
                     fmt::format("{}{}", pick<std::string>({"a_", "a.b", "x"}), index),
                     static_cast<int>(index) + 1,
                     index,
                     index < 2 ? 1 + chance(2) : static_cast<int>(random_() % 4),
                     1 + static_cast<int>(random_() % 100)};
    if (site_ == Site::Moodle) person.attempts = std::min(person.attempts, 1);
    if (hasTeams_ && index >= 2 && chance(2)) {
      const Person& mate = people_[random_() % index];
      person.owner = mate.owner, person.attempts = mate.attempts, person.score = mate.score;
    }
    // Brightspace's names have nothing but the name to go by.
    bool isNamesake = !names_.insert(person.first + person.last).second;
    if (!isNamesake || site_ != Site::Brightspace) people_.push_back(person);
  }

  void handIn(const Person& person, int attempt) {
    bool isLatest = attempt == person.attempts;
    std::string program = fmt::format("/*{}*/ int main() {{ }}", isLatest ? person.score : 0);
    bool isZipped = person.id % 2 == 0;
    std::string copy = site_ != Site::Canvas || attempt == 1 ? ""
                       : attempt == 2                        ? "-1"
                                      : "-0b7e9c1a-52f4-4d6e-8a3b-9f1c2d4e5a60";
    std::string prefix = entryPrefix(person, attempt);
    files_.emplace_back(prefix + "p_2_3_w" + copy + (isZipped ? ".zip" : ".c"),
                        isZipped ? packed({{"P2/main.c", program}}, Packing::Zip) : program);
    ++(isLatest ? graded : superseded);
    if (site_ != Site::Blackboard || !isFlat_) return;
    files_.emplace_back(
        prefix.substr(0, prefix.size() - 1) + ".txt",
        fmt::format("Name: {} {} ({})\r\n", person.first, person.last, person.login));
    ++(isLatest ? graded : superseded);
  }

  std::string entryPrefix(const Person& person, int attempt) {
    std::string name = person.first + " " + person.last;
    if (site_ == Site::Canvas) {
      std::string key = lowerCase(person.last + person.first);
      std::erase_if(key, [](char c) { return contains(" '-", {&c, 1}); });
      return fmt::format("{}{}_{}_{}_", key, isFlat_ ? "_LATE" : "", person.id, 998 + attempt);
    }
    if (site_ == Site::Moodle) {
      // A team's number is some other participant's too.
      return fmt::format(
          "{}_{}_assignsubmission_file{}",
          hasTeams_ ? fmt::format("Team {}", person.owner) : replaceAll(name, "'", ""),
          person.id + hasTeams_, isFlat_ ? "_" : "/");
    }
    if (site_ == Site::Blackboard) {
      return fmt::format("HW_1_2_{}_{}_2024-10-0{}-10-00-00_", person.login,
                         isTranslated_ ? "Tentative" : "attempt", attempt);
    }
    constexpr std::array kEnglish = {"Sep 30, 2024 926 PM", "Oct 1, 2024 1215 AM",
                                     "Oct 1, 2024 105 AM"};
    constexpr std::array kOther = {"31 août 2024 2126", "2 sep. 2024 0915", "1 okt. 2024 0005"};
    return fmt::format("{}-77 - {} - {}{}", 500 + person.id, name,
                       (isTranslated_ ? kOther : kEnglish)[attempt - 1], isFlat_ ? " - " : "/");
  }

  std::string grouped() const {
    return points_ < 1000 ? std::to_string(points_) : fmt::format("1,{:03}", points_ - 1000);
  }

  std::string header() const {
    switch (site_) {
      case Site::Canvas:
        return fmt::format(
            "{},ID,SIS Login ID,Scanner (7),Parser (8),Final Score\r\n"
            "    Points Possible,,,{}5.00,\"{}.00\",(read only)\r\n",
            hasTwoNames_ ? "LastName,FirstName" : "Student", hasTwoNames_ ? "," : "", grouped());
      case Site::Moodle:
        return isTranslated_
                   ? fmt::format("ID;Vollständiger Name;Status;{}Bewertung;Bestwertung\r\n",
                                 hasTeams_ ? "Gruppe;" : "")
                   : fmt::format("Identifier,Full name,Status,{}Grade,Maximum Grade\r\n",
                                 hasTeams_ ? "Group," : "");
      case Site::Blackboard:
        return isTranslated_
                   ? fmt::format("Nom\tPrénom\tIdentifiant\tTP2 [Total des pts : {} Note] |8\r\n",
                                 points_)
                   : fmt::format("Last Name\tFirst Name\tUsername\tP2 [Total Pts: {} Score] |8\r\n",
                                 grouped());
      default:
        return fmt::format(
            "Username,Last Name,First Name,P2 Points Grade <Numeric MaxPoints:{}>,"
            "End-of-Line Indicator\r\n",
            points_);
    }
  }

  std::string row(const Person& person, const std::string& grade) const {
    const auto& [first, last, login, id, owner, attempts, score] = person;
    switch (site_) {
      case Site::Canvas:
        return fmt::format("\"{}{}{}\",{},{},4.50,{},90", last, hasTwoNames_ ? "\",\"" : ", ",
                           first, id, login, grade);
      case Site::Moodle: {
        std::string team = hasTeams_ ? fmt::format("Team {};", owner) : "";
        std::string text = fmt::format("{}{};{} {};-;{}{};{}{}00",
                                       isTranslated_ ? "Teilnehmer/in" : "Participant ", id, first,
                                       last, team, grade, points_, isTranslated_ ? ',' : '.');
        return isTranslated_ ? text : replaceAll(text, ";", ",");
      }
      case Site::Blackboard: return fmt::format("{}\t{}\t{}\t{}", last, first, login, grade);
      default: return fmt::format("#{},{},{},{},#", login, last, first, grade);
    }
  }

  Site site_;
  std::mt19937 random_;
  bool isTranslated_;
  bool hasTeams_;
  bool isFlat_;
  bool hasTwoNames_;
  int points_;
  std::vector<Person> people_;
  std::set<std::string> names_;
  Files files_;
};

// The students go through results.json, as they do for `spl rescore`.
ClassResults scoredByTheirSources(const Collection& found, const std::filesystem::path& spool) {
  ClassResults all;
  all.suite.rubric.maxScore = 100;
  for (const Submission& submission : found.submissions) {
    Result& result = all.results.emplace_back();
    result.student = studentFromJson(studentJson(submission.student));
    Unpacked unpacked = unpack(submission.uploads, spool);
    EXPECT_EQ(unpacked.files.size(), 1U) << result.student.name;
    result.score = std::stod(unpacked.files.at(0).bytes.substr(2));
  }
  return all;
}

class MadeUpClasses : public testing::TestWithParam<Site> {
  // libarchive writes names in the thread's locale.
  void SetUp() override { previous_ = ::uselocale(utf8_); }
  void TearDown() override { ::uselocale(previous_), ::freelocale(utf8_); }

  locale_t utf8_ = ::newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  locale_t previous_ = nullptr;
};

TEST_P(MadeUpClasses, ComeOutAsTheyWentIn) {
  for (unsigned seed = 1; seed <= 60 && !HasFailure(); ++seed) {
    SCOPED_TRACE(fmt::format("seed {}", seed));
    ScratchDirectory scratch;
    MadeUpClass made(GetParam(), seed);
    Collection found = collect(made.save(scratch.path()), {}, scratch.path());
    EXPECT_EQ(found.download.description, fmt::format("a {} download", siteName(GetParam())));
    EXPECT_EQ(found.submissions.size(), made.submitters);
    EXPECT_EQ(found.download.graded, made.graded);
    EXPECT_EQ(found.download.superseded.size(), made.superseded);
    EXPECT_EQ(found.download.ignored.size(), made.ignored);
    EXPECT_TRUE(found.download.warnings.empty());

    GradebookNotes notes;
    EXPECT_EQ(fillGradebook(parseGradebook(made.sheet(false), "", Project::Parser),
                            scoredByTheirSources(found, scratch.path()), notes),
              made.sheet(true));
  }
}

INSTANTIATE_TEST_SUITE_P(Sites, MadeUpClasses, testing::ValuesIn(kSites),
                         [](const auto& test) { return std::string(siteName(test.param)); });

// Whatever is left of a download, no student may go missing in silence.
TEST(CutDownloads, AreRefusedOrWhole) {
  Files files;
  for (const char* name : {"ann", "bob", "cyd"}) {
    files.emplace_back(fmt::format("{}.zip", name),
                       packed({{"a.c", "int main() {}"}}, Packing::Zip));
    files.emplace_back(fmt::format("{}.pdf", name), std::string(600, 'x'));
  }
  for (Packing packing : {Packing::Zip, Packing::StoredZip, Packing::SevenZip, Packing::Tar}) {
    std::string whole = packed(files, packing);
    for (size_t size = 0; size < whole.size(); size += packing == Packing::Tar ? 128 : 23) {
      ScratchDirectory scratch;
      writeFile(scratch.path() / "class.zip", whole.substr(0, size));
      try {
        EXPECT_EQ(collect(scratch.path() / "class.zip", {}, scratch.path()).download.graded, 6U)
            << "format " << static_cast<int>(packing) << ", cut at " << size;
      } catch (const Failure& failure) {
        EXPECT_EQ(failure.status(), ExitStatus::BadInput);
      }
    }
  }
}

}  // namespace
}  // namespace spl::grader
