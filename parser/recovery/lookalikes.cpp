#include "parser/recovery/lookalikes.h"

#include <fmt/format.h>

#include <algorithm>

namespace spl::recovery {
namespace {

struct NamedCharacter {
  char32_t codePoint;
  std::string_view name;
  std::string_view ascii;
};

constexpr NamedCharacter kLookalikes[] = {
    {0x00A0, "NO-BREAK SPACE", " "},
    {0x00AD, "SOFT HYPHEN", ""},
    {0x00B7, "MIDDLE DOT", "*"},
    {0x00D7, "MULTIPLICATION SIGN", "*"},
    {0x00F7, "DIVISION SIGN", "/"},
    {0x037E, "GREEK QUESTION MARK", ";"},
    {0x2002, "EN SPACE", " "},
    {0x2003, "EM SPACE", " "},
    {0x2004, "THREE-PER-EM SPACE", " "},
    {0x2005, "FOUR-PER-EM SPACE", " "},
    {0x2006, "SIX-PER-EM SPACE", " "},
    {0x2007, "FIGURE SPACE", " "},
    {0x2008, "PUNCTUATION SPACE", " "},
    {0x2009, "THIN SPACE", " "},
    {0x200A, "HAIR SPACE", " "},
    {0x200B, "ZERO WIDTH SPACE", ""},
    {0x200C, "ZERO WIDTH NON-JOINER", ""},
    {0x200D, "ZERO WIDTH JOINER", ""},
    {0x200E, "LEFT-TO-RIGHT MARK", ""},
    {0x200F, "RIGHT-TO-LEFT MARK", ""},
    {0x2010, "HYPHEN", "-"},
    {0x2011, "NON-BREAKING HYPHEN", "-"},
    {0x2012, "FIGURE DASH", "-"},
    {0x2013, "EN DASH", "-"},
    {0x2014, "EM DASH", "-"},
    {0x2028, "LINE SEPARATOR", " "},
    {0x2029, "PARAGRAPH SEPARATOR", " "},
    {0x202F, "NARROW NO-BREAK SPACE", " "},
    {0x2044, "FRACTION SLASH", "/"},
    {0x205F, "MEDIUM MATHEMATICAL SPACE", " "},
    {0x2060, "WORD JOINER", ""},
    {0x210E, "PLANCK CONSTANT", "h"},
    {0x2190, "LEFTWARDS ARROW", ":="},
    {0x2212, "MINUS SIGN", "-"},
    {0x2215, "DIVISION SLASH", "/"},
    {0x2217, "ASTERISK OPERATOR", "*"},
    {0x2219, "BULLET OPERATOR", "*"},
    {0x2236, "RATIO", ":"},
    {0x2254, "COLON EQUALS", ":="},
    {0x22C5, "DOT OPERATOR", "*"},
    {0x3000, "IDEOGRAPHIC SPACE", " "},
    {0xFEFF, "ZERO WIDTH NO-BREAK SPACE", ""},
};

// Whole blocks of styled ASCII. Superscripts are not among them: `x²` does not mean `x2`.
struct StyledBlock {
  char32_t first;
  char32_t last;
  std::string_view name;
};

constexpr StyledBlock kStyledBlocks[] = {
    {0xFB00, 0xFB06, "(a ligature)"},
    {0xFF01, 0xFF5E, "(a full-width form)"},
    {0x1D400, 0x1D6A3, "(a mathematical letter)"},
    {0x1D7CE, 0x1D7FF, "(a mathematical digit)"},
};

}  // namespace

std::optional<Lookalike> findLookalike(Character character) {
  if (!character.valid || character.value < 0x80) return std::nullopt;
  auto named = std::ranges::find(kLookalikes, character.value, &NamedCharacter::codePoint);
  if (named != std::end(kLookalikes)) return Lookalike{named->name, std::string(named->ascii)};
  for (const StyledBlock& block : kStyledBlocks) {
    if (character.value < block.first || character.value > block.last) continue;
    std::string plain = compatibilityForm(character.value);
    if (firstCharacter(plain).value < 0x80) return Lookalike{block.name, plain};
  }
  return std::nullopt;
}

std::string codePointName(Character character) {
  std::string number = fmt::format("U+{:04X}", static_cast<uint32_t>(character.value));
  std::optional<Lookalike> known = findLookalike(character);
  return known ? fmt::format("{} {}", number, known->name) : number;
}

std::string describeStrayCharacter(const ErrorSite& site, SourceRange stray) {
  if (stray.end > site.end(0))
    return backticked(site.source().text(stray)) + " is not part of Simple_PL1";
  Character character = site.source().characterAt(site.begin(0));
  if (character.value == ':') return "`:` appears only in `:=`";
  if (character.value == '=') return "`=` appears only in `:=`";
  bool isPlain = character.value > ' ' && character.value < 0x7F;
  return (isPlain ? site.describe(0) : codePointName(character)) + " is not part of Simple_PL1";
}

}  // namespace spl::recovery
