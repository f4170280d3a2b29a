#include "driver/command_line.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <filesystem>
#include <span>
#include <sstream>

#include "driver/commands.h"
#include "support/diagnostic.h"
#include "support/process.h"
#include "support/spelling.h"
#include "support/system/command.h"
#include "support/terminal.h"

namespace spl::driver {
namespace {

constexpr const char* kOverviewFooter = R"(Examples:
  spl run sum.spl
  spl build sum.spl -O2 -o sum
  spl grade submissions.zip --project=parser --out results
  spl grammar analyze etf.bnf

`spl COMMAND --help` describes one command.
Exit status: 0 success, 1 a fault in your program or file, 2 wrong usage or a
problem with the machine, 3 a failure at run time.)";

// Shows `--emit {exe,obj}` and `--jobs N` where CLI11 would show its types and validators.
class PlainFormatter final : public CLI::Formatter {
 public:
  std::string make_option_opts(const CLI::Option* option) const override {
    if (option->get_type_size() == 0) return "";
    std::string type = option->get_type_name();
    size_t choices = type.find('{');
    if (choices != std::string::npos) {
      type = type.substr(choices, type.find('}') - choices + 1);
    } else if (option->get_positional()) {
      return "";
    } else {
      type = type.substr(0, type.find(':'));
    }
    return fmt::format(" {}{}{}", type.ends_with("INT") ? "N" : type,
                       option->get_default_str().empty() ? "" : "=" + option->get_default_str(),
                       option->get_required() ? " REQUIRED" : "");
  }
};

// The whole command line, kept for handOver.
std::vector<std::string>& commandLine() {
  static std::vector<std::string> words;
  return words;
}

std::string summaryOf(const CommandInfo& command, std::initializer_list<Definition> linkedIn) {
  bool isHere = std::ranges::find(linkedIn, command.name, &Definition::name) != linkedIn.end();
  if (isHere || command.helper == nullptr || command.helper->isBuilt) return command.summary;
  return fmt::format("{} ({})", command.summary, SPL_FOR_WINDOWS ? "needs Linux" : "left out");
}

bool looksLikeFile(const std::string& word) {
  std::error_code ignored;
  return word.find_first_of("./\\") != std::string::npos ||
         std::filesystem::is_regular_file(word, ignored);
}

// Called when the first word after `parent` is none of its commands.
[[noreturn]] void refuseCommand(const CLI::App& parent, const std::string& path,
                                const std::string& word) {
  std::vector<std::string_view> names;
  for (const CLI::App* command : parent.get_subcommands({})) names.push_back(command->get_name());
  std::string help = fmt::format("the commands are {}", fmt::join(names, ", "));
  if (auto closest = closestSpelling(word, names)) {
    help = fmt::format("did you mean `{} {}`?", path, *closest);
  } else if (looksLikeFile(word) && parent.get_parent() == nullptr) {
    help = fmt::format("put run, build, check, scan or parse before a file, as in `spl run {}`",
                       printable(word));
  }
  throw Failure(ExitStatus::BadEnvironment,
                fmt::format("{} is not a command of {}\nhelp: {}", backticked(word), path, help));
}

// Follows the leading words down the tree of commands. Returns them, as in "spl grammar table".
std::string checkedCommandPath(const CLI::App& app, std::span<const std::string> words) {
  const CLI::App* command = &app;
  std::string path = "spl";
  for (const std::string& word : words) {
    if (word.starts_with('-') || command->get_subcommands({}).empty()) break;
    auto matches = command->get_subcommands([&](auto* child) { return child->check_name(word); });
    if (matches.empty()) refuseCommand(*command, path, word);
    command = matches.front();
    path += " " + word;
  }
  return path;
}

// False if the line asked for --help or --version, which has then been printed.
bool parseOptions(CLI::App& app, std::span<const std::string> words) {
  std::string path = checkedCommandPath(app, words);
  try {
    app.parse(std::vector(words.rbegin(), words.rend()));
    return true;
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    app.exit(request, text, text);
    printOutput(text.str());
    return false;
  } catch (const CLI::ParseError& error) {
    throw Failure(ExitStatus::BadEnvironment,
                  fmt::format("{}\nhelp: see `{} --help`", printable(error.what()), path));
  }
}

ExitStatus dispatch(std::span<const std::string> words,
                    std::initializer_list<Definition> linkedIn) {
  std::string_view word = words.empty() ? std::string_view() : words.front();
  const auto* chosen = std::ranges::find(kCommands, word, &CommandInfo::name);
  const auto* definition = std::ranges::find(linkedIn, word, &Definition::name);
  if (chosen != kCommands.end() && definition == linkedIn.end()) {
    handOver(*chosen->helper, fmt::format("`spl {}`", word));
  }

  CLI::App app("The toolchain for Simple_PL1, the teaching language.", "spl");
  app.allow_windows_style_options(false);  // There too, a path may start with a slash.
  app.formatter(std::make_shared<PlainFormatter>());
  Action action;
  if (chosen != kCommands.end()) {
    // Only the chosen command is set up: doing so for all takes longer than running a program.
    action = definition->define(*app.add_subcommand(chosen->name, chosen->summary));
  } else {
    for (const CommandInfo& command : kCommands) {
      app.add_subcommand(command.name, summaryOf(command, linkedIn));
    }
    app.set_version_flag("--version", "spl " SPL_VERSION, "Print the version and exit");
    app.footer(kOverviewFooter);
  }
  if (!parseOptions(app, words)) return ExitStatus::Success;
  if (action) return action();
  printError(app.help());
  return ExitStatus::BadEnvironment;
}

int reportFailure(std::string_view message, ExitStatus status) {
  printFailure(message);
  return static_cast<int>(status);
}

}  // namespace

void printFailure(std::string_view message) {
  std::string label = wantsColour(Stream::Error) ? styled("error:", Style::Red) : "error:";
  printError(fmt::format("spl: {} {}\n", label, message));
}

Failure leftOut(const Helper& helper, std::string_view feature) {
  if (SPL_FOR_WINDOWS) {
    return {ExitStatus::BadEnvironment,
            fmt::format("{} needs Linux\nhelp: run `wsl --install`, and build spl in WSL as "
                        "installing.md describes",
                        feature)};
  }
  return {ExitStatus::BadEnvironment,
          fmt::format("{} was left out of this build of spl\nhelp: build spl with the preset "
                      "`release`, or with -D{}=ON",
                      feature, helper.option)};
}

void handOver(const Helper& helper, std::string_view feature) {
  if (!helper.isBuilt) throw leftOut(helper, feature);
  std::filesystem::path path = installationRoot() / "libexec/spl" / helper.name;
  os::replaceProcess(path, commandLine());
  int error = errno;
  throw systemFailure("the installation is incomplete: cannot run " + path.string(), error);
}

int runCommandLine(int argc, char** argv, std::initializer_list<Definition> linkedIn) {
  try {
    commandLine() = os::startCommand(argc, argv);
    if (commandLine().empty()) commandLine().emplace_back("spl");
    return static_cast<int>(dispatch(std::span(commandLine()).subspan(1), linkedIn));
  } catch (const Failure& failure) {
    return reportFailure(failure.what(), failure.status());
  } catch (const std::bad_alloc&) {
    return reportFailure("out of memory", ExitStatus::BadEnvironment);
  } catch (const std::exception& error) {
    return reportFailure(printable(error.what()), ExitStatus::BadEnvironment);
  }
}

}  // namespace spl::driver
