#include "grader/choose/project.h"

#include <re2/re2.h>

#include <pugixml.hpp>

#include "support/text.h"

namespace spl::grader {
namespace {

// These bound the compiler's command line.
constexpr size_t kMostListed = 100;
constexpr size_t kLongestListed = 1000;

std::string withSlashes(std::string_view path) { return replaceAll(trim(path, " \""), "\\", "/"); }

class ProjectReader {
 public:
  ProjectReader(std::string_view path, std::string_view text) : folder_(folderOf(path)) {
    document_.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
    project_ = document_.child("Project");
    chooseConfiguration();
  }

  std::vector<ProjectItem> items() const {
    Settings shared;
    for (pugi::xml_node group : applying(project_, "PropertyGroup")) apply(group, shared);
    for (pugi::xml_node group : applying(project_, "ItemDefinitionGroup")) {
      apply(group.child("ClCompile"), shared);
    }
    std::vector<ProjectItem> items;
    for (pugi::xml_node group : applying(project_, "ItemGroup")) {
      for (pugi::xml_node item : applying(group, "ClCompile")) {
        if (!item.attribute("Include") || valueOf(item, "ExcludedFromBuild") == "true") continue;
        if (items.size() == kMostListed * 10) return items;
        items.push_back({withSlashes(item.attribute("Include").value()), shared});
        apply(item, items.back().settings);
      }
    }
    return items;
  }

 private:
  void chooseConfiguration() {
    std::vector<std::string> offered;
    for (const auto& match : project_.select_nodes("ItemGroup/ProjectConfiguration/@Include")) {
      offered.push_back(lowerCase(match.attribute().value()));
    }
    if (offered.empty() || isOneOf(configuration_, offered)) return;
    configuration_ = isOneOf("debug|win32", offered) ? "debug|win32" : offered.front();
  }

  // Conditions on anything but the configuration count as met.
  bool applies(pugi::xml_node node) const {
    static const RE2 kTest(R"(\s*'\$\((?:configuration|platform)\)[^']*'\s*==\s*'([^']*)'\s*)");
    std::string wanted;
    if (!RE2::FullMatch(lowerCase(node.attribute("Condition").value()), kTest, &wanted))
      return true;
    return wanted == configuration_ || isOneOf(wanted, split(configuration_, "|"));
  }

  std::vector<pugi::xml_node> applying(pugi::xml_node parent, const char* name) const {
    std::vector<pugi::xml_node> nodes;
    for (pugi::xml_node node : parent.children(name)) {
      if (applies(node)) nodes.push_back(node);
    }
    return nodes;
  }

  std::string_view valueOf(pugi::xml_node parent, const char* name) const {
    std::vector<pugi::xml_node> nodes = applying(parent, name);
    return nodes.empty() ? "" : trim(nodes.back().child_value());
  }

  std::vector<std::string_view> listOf(pugi::xml_node parent, const char* name,
                                       std::string_view separators = ";") const {
    std::vector<std::string_view> list = split(valueOf(parent, name), separators);
    std::erase_if(list, [](std::string_view entry) { return entry.size() > kLongestListed; });
    list.resize(std::min(list.size(), kMostListed));
    return list;
  }

  void apply(pugi::xml_node node, Settings& settings) const {
    if (valueOf(node, "CharacterSet") == "Unicode") {
      for (const char* macro : {"UNICODE", "_UNICODE"}) define(macro, settings);
    }
    if (valueOf(node, "CharacterSet") == "MultiByte") define("_MBCS", settings);
    for (std::string_view macro : listOf(node, "PreprocessorDefinitions")) define(macro, settings);
    for (const char* name : {"AdditionalIncludeDirectories", "IncludePath"}) {
      for (std::string_view folder : listOf(node, name)) addFolder(folder, settings);
    }
    for (std::string_view file : listOf(node, "ForcedIncludeFiles")) {
      if (!file.starts_with('%')) settings.forcedIncludes.push_back(withSlashes(file));
    }
    for (const char* name : {"CompileAs", "LanguageStandard", "LanguageStandard_C"}) {
      choose(valueOf(node, name), settings);
    }
    for (std::string_view option : listOf(node, "AdditionalOptions", " ")) {
      if (option.starts_with("/D")) define(option.substr(2), settings);
      choose(option, settings);
    }
    applyPrecompiledHeader(node, settings);
  }

  void applyPrecompiledHeader(pugi::xml_node node, Settings& settings) const {
    std::string_view use = valueOf(node, "PrecompiledHeader");
    std::string_view file = valueOf(node, "PrecompiledHeaderFile");
    if (!use.empty()) settings.precompiledHeader = use == "Use" ? "stdafx.h" : "";
    if (!file.empty() && !settings.precompiledHeader.empty()) {
      settings.precompiledHeader = lowerCase(withSlashes(file));
    }
  }

  // A property's value, or the option that it stands for.
  static void choose(std::string_view choice, Settings& settings) {
    static const RE2 kCppStandard(R"((?:stdcpp|/std:c\+\+)(14|17|20|23|latest))");
    if (std::string year; RE2::FullMatch(std::string(choice), kCppStandard, &year)) {
      settings.cppStandard = year == "latest" ? 23 : std::stoi(year);
    }
    if (isOneOf(choice, {"CompileAsC", "/TC"})) settings.language = FileRole::C;
    if (isOneOf(choice, {"CompileAsCpp", "/TP"})) settings.language = FileRole::Cpp;
    settings.usesLatestC |= isOneOf(choice, {"stdclatest", "/std:clatest"});
    settings.hasUnsignedChar |= choice == "/J";
  }

  // The system's headers must not take themselves to be on Windows.
  static void define(std::string_view macro, Settings& settings) {
    static const RE2 kDefinition(R"(([A-Za-z_]\w*)(?:=[^\r\n]*)?)");
    std::string text(trim(macro));
    std::string name;
    if (!RE2::FullMatch(text, kDefinition, &name) || settings.defines.size() == kMostListed) return;
    if (!isOneOf(name, {"_WIN32", "_WIN64", "_MSC_VER"})) settings.defines.push_back(text);
  }

  // The solution lies beside the project or one folder up.
  void addFolder(std::string_view written, Settings& settings) const {
    std::string path = replaceAll(withSlashes(written), "$(ProjectDir)", "./");
    path = replaceAll(path, "$(MSBuildProjectDirectory)", "./");
    for (std::string_view solution : {"./", "../"}) {
      std::string folder = replaceAll(path, "$(SolutionDir)", solution);
      if (containsAny(folder, {"$(", "%("}) || settings.includeFolders.size() == kMostListed)
        return;
      settings.includeFolders.push_back(joinPaths(folder_, folder));
      if (folder == path) return;
    }
  }

  std::string folder_;
  pugi::xml_document document_;
  pugi::xml_node project_;
  std::string configuration_ = "debug|x64";
};

}  // namespace

std::vector<ProjectItem> readProject(std::string_view path, std::string_view text) {
  return ProjectReader(path, text).items();
}

}  // namespace spl::grader
