#include "driver/grammar_command.h"

#include <CLI/CLI.hpp>

#include "driver/commands.h"
#include "grammar/reading/reader.h"
#include "support/files.h"
#include "support/spelling.h"
#include "support/terminal.h"
#include "support/text.h"

namespace spl::driver {
namespace {

struct GrammarFormatInfo {
  const char* name;
  const char* extension;
};

// In the order of GrammarFormat.
constexpr GrammarFormatInfo kGrammarFormats[] = {{"text", ".txt"},    {"json", ".json"},
                                                 {"markdown", ".md"}, {"latex", ".tex"},
                                                 {"dot", ".dot"},     {"svg", ".svg"}};

constexpr const char* kGrammarFooter = R"(Examples:
  spl grammar analyze etf.bnf
  spl grammar table etf.bnf --method=slr
  spl grammar parse etf.bnf --method=slr "id + id * id"
  spl grammar compare etf.bnf etf-ll1.bnf
  spl grammar report etf.bnf -o etf.html

A grammar file has one rule a line, such as `E -> E + T | T`, or is a Yacc file.
`spl grammar COMMAND --help` describes one command.)";

const GrammarFormatInfo& infoOf(GrammarFormat format) {
  return kGrammarFormats[static_cast<int>(format)];
}

void printWarnings(const SourceFile& source, const std::vector<Diagnostic>& warnings) {
  for (const Diagnostic& warning : warnings) printDiagnostic(source, warning);
}

}  // namespace

Action defineGrammar(CLI::App& command) {
  command.require_subcommand(0, 1);
  command.footer(kGrammarFooter);
  std::vector<GrammarCommandPointer> commands = {
      defineGrammarAnalyze(command),   defineGrammarTable(command),
      defineGrammarParse(command),     defineGrammarTransform(command),
      defineGrammarAmbiguity(command), defineGrammarCompare(command),
      defineGrammarCheck(command),     defineGrammarSentences(command),
      defineGrammarGenerate(command),  defineGrammarReport(command)};
  return [commands, &command] {
    for (const GrammarCommandPointer& each : commands) {
      if (each->wasChosen()) return each->execute();
    }
    printError(command.help("spl"));
    return ExitStatus::BadEnvironment;
  };
}

GrammarCommand::GrammarCommand(CLI::App& parent, const char* name, const char* summary)
    : app_(*parent.add_subcommand(name, summary)) {
  app_.add_option("FILE", path_, "The grammar, or - for stdin")->required()->type_name("");
  addFlag("--ebnf", dialect_.ebnf,
          "Read { } [ ] ( ) * + ? as operators, as in a file named *.ebnf");
  addFlag("--letters", dialect_.letters, "Read each character as a symbol, as in S -> aAc");
  addFlag("--literal", dialect_.literal, "Assume nothing: only white space separates symbols");
  app_.add_option("--start", dialect_.start, "The start symbol (default: the first left side)")
      ->type_name("NAME");
}

bool GrammarCommand::wasChosen() const { return app_.parsed(); }

ExitStatus GrammarCommand::execute() {
  chooseFormat();
  refuseToOverwrite(path_, output_);
  SourceFile source = SourceFile::load(path_);
  return reportingMistakesIn(source, [&] {
    grammar::Syntax syntax = grammar::readSyntax(source, dialect_);
    printWarnings(source, std::exchange(syntax.warnings, {}));
    if (grammar::findContextRule(syntax) != nullptr && handlesContext(syntax))
      return ExitStatus::Success;
    grammar::Definition definition = grammar::define(std::move(syntax));
    printWarnings(source, definition.warnings);
    return run(definition);
  });
}

ExitStatus GrammarCommand::reportingMistakesIn(const SourceFile& source,
                                               const std::function<ExitStatus()>& action) {
  try {
    return action();
  } catch (const grammar::NotationError& error) {
    printDiagnostic(source, error.diagnostic);
    return ExitStatus::BadInput;
  }
}

void GrammarCommand::addFlag(const char* name, bool& value, const char* description) {
  app_.add_flag(name, value, description);
}

void GrammarCommand::addText(const char* name, const char* type, std::optional<std::string>& value,
                             const char* description) {
  // Bound directly, an empty argument would count as none.
  auto store = [&value](const std::string& text) { value = text; };
  app_.add_option_function<std::string>(name, store, description)->type_name(type);
}

void GrammarCommand::addSecondFile(const char* name, const char* description) {
  app_.add_option(name, secondPath_, description)->required()->type_name("");
}

void GrammarCommand::addNumber(const char* name, std::optional<int>& value, int most,
                               const char* description) {
  app_.add_option(name, value, description)->check(CLI::Range(0, most));
}

void GrammarCommand::addPreference() {
  auto store = [this](const std::vector<std::string>& words) {
    preference_ = {isOneOf("shift", words) || isOneOf("consume", words),
                   isOneOf("reduce", words) || isOneOf("empty", words), isOneOf("earlier", words)};
    if (preference_.shift && preference_.reduce)
      throw CLI::ValidationError("--prefer", "these choices contradict each other");
  };
  app_.add_option_function<std::vector<std::string>>(
          "--prefer", store,
          "Settle conflicts: shift (for LL(1) also consume: read the token, as for a dangling "
          "else), reduce (or empty), earlier (production). Yacc's way is shift,earlier")
      ->delimiter(',')
      ->allow_extra_args(false)
      ->check(CLI::IsMember({"shift", "consume", "reduce", "empty", "earlier"}));
}

void GrammarCommand::addMethod(std::span<const grammar::MethodInfo> choices,
                               std::optional<grammar::Method> usual) {
  std::vector<std::string> keys;
  for (const grammar::MethodInfo& info : choices) keys.emplace_back(info.key);
  auto store = [this, choices](const std::string& key) {
    method_ = std::ranges::find(choices, key, &grammar::MethodInfo::key)->method;
  };
  std::string description = "The parsing method";
  if (usual) description += fmt::format(" (default: {})", grammar::keyOf(method_ = *usual));
  app_.add_option_function<std::string>("--method", store, description)
      ->transform(CLI::IsMember(keys, CLI::ignore_case))
      ->required(!usual);
}

void GrammarCommand::addShow(const std::vector<std::string>& parts) {
  app_.add_option("--show", shown_, "Print only these parts, with commas between them")
      ->delimiter(',')
      ->allow_extra_args(false)
      ->check(CLI::IsMember(parts));
}

void GrammarCommand::finishOptions(const std::vector<GrammarFormat>& formats,
                                   const char* examples) {
  formats_ = formats;
  std::vector<std::string> names;
  names.reserve(formats.size());
  for (GrammarFormat format : formats) names.emplace_back(infoOf(format).name);
  if (!formats.empty()) {
    app_.add_option("--format", formatName_,
                    "The output format (default: by the extension of -o, or text)")
        ->check(CLI::IsMember(names));
  }
  app_.add_option("-o,--output", output_, "Write to this file instead of stdout")
      ->type_name("FILE");
  app_.footer(std::string("Examples:\n") + examples);
}

void GrammarCommand::chooseFormat() {
  std::string extension = std::filesystem::path(output_).extension().string();
  for (GrammarFormat format : formats_) {
    const GrammarFormatInfo& info = infoOf(format);
    if (formatName_.empty() ? equalIgnoringCase(extension, info.extension)
                            : formatName_ == info.name) {
      format_ = format;
    }
  }
}

bool GrammarCommand::readsEbnf() const { return dialect_.ebnf || grammar::hasEbnfExtension(path_); }

bool GrammarCommand::shows(std::string_view part) const {
  return shown_.empty() || std::ranges::find(shown_, part) != shown_.end();
}

std::optional<SourceFile> GrammarCommand::loadTokens(const std::optional<std::string>& argument,
                                                     const std::optional<std::string>& file) const {
  if (argument && file) refuseUsage("give the tokens as an argument or with --input, not both");
  if (argument) return SourceFile("<tokens>", *argument);
  if (!file) return std::nullopt;
  return loadBesideGrammar(*file);
}

SourceFile GrammarCommand::loadBesideGrammar(const std::string& file) const {
  if (file == "-" && path_ == "-")
    refuseUsage("the grammar and another file cannot both be on stdin");
  refuseToOverwrite(file, output_);
  return SourceFile::load(file);
}

std::optional<grammar::Definition> GrammarCommand::readSecondGrammar() const {
  SourceFile source = loadBesideGrammar(secondPath_);
  std::optional<grammar::Definition> definition;
  reportingMistakesIn(source, [&] {
    definition = grammar::readGrammar(source, dialect_);
    printWarnings(source, definition->warnings);
    return ExitStatus::Success;
  });
  return definition;
}

void GrammarCommand::write(std::string_view text) const { writeFile(output_, text); }

void GrammarCommand::write(const grammar::Document& document) const {
  if (format_ == GrammarFormat::Markdown) return write(grammar::asMarkdown(document));
  write(format_ == GrammarFormat::Latex ? grammar::asLatex(document) : grammar::asText(document));
}

void GrammarCommand::note(std::string_view text) {
  std::string label = wantsColour(Stream::Error) ? styled("note:", Style::Cyan) : "note:";
  printError(fmt::format("{} {}\n", label, text));
}

void GrammarCommand::refuseUsage(std::string_view problem) const {
  throw Failure(ExitStatus::BadEnvironment,
                fmt::format("{}\nhelp: see `spl grammar {} --help`", problem, app_.get_name()));
}

}  // namespace spl::driver
