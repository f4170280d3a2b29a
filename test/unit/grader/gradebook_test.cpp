#include "grader/gradebook/gradebook.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "support/failure.h"
#include "support/text.h"

namespace spl::grader {
namespace {

using testing::HasSubstr;
using testing::Not;

// Each is graded 80, and is given as its entry in a download.
ClassResults classOf(const std::vector<std::string>& entries) {
  ClassResults all;
  all.suite.rubric.maxScore = 100;
  for (const std::string& entry : entries) {
    SiteName name = parseSiteName(entry).value_or(SiteName{.student = entry});
    if (name.site == Site::Blackboard) name.student.erase(0, name.student.rfind('_') + 1);
    Result& result = all.results.emplace_back();
    result.student = {name.student, name.student, name.id, name.site, entry};
    result.score = 80;
  }
  return all;
}

// `sheet` has {before>after} for each cell that is to change. Returns the notes.
std::string expectFilled(const ClassResults& all, std::string_view sheet) {
  std::string before;
  std::string after;
  int side = 0;
  for (char c : sheet) {
    bool isMark = c == '{' || c == '}' || (c == '>' && side == 1);
    if (isMark) side = (side + 1) % 3;
    if (!isMark && side != 2) before += c;
    if (!isMark && side != 1) after += c;
  }
  GradebookNotes notes;
  EXPECT_EQ(fillGradebook(parseGradebook(before, "", Project::Parser), all, notes), after);
  return fmt::format("{}", fmt::join(notes.problems, "\n"));
}

std::string refusal(const std::string& sheet) {
  try {
    parseGradebook(sheet, "", Project::Parser);
    return "accepted";
  } catch (const Failure& failure) {
    return failure.what();
  }
}

std::string canvasWorth(std::string_view points, std::string_view grade = "") {
  return fmt::format("Student,ID,Parser (8)\n  Points Possible,,\"{}\"\n\"Ash, Ann\",100,{}\n",
                     points, grade);
}

std::string blackboardWorth(std::string_view points, std::string_view grade = "") {
  return fmt::format("Last Name\tFirst Name\tUsername\tP2 [{}] |7\nAsh\tAnn\taash\t{}\n", points,
                     grade);
}

const ClassResults& canvasAnn() {
  static const ClassResults all = classOf({"ashann_100_1_a.c"});
  return all;
}

TEST(Numbers, AreReadWhereOnlyOneReadingFits) {
  for (const char* text : {"1,500.00", "1.500,00", "1 500,00", "1\u202F500", "1'500.0", "1500,000"})
    EXPECT_EQ(readNumber(text, DecimalMark::Unknown), 1500) << text;
  for (const char* text : {"0.5", "0,500", ".5", "0,5"})
    EXPECT_EQ(readNumber(text, DecimalMark::Unknown), 0.5) << text;
  for (const char* text :
       {"1,500", "1.500", "", ",", "1,50,0", "10 pts", "1e3", "-1", "nan", "1 5"})
    EXPECT_EQ(readNumber(text, DecimalMark::Unknown), std::nullopt) << text;
  EXPECT_EQ(readNumber("1,500", DecimalMark::Point), 1500);
  EXPECT_EQ(readNumber("1,500", DecimalMark::Comma), 1.5);
}

TEST(Points, AreGroupedOrRefused) {
  expectFilled(canvasAnn(), canvasWorth("1,000.00", "{>800}"));
  expectFilled(canvasAnn(), canvasWorth("1.001,00", "{>\"800,8\"}"));
  expectFilled(canvasAnn(), canvasWorth("1,000", "{2.50>800}"));
  ClassResults ann = classOf({"P2_aash_attempt_2024-10-01-10-00-00_a.c"});
  expectFilled(ann, blackboardWorth("Total Pts: 1,500 Score", "{>1200}"));
  expectFilled(ann, blackboardWorth("Total des pts : 1 500 Note", "{>1200}"));
  EXPECT_THAT(refusal(canvasWorth("1,000")), HasSubstr("ambiguous: write 1000 or 1"));
  EXPECT_THAT(refusal(blackboardWorth("Gesamtpunkte: 1.500 Punktzahl")), HasSubstr("ambiguous"));
}

TEST(Columns, WithoutPointsTakeNoScore) {
  const std::string brightspace = "Username,P2 Points Grade{},End-of-Line Indicator\n#aash,,#\n";
  for (const auto& [sheet, reason] : std::vector<std::pair<std::string, std::string>>{
           {canvasWorth("0.00"), "worth 0 points"},
           {canvasWorth(""), "does not say how many points"},
           {canvasWorth("ten"), "not a number"},
           {"Student,ID,Parser (8)\n\"Ash, Ann\",100,\n", "does not say how many points"},
           {"Student,ID,Scanner (8)\nPoints Possible,,5\nAnn,100,\n", "which column"},
           {blackboardWorth("Total Pts: 0 Score"), "worth 0 points"},
           {blackboardWorth("Total Pts: 100 Letter"), "shows \"Letter\""},
           {blackboardWorth("Total Pts: 50 Percentage"), "shows \"Percentage\""},
           {replaceAll(brightspace, "{}", ""), "does not say how many points"},
           {replaceAll(brightspace, "{}", " <PassFail MaxPoints:10>"), "not numeric"},
           {"Identifier,Grade,Scale\nParticipant 7,,\"Fail\nPass\"\n", "a scale"},
           {"ID;Status;Bewertung;Skala\nTeilnehmer/in7;;;5\n", "a scale"},
           {"Identifier,Grade\nParticipant 7,\n", "does not say how many points"}}) {
    EXPECT_THAT(refusal(sheet), HasSubstr(reason)) << sheet;
  }
}

TEST(Cells, AreListedWhenReplaced) {
  for (std::string earlier : {"B+", "Pass", "0", "-", "Needs Grading"}) {
    EXPECT_THAT(expectFilled(canvasAnn(), canvasWorth("10", "{" + earlier + ">8}")),
                HasSubstr(earlier + " was replaced by 8"));
  }
  EXPECT_EQ(expectFilled(canvasAnn(), canvasWorth("10", "8.00")), "");
  EXPECT_THAT(expectFilled(canvasAnn(), canvasWorth("10", "N/A")), HasSubstr("not open to"));
}

TEST(Rows, NeedAnIdAndANameThatAgree) {
  std::string notes =
      expectFilled(classOf({"ashann_1_1_a.c", "birchbo_2_2_a.c", "dogwooddanil_3_3_a.c",
                            "elmeli_9_4_a.c", "teamred_5_5_a.c", "firfay_6_6_a.c"}),
                   "LastName,FirstName,ID,Section,Parser (8)\n    Points Possible,,,,10\n"
                   "Ash,Ann Marie,1,A,{>8}\nBirch,Cy,2,A,\nDogwood,Daniël,3,A,{>8}\nElm,Eli,4,A,\n"
                   "Gorse,Gus,5,A,\nFir,Fay,6,A,B,\n");
  EXPECT_THAT(notes, HasSubstr("Cy Birch: left as it was: the id 2 is this row's, but the name"));
  EXPECT_THAT(notes, HasSubstr("no submission matches; elmeli has this name, but the id 9"));
  EXPECT_THAT(notes, HasSubstr("Fay Fir: left as it was: the row has more cells"));

  ClassResults ann = classOf({"P2_aash_attempt_2024-10-01-10-00-00_a.c"});
  ann.results[0].student.fullName = "Al Ashby";
  EXPECT_THAT(expectFilled(ann, blackboardWorth("Total Pts: 10 Score")),
              HasSubstr("Al Ashby is not"));
}

TEST(Rows, AreLeftWhereASubmissionIsInDoubt) {
  const std::string sheet = "Student,ID,SIS Login ID,P (8)\nPoints Possible,,,10\nAnn Ash,1,ann,\n";
  expectFilled(classOf({"ann", "ann (1)"}), sheet);
  ClassResults several = classOf({"ann"});
  several.results[0].student.others = {"bo.zip", "cy.zip"};
  EXPECT_THAT(expectFilled(several, sheet), HasSubstr("looks like several"));
  expectFilled(classOf({"P2_a_ash_attempt_2024-10-01-10-00-00_a.c"}),
               "Username,P2 [Total Pts: 10 Score] |7\nash,\na_ash,\n");
}

TEST(Teams, GoByTheirNameAndNeverTheirNumber) {
  expectFilled(
      classOf({"Team Red_7_assignsubmission_file", "R amp; D 1.1_8_assignsubmission_file",
               "Default group_assignsubmission_file", "Gone-Gus Gorse_6_assignsubmission_file"}),
      "Identifier,Full name,Status,Group,Grade,Maximum Grade\n"
      "Participant 1,Ann Ash,,Team Red,{>8},10\nParticipant 2,Bo Birch,,Team Red,{>8},10\n"
      "Participant 7,Red Cedar,,Team Blue,,10\nParticipant 3,Di Dill,,R & D_1.1,{>8},10\n"
      "Participant 8,Eli Elm,,R & D 11,,10\nParticipant 5,Fay Fir,,Default group,{>8},10\n"
      "Participant 6,Gus Gorse,,Gone,{>8},10\n");
  ClassResults red = classOf({"Team Red_7_assignsubmission_file"});
  expectFilled(red, "Identifier,Full name,Grade,Maximum Grade\nParticipant 7,Cy Cedar,,10\n");
  expectFilled(red, "Identifier,Group,Grade,Maximum Grade\nParticipant 7,Team Blue,,10\n");
  expectFilled(classOf({"teamred_1_5_a.c"}),
               "Student,ID,Team,P (8)\nPoints Possible,,,10\nAnn Ash,1,Team Red,{>8}\n"
               "Bo Birch,2,Team Red,{>8}\n");
}

TEST(Moodle, LeavesLockedRowsAndMarksDraftsAndLateWork) {
  ClassResults all = classOf({"Ann Ash_1_assignsubmission_file", "Bo Birch_2_assignsubmission_file",
                              "Cy Cedar_3_assignsubmission_file"});
  const std::string sheet =
      "Identifier,Full name,Status,Grade,Maximum Grade,Grade can be changed\n"
      "Participant 1,Ann Ash,Submitted for grading,3.00,10.00,No\n"
      "Participant 2,Bo Birch,Draft (not submitted),{>8},10.00,Yes\n"
      "Participant 3,Cy Cedar,Submitted for grading - 2 hours late,{>8},10.00,Yes\n";
  std::string notes = expectFilled(all, sheet);
  EXPECT_THAT(notes, HasSubstr("Ann Ash: left as it was: locked"));
  EXPECT_THAT(notes, HasSubstr("Bo Birch: 8 was entered, but the work is a draft"));
  markLateWork(parseGradebook(sheet, "", Project::Parser), all);
  EXPECT_FALSE(all.results[1].student.late);
  EXPECT_TRUE(all.results[2].student.late);
}

TEST(Translations, AreReadByTheirShape) {
  expectFilled(classOf({"Punainen_2_assignsubmission_file", "Vihreä_1_assignsubmission_file"}),
               "Tunniste;Koko nimi;Tilanne;Ryhmä;Arvosana;Enintään;Voi muuttaa\n"
               "Osallistuja 1;Ann Ash;-;Punainen;{>5,6};7,00;Kyllä\n"
               "Osallistuja 2;Bo Birch;-;Sininen;;7,00;Kyllä\n"
               "Osallistuja 3;Cy Cedar;-;Vihreä;;7,00;Ei\n");
  expectFilled(classOf({"Teilnehmerin_7_assignsubmission_file"}),
               "ID;Status;Bewertung;Bestwertung\nTeilnehmer/in7;-;{>16};20\n");
  EXPECT_THAT(
      expectFilled(classOf({"11-22 - Ann Ash - 1 oct. 2024 0915"}),
                   "Code,Nom,Prénom,TP2 Note en points <Numérique PointsMax:20 Poids:5>,Fin\n"
                   "#1,Ash,Ann,{>16},#\n#2,Birch,Bo,,#\n"),
      Not(HasSubstr("Ann")));
}

TEST(StoredStudents, OfVersionOneKeepTheirSite) {
  Student student = studentFromJson(
      {{"student", "Ann Ash (7)"}, {"id", "7"}, {"source", "P2/Ann Ash_7_assignsubmission_file_"}});
  EXPECT_EQ(student.site, Site::Moodle);
  EXPECT_EQ(student.siteName, "Ann Ash");
  EXPECT_EQ(studentFromJson({{"student", "a_1_2_b"}, {"source", "a_1_2_b.zip"}}).site, Site::None);
}

}  // namespace
}  // namespace spl::grader
