// What the commands of `spl grammar` share: the grammar file, how to read it, and the output.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "driver/command_line.h"
#include "grammar/core/method.h"
#include "grammar/document/document.h"
#include "grammar/notation/definition.h"

namespace spl::driver {

enum class GrammarFormat { Text, Json, Markdown, Latex, Dot, Svg };

// Options are bound to variables that must live until the command has run.
class GrammarCommand {
 public:
  // Adds FILE, and the options on how to read it.
  GrammarCommand(CLI::App& parent, const char* name, const char* summary);
  GrammarCommand(const GrammarCommand&) = delete;
  GrammarCommand& operator=(const GrammarCommand&) = delete;
  virtual ~GrammarCommand() = default;

  bool wasChosen() const;

  // Reads the grammar file and runs the command. A mistake in the file is reported here.
  ExitStatus execute();

 protected:
  virtual ExitStatus run(const grammar::Definition& definition) = 0;

  // For a command that has something to say of a grammar that is not context-free.
  virtual bool handlesContext(const grammar::Syntax& /*syntax*/) { return false; }

  void addFlag(const char* name, bool& value, const char* description);
  void addText(const char* name, const char* type, std::optional<std::string>& value,
               const char* description);
  void addSecondFile(const char* name, const char* description);
  void addNumber(const char* name, std::optional<int>& value, int most, const char* description);
  void addMethod(std::span<const grammar::MethodInfo> choices,
                 std::optional<grammar::Method> usual);
  void addPreference();
  void addShow(const std::vector<std::string>& parts);

  // Adds -o, and --format if there is a choice. The examples end the help.
  void finishOptions(const std::vector<GrammarFormat>& formats, const char* examples);

  const std::string& path() const { return path_; }
  const std::string& secondPath() const { return secondPath_; }
  const std::string& output() const { return output_; }
  bool readsEbnf() const;
  grammar::Method method() const { return method_; }
  grammar::Preference preference() const { return preference_; }
  GrammarFormat format() const { return format_; }
  bool wantsGraph() const { return format_ == GrammarFormat::Dot || format_ == GrammarFormat::Svg; }
  bool shows(std::string_view part) const;

  // Runs `action`, and shows any NotationError that it throws as a mistake in `source`.
  static ExitStatus reportingMistakesIn(const SourceFile& source,
                                        const std::function<ExitStatus()>& action);

  SourceFile loadBesideGrammar(const std::string& file) const;

  // Nothing if it is malformed, which has then been reported.
  std::optional<grammar::Definition> readSecondGrammar() const;

  // The tokens to parse, from an argument or from the file of --input.
  std::optional<SourceFile> loadTokens(const std::optional<std::string>& argument,
                                       const std::optional<std::string>& file) const;

  void write(std::string_view text) const;
  void write(const grammar::Document& document) const;
  static void note(std::string_view text);
  [[noreturn]] void refuseUsage(std::string_view problem) const;

 private:
  void chooseFormat();

  CLI::App& app_;
  std::string path_;
  std::string secondPath_;
  std::string output_ = "-";
  grammar::Dialect dialect_;
  grammar::Method method_ = grammar::Method::Earley;
  grammar::Preference preference_;
  std::vector<GrammarFormat> formats_;
  std::string formatName_;
  GrammarFormat format_ = GrammarFormat::Text;
  std::vector<std::string> shown_;
};

using GrammarCommandPointer = std::shared_ptr<GrammarCommand>;

GrammarCommandPointer defineGrammarAnalyze(CLI::App& parent);
GrammarCommandPointer defineGrammarTable(CLI::App& parent);
GrammarCommandPointer defineGrammarParse(CLI::App& parent);
GrammarCommandPointer defineGrammarTransform(CLI::App& parent);
GrammarCommandPointer defineGrammarAmbiguity(CLI::App& parent);
GrammarCommandPointer defineGrammarCompare(CLI::App& parent);
GrammarCommandPointer defineGrammarCheck(CLI::App& parent);
GrammarCommandPointer defineGrammarSentences(CLI::App& parent);
GrammarCommandPointer defineGrammarGenerate(CLI::App& parent);
GrammarCommandPointer defineGrammarReport(CLI::App& parent);

}  // namespace spl::driver
