#include <fmt/format.h>
#include <gtest/gtest.h>

#include "grader/collect/site_names.h"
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
  EXPECT_EQ(parsed("Bo Birch_22_assignsubmission_onlinetext_"), "Moodle|Bo Birch|22||");
}

TEST(SiteNames, Blackboard) {
  EXPECT_EQ(parsed("P 2_a_alder_attempt_2024-09-24-21-26-05_p.zip"),
            "Blackboard|P 2_a_alder||2024-09-24-21-26-05|p.zip");
  EXPECT_EQ(parsed("P2_bb_attempt_2024-09-24-21-26-05.txt"),
            "Blackboard|P2_bb||2024-09-24-21-26-05|");
  EXPECT_EQ(usernameInNotes("Name: Ada (Addie) Alder (a_alder)\nAssignment: P 2\n"), "a_alder");
}

TEST(SiteNames, Brightspace) {
  EXPECT_EQ(parsed("31-77 - Ada Alder-Ash - Sep 24, 2024 926 PM"),
            "Brightspace|Ada Alder-Ash|31|2024-09-24-21-26|");
  EXPECT_EQ(parsed("31-77 - Ada Alder - Oct 2, 2024 1205 AM - a - b.zip"),
            "Brightspace|Ada Alder|31|2024-10-02-00-05|a - b.zip");
  EXPECT_EQ(parsed("31-77 - Ada Alder - 2 October 2024 1205 PM"),
            "Brightspace|Ada Alder|31|2024-10-02-12-05|");
}

TEST(SiteNames, OtherNames) {
  for (const char* name : {"CS435P02Alder.zip", "main.c", "project_2_final.zip"})
    EXPECT_EQ(parsed(name), "none");
}

TEST(Paths, AreReadAsText) {
  for (const char* path : {"../a", "a/../../b", "/etc/a", "C:/a"})
    EXPECT_TRUE(climbsOut(path)) << path;
  EXPECT_FALSE(climbsOut("a..b/..c"));
  EXPECT_EQ(stemOf("a/Work.v2.TAR.gz"), "Work.v2");
  EXPECT_EQ(withoutCopyNumber("a/scanner-2.h"), "a/scanner.h");
  EXPECT_EQ(withoutCopyNumber("scanner (1).h"), "scanner.h");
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
