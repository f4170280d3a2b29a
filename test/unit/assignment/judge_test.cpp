// The verdicts here are model-labelled, from the rules in docs/grading-verdicts.md.
#include "assignment/judge/judge.h"

#include <gtest/gtest.h>

#include <csignal>

#include "assignment/judge/handout.h"

namespace spl::assignment {
namespace {

using namespace std::string_literals;
using Outputs = std::initializer_list<std::string>;

std::string_view verdictOf(Project project, std::string_view input, const std::string& output,
                           const std::string& errors = "") {
  return verdictName(judge(expect(project, std::string(input)), {{}, output, errors}).verdict);
}

// Each output is tried on each stream.
void check(Project project, std::string_view input, std::string_view verdict, Outputs outputs) {
  for (const std::string& output : outputs) {
    EXPECT_EQ(verdictOf(project, input, output), verdict) << input << "\n" << output;
    EXPECT_EQ(verdictOf(project, input, "", output), verdict) << input << "\n" << output;
  }
}

void parser(std::string_view input, std::string_view verdict, Outputs outputs) {
  check(Project::Parser, input, verdict, outputs);
}

void scanner(std::string_view input, std::string_view verdict, Outputs outputs) {
  check(Project::Scanner, input, verdict, outputs);
}

TEST(ParserJudge, ValidProgram) {
  parser("x := 1;", "pass",
         {"Parsing complete. No errors.\n", "\n\nParsing complete. No errors.  \r\n\n",
          "Parsing complete. No errors", "Parsing complete. No errors!\n",
          "\x1B[32mParsing complete. No errors.\x1B[0m\n", "Parsing complete. No errors.\0\n"s,
          "Parsing complete. No errors.Press any key to continue . . ."});
  parser("x := 1;", "cosmetic",
         {"Parsing Complete. No errors.\n", "Parsing Complete.\n", " Parsing complete.No errors.",
          "Lexical and syntax analyser\nParsing complete. No errors.\n",
          "Checking for errors...\nParsing complete. No errors.\nErrors: 0\n",
          "No lexical errors.\nParsing complete. No errors.\n",
          "ID, x\nASSIGN\nNUMBER, 1\nSEMICOLON\nParsing complete. No errors.\n",
          "The program is valid, no errors.\nParsing complete. No errors.\n",
          "Parsing complete. No errors.\n\xFF\xFE\n"});
  parser("x := 1;", "misreported", {"", "Done.\n", "The program is valid.\n"});
  parser(
      "x := 1;", "wrong",
      {"Expected symbol: ID\n", "Syntax error\n", "Invalid program\n",
       "Parsing complete with 2 errors.\n", "Expected symbol: ID\nParsing complete. No errors.\n"});
}

TEST(ParserJudge, WordsOfTheInputAreNotMessages) {
  parser("error := invalid;", "cosmetic",
         {"error := invalid;\nParsing complete. No errors.\n",
          "ID, error\nParsing complete. No errors.\n"});
  scanner("error expected", "pass", {"ID, error\nID, expected\n"});
}

TEST(ParserJudge, AnyOfTheHandoutsThreeForms) {
  parser(
      "read(a b);", "pass",
      {"Expected symbol: RPAREN\n", "Expected symbol: COMMA", "Expected symbol: RPAREN: \n",
       "Expected symbol: : RPAREN", "Expected symbol: RPAREN: b", "Expected symbol: ')'.",
       "Expected symbol: ,", "Expected symbol: COMMA or RPAREN", "Unexpected symbol: ID",
       "Unexpected symbol: b", "Unexpected symbol: ID, b", "Error in id_list", "Error in ID list.",
       "Error in id_list_tail: Expected ',' or ')'", "Error in statement: ", "Error in read"});
  parser("read(a b);", "cosmetic",
         {"expected symbol: RPAREN", "Expected symbol: rparen", "Expected symbol:RPAREN",
          "Expected  symbol : RPAREN", "Syntax error: Expected symbol: RPAREN", "ERROR IN ID_LIST",
          "Expected symbol: RPAREN but found ID", "Expected RPAREN on line 1",
          "Expected symbol: RPAREN\nParsing failed.", "Syntax error\nExpected symbol: RPAREN",
          "File opened successfully\nExpected symbol: RPAREN"});
  parser("read(a b);", "misreported",
         {"Expected symbol: ID", "Expected symbol: SEMICOLON", "Expected symbol: 5",
          "Expected symbol: ", "Unexpected symbol: RPAREN", "Unexpected symbol: a", "Syntax error",
          "Error in expression: Expected ID, NUMBER, or '('.", "Error in write", "Error in program",
          "Error in statement: Expected symbol: ID", "Lexical Error. Unexpected character: b.",
          "Expected symbol: RPAREN\nExpected symbol: SEMICOLON",
          "Expected symbol: RPAREN\nParsing complete.",
          "Expected symbol: RPAREN: Expected symbol: SEMICOLON: ",
          "Expected symbol: RPARENExpected symbol: SEMICOLON"});
  parser("read(a b);", "wrong",
         {"", "My parser\n", "Parsing complete. No errors.",
          "Expected symbol: RPAREN\nParsing complete. No errors.",
          "Expected symbol: RPAREN: Parsing complete. No errors."});
}

TEST(ParserJudge, ConstructsAndTokensDependOnThePlace) {
  parser(
      "x := ;", "pass",
      {"Error in expression: Expected ID, NUMBER, or '('.: \n", "Error in factor", "Error in term",
       "Expected symbol: LPAREN", "Unexpected symbol: SEMICOLON", "Unexpected symbol: ;"});
  parser("x := 3 4;", "pass",
         {"Expected symbol: SEMICOLON", "Expected symbol: TIMES", "Error in term_tail"});
  parser("x := 3 4;", "misreported", {"Expected symbol: RPAREN", "Error in expr_list"});
  parser("x := 1; )", "pass",
         {"Unexpected symbol: RPAREN", "Expected symbol: SCAN_EOF", "Expected symbol: ID",
          "Error in stmt_list", "Error in program", "Error in statement"});
  parser("x := 1; )", "misreported", {"Error in expression", "Expected symbol: SEMICOLON"});
  parser("write(a) x", "misreported", {"Error in expr_list", "Expected symbol: PLUS"});
  parser("x", "pass",
         {"Expected symbol: ASSIGN", "Expected symbol: :=", "Unexpected symbol: SCAN_EOF"});
}

TEST(ParserJudge, OnlyExamplesTwoToFourFixTheMessage) {
  parser(kParserExamples[1].text, "pass", {"Expected symbol: RPAREN: "});
  parser(kParserExamples[1].text, "misreported", {"Unexpected symbol: SEMICOLON"});
  parser(kParserExamples[2].text, "cosmetic", {"expected symbol: semicolon", "Expected symbol: ;"});
  parser(kParserExamples[3].text, "misreported", {"Expected symbol: COMMA", "Error in id_list"});
  parser(kParserExamples[4].text, "pass", {"Unexpected symbol: RPAREN", "Expected symbol: NUMBER"});
}

TEST(ParserJudge, AMessageMaySpanBothStreams) {
  EXPECT_EQ(verdictOf(Project::Parser, "x 1;", "ASSIGN\n", "Expected symbol: "), "pass");
  EXPECT_EQ(verdictOf(Project::Parser, "x 1;", "Expected symbol: ", "ASSIGN\n"), "pass");
  EXPECT_EQ(verdictOf(Project::Parser, "$", "Parsing complete. No errors.", "Lexical error: "),
            "wrong");
  EXPECT_EQ(verdictOf(Project::Parser, "$", "Parsing complete.", "Lexical error: "), "misreported");
  EXPECT_EQ(verdictOf(Project::Parser, "$", "Expected symbol: ID", "Lexical error: "),
            "misreported");
}

TEST(LexicalErrors, MayHaveAnyWording) {
  for (Project project : {Project::Scanner, Project::Parser}) {
    check(project, "$", "pass",
          {"Lexical Error. Unexpected character: $.\n",
           "Lexical Error. Unexpected character: $.: ", "lexical error", "LEXICAL_ERROR",
           "Lexical error : ", "Unrecognized character '$'", "Error: $ is not a valid token",
           "Unknown symbol", "illegal char [$] at line 1", "Line 1, column 1: invalid character",
           "Unexpected symbol: $", "ERROR, $", "Error - a character was not recognised",
           "Bad character (ASCII 36)", "Lexical Error.\nUnexpected character: $",
           "1:1: error: stray character", "Character $ doesn't belong to the language",
           "Error: cannot scan $", "Invalid symbol. Exiting program."});
    check(project, "$", "misreported",
          {"Lexical Error. Unexpected character: x.", "Invalid character ' '", "Error",
           "Lexical Error. Unexpected character: \xFF.", "Expected symbol: ID",
           "Unexpected symbol: SCAN_EOF", "Invalid statement"});
    check(project, "$", "wrong", {"", "Done."});
    check(project, ":", "pass",
          {"Lexical Error. Unexpected character: :.", "Lexical Error. Unexpected character: :.: ",
           "Lexical error: ':'", "Lexical error: expected '=' after ':'",
           "Error: expected = after :", "Lexical error: expected '='", "Unexpected character :",
           "Invalid token: :", "Error: : is not a letter", "Error: unexpected :, exiting"});
    check(project, ": ", "misreported",
          {"Lexical Error. Unexpected character:  .", "Lexical Error : Unexpected character : y",
           "Lexical Error. Unexpected character: \n.\n", "Unexpected character:y"});
    check(project, ".", "pass", {"Lexical Error. Unexpected character: ..", "Invalid character ."});
    check(project, ".", "misreported", {"Lexical Error. Unexpected character: 1."});
    check(project, "\"", "pass", {"Unexpected character: \"\"\"", "Unexpected character: \"."});
    check(project, "–", "pass", {"Lexical Error. Unexpected character: \xE2."});
  }
}

TEST(ParserJudge, StopsAtALexicalError) {
  parser("x := $;", "misreported",
         {"Lexical error\nError in expression", "Lexical error\nLexical error"});
  parser("x := $1;", "wrong", {"Lexical error\nParsing complete. No errors.\n"});
}

TEST(ScannerJudge, Tokens) {
  const char* input = "x := 007;";
  scanner(input, "pass",
          {"ID, x\nASSIGN\nNUMBER, 007\nSEMICOLON\n",
           "\nID, x \r\n\nASSIGN, \nNUMBER, 007.\nSEMICOLON"});
  scanner(
      input, "cosmetic",
      {"ID,x\nASSIGN\nNUMBER,007\nSEMICOLON\n", "id, x\nassign\nnumber, 007\nsemicolon\n",
       "ID, x\nASSIGN\nNUMBER, 007\nSEMICOLON\nSCAN_EOF\n", "ID, x ASSIGN NUMBER, 007 SEMICOLON",
       "Lexical Analyzer\nID, x\nASSIGN\nNUMBER, 007\nSEMICOLON\nNumber of tokens: 4\n",
       "ID: 123456\nID, x\nASSIGN\nNUMBER, 007\nSEMICOLON\n",
       "\tID, x\nASSIGN\nNUMBER, 007\nSEMICOLON\n",
       "<ID, x>\n<ASSIGN>\n<NUMBER, 007>\n<SEMICOLON>\n",
       "Token: ID, Lexeme: x\nToken: ASSIGN\nToken: NUMBER, Lexeme: 007\nToken: SEMICOLON\n"});
  scanner(input, "wrong",
          {"", "ID, x\nASSIGN\nNUMBER, 7\nSEMICOLON\n", "ID, X\nASSIGN\nNUMBER, 007\nSEMICOLON\n",
           "ID\nASSIGN\nNUMBER\nSEMICOLON\n", "ID, x\nASSIGN\nNUMBER, 007\n",
           "ID, x\nASSIGN\nNUMBER, 007\nSEMICOLON\nSEMICOLON\n",
           "ID, x\xCC\nASSIGN\nNUMBER, 007\nSEMICOLON\n",
           "ID, x\nSPACE\nASSIGN\nNUMBER, 007\nSEMICOLON\n",
           "ID, x\nSCAN_EOF\nASSIGN\nNUMBER, 007\nSEMICOLON\n",
           "ID, x\nASSIGN\nNUMBER, 007\nSEMICOLON\nLexical error\n"});
  scanner("", "pass", {"", "\n"});
  scanner("3.5", "wrong", {"NUMBER, 3.5\n"});
}

TEST(ScannerJudge, MayStopOrGoOnAtAnError) {
  const char* input = "a $ b @ c";
  scanner(
      input, "pass",
      {"ID, a\nUnknown character $\n", "ID, a\nUnknown character $\nID, b\nUnknown character @\n",
       "ID, a\nUnknown character $\nID, b\nUnknown character @\nID, c\n"});
  scanner(input, "cosmetic", {"ID, a\nUnknown character $.ID, b\nUnknown character @.ID, c\n"});
  scanner(input, "misreported",
          {"ID, a\nUnknown character $\nID, b\nID, c\n", "ID, a\nUnknown character @\n"});
  scanner(input, "wrong", {"ID, a\nID, b\nID, c\n", "Unknown character $\n", "ID, a\n"});
  EXPECT_EQ(
      verdictOf(Project::Scanner, input, "ID, a\nID, b\nID, c", "Lexical error: $Lexical error: @"),
      "pass");
}

TEST(Judge, HowARunEnds) {
  Expectation expectation = expect(Project::Parser, "");
  auto after = [&](Ending ending, int code) {
    return judge(expectation, {{ending, code}, std::string(kSuccessLine)}).verdict;
  };
  EXPECT_EQ(after(Ending::Exited, 139), Verdict::Pass);
  EXPECT_EQ(after(Ending::Signalled, SIGSEGV), Verdict::Crash);
  EXPECT_EQ(after(Ending::TimedOut, 0), Verdict::Timeout);
  EXPECT_EQ(after(Ending::OutputLimit, 0), Verdict::OutputLimit);
}

}  // namespace
}  // namespace spl::assignment
