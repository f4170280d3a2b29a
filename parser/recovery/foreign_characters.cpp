// Characters outside ASCII: pasted from a document, typed in a name, or in another encoding.
#include <fmt/format.h>

#include "lexer/characters.h"
#include "parser/recovery/lookalikes.h"
#include "parser/recovery/rules.h"

namespace spl::recovery {
namespace {

Character foundCharacter(const ErrorSite& site) {
  return site.is(0, TokenKind::Invalid) ? site.source().characterAt(site.begin(0))
                                        : Character{0, 0, true};
}

// Where the word that the found character interrupts begins.
uint32_t startOfWord(const ErrorSite& site) {
  bool continuesWord = site.touchesNext(-1) && !site.text(-1).empty() &&
                       kLettersAndDigits.contains(site.text(-1).back());
  return site.begin(continuesWord ? -1 : 0);
}

// Appends the ASCII for the characters at the edit's end for as long as it is in `set`.
void extendOver(const SourceFile& source, Edit& edit, const CharacterSet& set) {
  while (edit.range.end < source.text().size()) {
    Character character = source.characterAt(edit.range.end);
    std::optional<Lookalike> lookalike = findLookalike(character);
    std::string ascii = lookalike ? lookalike->ascii : printable(character);
    if (!ascii.empty() && !set.contains(ascii.front())) return;
    edit.replacement += ascii;
    edit.range.end += character.length;
  }
}

// An edit must cover whole tokens, so one inside a word or inside `:=` covers all of it.
Edit asciiEdit(const ErrorSite& site, const std::string& ascii) {
  Edit edit = {site.range(0), ascii};
  uint32_t wordStart = startOfWord(site);
  bool isInWord =
      ascii.empty() ? wordStart < site.begin(0) : kLettersAndDigits.contains(ascii.front());
  if (ascii == ":") extendOver(site.source(), edit, CharacterSet("="));
  if (!isInWord) return edit;
  extendOver(site.source(), edit, kLettersAndDigits);
  if (edit.replacement.empty()) return edit;
  edit.replacement.insert(0, site.source().text({wordStart, site.begin(0)}));
  edit.range.begin = wordStart;
  return edit;
}

bool isWordCharacter(Character character) {
  if (!character.valid) return character.value >= 0xC0;  // a letter in most code pages
  return character.value < 0x80 ? kLettersAndDigits.contains(static_cast<char>(character.value))
                                : isUnicodeLetter(character.value);
}

// Stands a plain name in for the whole word around the found character.
Edit standInName(const ErrorSite& site) {
  const SourceFile& source = site.source();
  uint32_t end = site.end(0);
  while (end < source.text().size() && isWordCharacter(source.characterAt(end))) {
    end += source.characterAt(end).length;
  }
  return {{startOfWord(site), end}, "name"};
}

// The bytes that Word and Notepad's "ANSI" encoding write for look-alikes.
Character asWindows1252(Character byte) {
  if (byte.value == 0x96) return {0x2013, 1, true};
  if (byte.value == 0x97) return {0x2014, 1, true};
  return {byte.value, 1, true};
}

}  // namespace

Finding findPastedCharacter(const ErrorSite& site) {
  Character character = foundCharacter(site);
  std::optional<Lookalike> lookalike = findLookalike(character);
  if (!lookalike) return std::nullopt;
  std::string advice = "use " + backticked(lookalike->ascii) + " instead";
  if (lookalike->ascii == " ") advice = "use a plain space instead";
  if (lookalike->ascii.empty()) advice = "it is invisible, so delete it";
  return Diagnosis{code::kPastedCharacter,
                   site.range(0),
                   fmt::format("this is {}; {}", codePointName(character), advice),
                   {asciiEdit(site, lookalike->ascii)},
                   Confidence::Certain};
}

Finding findLetterInName(const ErrorSite& site) {
  Character character = foundCharacter(site);
  if (!character.valid || character.value < 0x80 || !isWordCharacter(character)) return {};
  return Diagnosis{code::kLetterInName,
                   site.range(0),
                   fmt::format("this is {}; a name holds only ASCII letters, digits and `_`",
                               codePointName(character)),
                   {standInName(site)}};
}

Finding findInvalidByte(const ErrorSite& site) {
  Character byte = foundCharacter(site);
  if (byte.valid) return std::nullopt;
  Diagnosis diagnosis = {code::kInvalidByte, site.range(0),
                         "this byte is not valid in the file's encoding; retype it in ASCII"};
  if (site.source().format().encoding != Encoding::Utf8) return diagnosis;
  if (std::optional<Lookalike> lookalike = findLookalike(asWindows1252(byte))) {
    diagnosis.notes.push_back({"in Windows-1252 it is " + codePointName(asWindows1252(byte))});
    diagnosis.repair = {{site.range(0), lookalike->ascii}};
    diagnosis.confidence = Confidence::Guess;
  } else if (isWordCharacter(byte)) {
    diagnosis.repair = {standInName(site)};
  }
  return diagnosis;
}

}  // namespace spl::recovery
