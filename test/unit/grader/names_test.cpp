#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gtest/gtest.h>

#include "grader/collect/entry_names.h"
#include "grader/collect/site_names.h"
#include "grader/collect/site_times.h"
#include "grader/files/roles.h"
#include "grader/output_folder.h"
#include "support/text.h"

namespace spl::grader {
namespace {

std::string parsed(const std::string& name) {
  auto found = parseSiteName(name);
  if (!found) return "none";
  return fmt::format("{}|{}|{}|{}|{}{}", siteName(found->site), found->student, found->id,
                     found->attempt, found->file, found->late ? "|late" : "");
}

TEST(SiteNames, Canvas) {
  EXPECT_EQ(parsed("alderada_11_901_p_2_3_x.zip"), "Canvas|alderada|11||p_2_3_x.zip");
  EXPECT_EQ(parsed("vanbirchbo_LATE_12_902_a.c"), "Canvas|vanbirchbo|12||a.c|late");
  EXPECT_EQ(parsed("LATE_anon_x7Kq2_903_a.c"), "Canvas|anon_x7Kq2|||a.c|late");
  EXPECT_EQ(parsed("cedarcy_13_link.html"), "Canvas|cedarcy|13||");
  EXPECT_EQ(parsed("_14_904_a.c"), "Canvas|14|14||a.c");
}

TEST(SiteNames, Moodle) {
  EXPECT_EQ(parsed("Ada Alder_21_assignsubmission_file_"), "Moodle|Ada Alder|21||");
  EXPECT_EQ(parsed("Ada Alder_21_assignsubmission_file"), "Moodle|Ada Alder|21||");
  EXPECT_EQ(parsed("Ada Alder_21_assignsubmission_file_my_1_2_p.zip"),
            "Moodle|Ada Alder|21||my_1_2_p.zip");
  EXPECT_EQ(parsed("Default group_assignsubmission_file"), "Moodle|Default group|||");
  EXPECT_EQ(parsed("Bo Birch_22_assignsubmission_onlinetext_"), "Moodle|Bo Birch|22||");
}

TEST(SiteNames, Blackboard) {
  EXPECT_EQ(parsed("P 2_a_alder_attempt_2024-09-24-21-26-05_p.zip"),
            "Blackboard|P 2_a_alder||2024-09-24-21-26-05|p.zip");
  EXPECT_EQ(parsed("P2_bb_attempt_2024-09-24-21-26-05.txt"),
            "Blackboard|P2_bb||2024-09-24-21-26-05|");
  EXPECT_EQ(parsed("TP2_aash_Tentative_2024-10-01-10-00-00_w.zip"),
            "Blackboard|TP2_aash||2024-10-01-10-00-00|w.zip");
  AttemptNotes notes = readAttemptNotes(
      "Name: Ada (Addie) Alder (a_alder)\nFiles:\n\tOriginal filename: a b.c\n\tFilename: x.c\n\n");
  EXPECT_EQ(notes.username, "a_alder");
  EXPECT_EQ(notes.fullName, "Ada (Addie) Alder");
  EXPECT_EQ(notes.originalNames["x.c"], "a b.c");
}

TEST(SiteNames, Brightspace) {
  EXPECT_EQ(parsed("31-77 - Ada Alder-Ash - Sep 24, 2024 926 PM"),
            "Brightspace|Ada Alder-Ash|31|Sep 24, 2024 926 PM|");
  EXPECT_EQ(parsed("31-77 - Ada Alder - Oct 2, 2024 1205 AM - a - b.zip"),
            "Brightspace|Ada Alder|31|Oct 2, 2024 1205 AM|a - b.zip");
  EXPECT_EQ(parsed("31-77 - Team 2024 - Ada Alder- 2024-10-02 1205"),
            "Brightspace|Team 2024 - Ada Alder|31|2024-10-02 1205|");
  EXPECT_EQ(parsed("31-77 - Ada Alder - gisteren"), "Brightspace|Ada Alder|31|gisteren|");
}

TEST(SiteTimes, AreReadInManyLanguagesAndNeverGuessed) {
  auto read = [](const char* text) {
    auto time = readSiteTime(text, DateOrder::DayFirst);
    return time ? fmt::format("{:02}", fmt::join(*time, " ")) : "unread";
  };
  for (const char* text : {"Oct 1, 2024 926 PM", "Oct 1, 2024 926\u202FPM", "1 October 2024 9_26pm",
                           "1 okt. 2024 2126", "1er oct. 2024 21 h 26", "1 de out de 2024 2126",
                           "1 oct 2024 926 p.\u00A0m.", "01.10.2024 2126", "2024年10月1日 下午926",
                           "2024-10-01 21-26-00", "1 Eki 2024 2126"}) {
    EXPECT_EQ(read(text), "2024 10 01 21 26 00") << text;
  }
  EXPECT_EQ(read("Mar 2, 2024 1205 AM"), "2024 03 02 00 05 00");
  EXPECT_EQ(read("2 März 2024 1205 PM"), "2024 03 02 12 05 00");
  for (const char* text :
       {"1 jui. 2024 0915", "1 marrask. 2024 0915", "1 okt. 2024", "1 oct 24 0915",
        "1 oct 2024 2561", "Oct 1, 2024 926 xx", "10-30-2024 0915", ""}) {
    EXPECT_EQ(read(text), "unread") << text;
  }
}

TEST(EntryNames, AreReadInTheLikeliestCodePage) {
  EXPECT_EQ(normalName("Dani\x89l\\Stra\xE1"
                       "e\\.\\Jo\xC6o",
                       NameOrigin::Dos),
            "Daniël/Straße/João");
  EXPECT_EQ(normalName("Dani\xEBl/Ren\xE9/S\x9Bren", NameOrigin::Dos), "Daniël/René/Søren");
  EXPECT_EQ(normalName("\x88\xA2\xA0\xAD\xAE\xA2", NameOrigin::Dos), "Иванов");
  EXPECT_EQ(normalName("J\xE1nos/Danie\u0308l", NameOrigin::Other), "János/Daniël");
}

TEST(SiteNames, OtherNames) {
  for (const char* name : {"CS435P02Alder.zip", "main.c", "project_2_final.zip",
                           "submissions_2024_10_02.zip", "ann_10_02_2024.zip"})
    EXPECT_EQ(parsed(name), "none");
}

TEST(Paths, AreReadAsText) {
  for (const char* path : {"../a", "a/../../b", "/etc/a", "C:/a"})
    EXPECT_TRUE(climbsOut(path)) << path;
  EXPECT_FALSE(climbsOut("a..b/..c"));
  EXPECT_EQ(stemOf("a/Work.v2.TAR.gz"), "Work.v2");
  EXPECT_EQ(withoutCopyNumber("a/scanner-2.h"), "a/scanner.h");
  EXPECT_EQ(withoutCopyNumber("scanner (1).h"), "scanner.h");
  EXPECT_EQ(withoutCopyNumber("scanner-0b7e9c1a-52f4-4d6e-8a3b-912345678901.h"), "scanner.h");
  EXPECT_EQ(withoutCopyNumber("part-1-2.c.txt"), "part-1.c.txt");
  EXPECT_EQ(withoutCopyNumber("scanner2.h"), "scanner2.h");
  EXPECT_TRUE(looksSetAside("P2/oldScanner.c"));
  EXPECT_FALSE(looksSetAside("CS435P02Goldtemple/main.c"));
}

TEST(FileNamer, GivesSafeAndDistinctNames) {
  FileNamer namer;
  EXPECT_EQ(namer.name("Daniël", ".txt"), "Daniël.txt");
  EXPECT_EQ(namer.name("daniël", ".txt"), "daniël-2.txt");
  EXPECT_EQ(namer.name("../a\n<b>"), "_._a__b_");
  EXPECT_EQ(namer.name(""), "_");
  EXPECT_EQ(namer.name(std::string(500, 'x')).size(), 100U);
}

TEST(Text, IsDecodedHoweverItWasSaved) {
  using namespace std::string_view_literals;
  EXPECT_EQ(decodeText("\x93ok\x94 \x80\x9F\xEB\r\n"), "“ok” €Ÿë\n");
  EXPECT_EQ(decodeText("\xFF\xFEx\0\r\0\n\0"sv), "x\n");
  EXPECT_EQ(decodeText("\xEF\xBB\xBFx\ry\x1A"), "x\ny");
  EXPECT_EQ(toUtf8("Dani\x89l \xA4", CodePage::Dos437), "Daniël ñ");
}

}  // namespace
}  // namespace spl::grader
