#include "support/system/windows.h"
// This needs windows.h before it.
#include <shellapi.h>

#include <algorithm>

#include "support/system/command.h"

namespace spl::os {
namespace {

// PowerShell completes a folder as '.\My Parser\' and passes that on as ".\My Parser\", where the
// backslash swallows the closing quote, and so the rest of the line. So does "$(OutDir)".
std::wstring withQuoteClosed(std::wstring line) {
  bool isQuoted = false;
  size_t backslashes = 0;
  std::vector<size_t> swallowed;
  for (size_t i = 0; i < line.size(); ++i) {
    bool endsWord = i + 1 == line.size() || line[i + 1] == L' ';
    if (line[i] == L'"' && backslashes % 2 == 0) isQuoted = !isQuoted;
    if (line[i] == L'"' && backslashes % 2 == 1 && isQuoted && endsWord) swallowed.push_back(i);
    backslashes = line[i] == L'\\' ? backslashes + 1 : 0;
  }
  if (isQuoted && swallowed.size() == 1) line.insert(swallowed[0], 1, L'\\');
  return line;
}

std::wstring inCapitals(std::wstring text) {
  ::CharUpperBuffW(text.data(), text.size());
  return text;
}

// FindFirstFile would match short names too, so that *.spl would take in notes.splash.
bool matchesWildcards(std::wstring_view pattern, std::wstring_view name) {
  size_t afterStar = std::wstring_view::npos;
  size_t starEnd = 0;
  size_t inPattern = 0;
  for (size_t inName = 0; inName < name.size();) {
    wchar_t wanted = inPattern < pattern.size() ? pattern[inPattern] : L'\0';
    if (wanted == L'*') {
      afterStar = ++inPattern;
      starEnd = inName;
    } else if (wanted == L'?' || wanted == name[inName]) {
      ++inPattern;
      ++inName;
    } else if (afterStar != std::wstring_view::npos) {
      inPattern = afterStar;
      inName = ++starEnd;
    } else {
      return false;
    }
  }
  return pattern.find_first_not_of(L'*', inPattern) == std::wstring_view::npos;
}

// `known` is the start of the path, which has no wildcards.
void collectMatches(std::wstring known, std::wstring_view rest, std::vector<std::string>& files) {
  constexpr const wchar_t* kSeparators = L"\\/:";
  size_t wildcard = rest.find_first_of(L"*?");
  std::error_code ignored;
  if (wildcard == std::wstring_view::npos) {
    known += rest;
    if (std::filesystem::is_regular_file(known, ignored)) files.push_back(narrow(known));
    return;
  }
  size_t begin = rest.find_last_of(kSeparators, wildcard) + 1;
  size_t end = std::min(rest.find_first_of(kSeparators, wildcard), rest.size());
  known += rest.substr(0, begin);
  std::wstring pattern = inCapitals(std::wstring(rest.substr(begin, end - begin)));
  for (const auto& entry : std::filesystem::directory_iterator(known + L".", ignored)) {
    std::wstring name = entry.path().filename();
    bool isHidden = name.starts_with(L'.') && !pattern.starts_with(L'.');
    if (isHidden || !matchesWildcards(pattern, inCapitals(name))) continue;
    collectMatches(known + name, rest.substr(end), files);
  }
}

}  // namespace

// main's own arguments are in a code page that may lack their characters.
std::vector<std::string> startCommand(int /*argc*/, char** /*argv*/) {
  playPartIfAsked();
  ::SetErrorMode(::GetErrorMode() | SEM_FAILCRITICALERRORS);
  int count = 0;
  wchar_t** words = ::CommandLineToArgvW(withQuoteClosed(::GetCommandLineW()).c_str(), &count);
  if (words == nullptr) throw windowsFailure("cannot read the command line");
  std::vector<std::string> arguments(count);
  std::transform(words, words + count, arguments.begin(), narrow);
  ::LocalFree(static_cast<void*>(words));
  return arguments;
}

std::vector<std::string> expandWildcards(const std::string& argument) {
  std::vector<std::string> files;
  collectMatches(L"", widen(argument), files);
  std::ranges::sort(files);
  if (files.empty()) files.push_back(argument);
  return files;
}

// Windows has no such call, and spl.exe has no helpers.
void replaceProcess(const std::filesystem::path& /*program*/,
                    std::vector<std::string>& /*arguments*/) {
  errno = ENOSYS;
}

}  // namespace spl::os
