#include "grader/compile/compat.h"

#include <set>

#include "grader/embedded.h"
#include "grader/files/c_tokens.h"
#include "support/text.h"

namespace spl::grader {
namespace {

// The headers write each function as `(name)(` and each macro as `#define name`.
std::set<std::string_view> namesInHeaders() {
  std::set<std::string_view> names;
  for (const CompatFile& file : compatFiles()) {
    if (!file.name.ends_with(".h")) continue;
    CTokens tokens = tokenizeC(file.contents);
    for (size_t i = 1; i + 2 < tokens.size(); ++i) {
      bool isFunction =
          tokens[i - 1].text == "(" && tokens[i + 1].text == ")" && tokens[i + 2].text == "(";
      if (isFunction || tokens[i - 1].text == "define") names.insert(tokens[i].text);
    }
  }
  return names;
}

}  // namespace

std::span<const CompatFile> compatFiles() {
  static const CompatFile files[] = {
      {"conio.h", embedded::conio_h},
      {"ctype.h", embedded::ctype_h},
      {"msvc_prelude.h", embedded::msvc_prelude_h},
      {"msvc_runtime.c", embedded::msvc_runtime_c},
      {"probe.c", embedded::probe_c},
      {"stdio.h", embedded::stdio_h},
      {"stdlib.h", embedded::stdlib_h},
      {"string.h", embedded::string_h},
      {"tchar.h", embedded::tchar_h},
      {"windows.h", embedded::windows_h},
  };
  return files;
}

bool isMicrosoftName(std::string_view name) {
  static const std::set<std::string_view> names = namesInHeaders();
  return names.contains(name);
}

bool isMicrosoftHeader(std::string_view name) {
  return isOneOf(name, {"conio.h", "tchar.h", "windows.h"});
}

bool isNeedlessHeader(std::string_view name) {
  return name.starts_with("corecrt") || name.starts_with("vcruntime") ||
         isOneOf(name, {"stdafx.h", "pch.h", "targetver.h", "sdkddkver.h", "crtdbg.h", "crtdefs.h",
                        "sal.h", "io.h", "direct.h", "process.h", "dos.h", "share.h", "intrin.h"});
}

}  // namespace spl::grader
