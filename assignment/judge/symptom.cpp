#include "assignment/judge/symptom.h"

namespace spl::assignment {

std::string_view describe(Symptom symptom) {
  using enum Symptom;
  switch (symptom) {
    case None: break;
    case ExtraLine: return "There is a line that the handout does not show.";
    case SuccessWording: return "The success line is not quite the handout's.";
    case ErrorWording: return "The error is right, but not worded as in the handout.";
    case ScanEofPrinted: return "SCAN_EOF is printed; the handout does not print it.";
    case TokenLayout: return "The tokens are right, but not laid out as in the handout.";
    case UnfinishedLine: return "An error message does not end its line.";
    case NoSuccessLine: return "The success line is missing.";
    case OwnSuccessLine: return "Success is reported in other words than the handout's.";
    case GoesOn: return "The parser goes on after the first error.";
    case NotTheHandoutsMessage: return "The handout shows another message for this very example.";
    case ExpectsWrongToken: return "The error asks for a token that cannot stand there.";
    case WrongConstruct: return "The error names a construct that it is not in.";
    case WrongTokenFound: return "The error names a token that is not the one found.";
    case VagueError: return "The error does not say what is wrong in any of the handout's ways.";
    case NotCalledLexical: return "The error does not say that a character was not recognised.";
    case WrongCharacter: return "The lexical error names the wrong character.";
    case ErrorsLeftOut: return "The scanner goes on, but does not report every error.";
    case Rejected: return "A valid program is rejected.";
    case CharacterRejected: return "An error is reported in valid input.";
    case Accepted: return "An invalid program is accepted.";
    case Silent: return "No error is reported for invalid input.";
    case SuccessAfterError: return "Success is printed after an error.";
    case WrongToken: return "A wrong token is printed.";
    case WrongText: return "The text of a token is wrong.";
    case TokensMissing: return "The tokens stop too early.";
    case TokensAdded: return "There are tokens after the last one.";
    case Crash: return "The program crashes.";
    case Timeout: return "The program does not finish.";
    case OutputLimit: return "The program prints without end.";
  }
  return "";
}

}  // namespace spl::assignment
