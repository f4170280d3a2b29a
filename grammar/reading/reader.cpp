#include "grammar/reading/reader.h"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/core/limits.h"
#include "grammar/notation/rule_parser.h"
#include "grammar/notation/writer.h"
#include "grammar/reading/conventions.h"
#include "grammar/reading/yacc.h"
#include "support/mapped.h"
#include "support/spelling.h"
#include "support/text.h"

namespace spl::grammar {
namespace {

bool hasExtension(std::string_view path, std::string_view extension) {
  return lowerCase(path).ends_with(extension);
}

// `grammar Name;`, perhaps after `lexer` or `parser`.
bool isAntlrHeader(std::string_view line) {
  std::vector<std::string_view> words = split(line.substr(0, line.find(';')), " \t");
  if (words.size() == 3 && isOneOf(words[0], {"lexer", "parser"})) words.erase(words.begin());
  return contains(line, ";") && words.size() == 2 && words[0] == "grammar" &&
         std::ranges::all_of(words[1], isLetterOrDigit);
}

void refuseOtherTools(const SourceFile& source) {
  std::string_view text = source.text();
  if (trim(text).starts_with('<') && contains(text, "<structure") &&
      contains(text, "</structure>")) {
    refuse("jflap-file", {0, 0}, "this is a JFLAP file, which spl does not read",
           "type the rules as JFLAP shows them, one a line, as in `S -> aSb`");
  }
  for (std::string_view line : split(text, "\r\n")) {
    if (!isAntlrHeader(line) && !(hasExtension(source.name(), ".g4") && contains(line, ":")))
      continue;
    auto begin = static_cast<uint32_t>(line.data() - text.data());
    refuse("antlr-file", {begin, begin + static_cast<uint32_t>(line.size())},
           "this is an ANTLR grammar, which spl does not read",
           "copy its parser rules, without labels and actions, to a file named *.ebnf; ANTLR's "
           "precedence by the order of alternatives does not carry over");
  }
}

// Settles what was asked for to the name of a rule, where `expr` may stand for `<expr>`.
std::string startAmong(const std::vector<std::string_view>& names, const std::string& wanted) {
  for (const std::string& name : {wanted, "<" + wanted + ">", replaceAll(wanted, "′", "'")}) {
    if (isOneOf(name, names)) return name;
  }
  std::optional<std::string_view> meant = closestSpelling(wanted, names);
  throw Failure(ExitStatus::BadEnvironment,
                fmt::format("the start symbol {} has no rule{}", backticked(wanted),
                            meant ? "\nhelp: did you mean " + backticked(*meant) + "?" : ""));
}

Syntax readTypedRules(std::string_view text, const Dialect& given) {
  Reading reading = readByConventions(text, given);
  Syntax syntax = {given, {}, reading.doubts.take()};
  syntax.dialect.ebnf = reading.isEbnf;
  std::vector<std::string_view> names;
  for (const RuleTokens& rule : reading.rules) {
    if (rule.left.size() == 1 || names.empty()) names.emplace_back(rule.left.front().text);
  }
  std::string wanted = given.start.empty() ? reading.start : given.start;
  syntax.dialect.start = wanted.empty() ? std::string(names.front()) : startAmong(names, wanted);
  for (const RuleTokens& rule : reading.rules) {
    bool mayEndInput = isOneOf(rule.left.front().text, {names.front(), syntax.dialect.start});
    syntax.rules.push_back(parseRule(rule, mayEndInput && rule.left.size() == 1));
  }
  return syntax;
}

// Apart from quotes, and from the order of the rules.
std::string structureOf(const Grammar& grammar) { return bnfText(grammar, /*quotesAll=*/true); }

}  // namespace

Syntax readSyntax(const SourceFile& source, const Dialect& dialect) {
  bool isYacc = looksLikeYacc(source);
  if (!isYacc || hasExtension(source.name(), ".g4")) refuseOtherTools(source);
  if (!isYacc) {
    Dialect given = dialect;
    given.ebnf |= hasEbnfExtension(source.name());
    return readTypedRules(source.text(), given);
  }
  Syntax syntax = readYacc(source.text());
  std::vector<std::string_view> names =
      mapped(syntax.rules, [](const Rule& rule) -> std::string_view { return rule.name(); });
  if (!dialect.start.empty()) syntax.dialect.start = startAmong(names, dialect.start);
  return syntax;
}

Definition readGrammar(const SourceFile& source, const Dialect& dialect) {
  return define(readSyntax(source, dialect));
}

bool hasEbnfExtension(std::string_view path) { return hasExtension(path, ".ebnf"); }

// The reader decides, since quotes are the way out of everything that it assumes.
std::string grammarText(const Grammar& grammar) {
  std::string text = bnfText(grammar, /*quotesAll=*/false);
  try {
    if (structureOf(readGrammar({"", text}).grammar) == structureOf(grammar)) return text;
  } catch (const NotationError&) {
    return structureOf(grammar);
  } catch (const LimitExceeded&) {
    return structureOf(grammar);
  }
  return structureOf(grammar);
}

}  // namespace spl::grammar
