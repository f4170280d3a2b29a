#include "grader/compile/repairs.h"

#include <fmt/format.h>

#include "grader/compile/compat.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

bool isTagAt(const CTokens& tokens, size_t i) {
  return isOneOf(tokens[i].text, {"enum", "struct", "union"}) && i + 2 < tokens.size() &&
         tokens[i + 1].kind == CTokenKind::Word;
}

std::set<std::string_view> tagsDefinedIn(const CFiles& files) {
  std::set<std::string_view> tags;
  for (const CFile* file : files) {
    const CTokens& tokens = file->tokens;
    for (size_t i = 0; i < tokens.size(); ++i) {
      if (isTagAt(tokens, i) && tokens[i + 2].text == "{") tags.insert(tokens[i + 1].text);
    }
  }
  return tags;
}

class Rewriter {
 public:
  Rewriter(const CFile& file, const CFiles& program, const Repairs& repairs,
           Accommodations& accommodations)
      : file_(file),
        tokens_(file.tokens),
        program_(program),
        repairs_(repairs),
        notes_(accommodations) {}

  std::string run() {
    if (!file_.encoding.empty()) note("decoded from " + file_.encoding);
    for (size_t i = 0; i < tokens_.size(); ++i) mendToken(i);
    for (const std::string& name : repairs_.redeclared) redeclare(name);
    std::string forward = repairs_.isCpp ? "" : forwardDeclarations();
    std::string name = replaceAll(replaceAll(printable(file_.path), "\\", "\\\\"), "\"", "\\\"");
    return fmt::format("{}\n#line 1 \"{}\"\n{}\n", forward, name, rewritten());
  }

 private:
  void mendToken(size_t i) {
    const CToken& token = tokens_[i];
    if (token.kind == CTokenKind::IncludedName) {
      mendInclude(i);
    } else if (token.kind == CTokenKind::OddSpace) {
      replacements_[i] = " ";
      note("invisible characters were read as spaces");
    } else if (repairs_.renamed.contains(token.text)) {
      replacements_[i] = fmt::format("own_{}", token.text);
      notes_.add(fmt::format("your own `{}` was used in place of the library's", token.text));
    } else if (token.text == "enum" && !repairs_.isCpp) {
      repairs_.enumsAsInt ? turnEnumIntoInt(i) : makeEnumSigned(i);
    } else if (token.text == "main" && i > 0 && tokens_[i - 1].text == "void") {
      replacements_[i - 1] = "int";
      note("`void main` was accepted");
    } else if (repairs_.extraArguments && isEmptyParameterList(i)) {
      replacements_[i] = "";
      notes_.add("arguments to a function that takes none were accepted");
    } else if (token.text == "system" && textAt(i + 1) == "(") {
      note("calls of `system` were made to do nothing");
    }
  }

  bool isEmptyParameterList(size_t i) const {
    return i > 1 && textAt(i) == "void" && textAt(i - 1) == "(" && textAt(i + 1) == ")" &&
           tokens_[i - 2].kind == CTokenKind::Word && !isOneOf(textAt(i - 2), {"else", "do"}) &&
           isOneOf(textAt(i + 2), {";", "{", ","});
  }

  void mendInclude(size_t i) {
    std::string path = includedPath(tokens_[i]);
    std::string lower = lowerCase(path);
    std::string_view written = tokens_[i].text;
    if (auto own = file_.includes.find(i); own != file_.includes.end()) {
      replacements_[i] = fmt::format("\"{}\"", stagedName(*own->second));
      if (own->second->path != joinPaths(folderOf(file_.path), trim(written, "\""))) {
        note(fmt::format("#include {} was taken to mean {}", written, own->second->path));
      }
    } else if (isNeedlessHeader(lower)) {
      replacements_[i] = "<stddef.h>";
      note(fmt::format("#include {} was left out", written));
    } else if (isMicrosoftHeader(lower) || written.substr(1, written.size() - 2) != lower) {
      if (written.starts_with('"') && !isMicrosoftHeader(lower) && !isStandardHeader(lower)) return;
      replacements_[i] = fmt::format("<{}>", lower);
      note(isMicrosoftHeader(lower) ? fmt::format("a stand-in for <{}> was supplied", lower)
                                    : fmt::format("#include {} was read as <{}>", written, lower));
    }
  }

  // The index of the brace, if the enum at `keyword` is being defined.
  std::optional<size_t> enumBody(size_t keyword) const {
    size_t next = keyword + (isTagAt(tokens_, keyword) ? 2 : 1);
    return textAt(next) == "{" ? std::optional(next) : std::nullopt;
  }

  // An enum is an int on Windows, but unsigned here unless it has a negative value. The value
  // after -1 is 0, so the student's own keep theirs.
  void makeEnumSigned(size_t keyword) {
    auto body = enumBody(keyword);
    if (!body || tokens_[keyword].inDirective) return;
    replacements_[*body] = fmt::format("{{ spl_signed_{}_{} = -1,", file_.index, keyword);
  }

  // `typedef enum E {A} T;` becomes `enum E {A}; typedef int T;`, and `enum E` becomes `int`.
  void turnEnumIntoInt(size_t keyword) {
    notes_.add("enum types were read as `int`, as Visual Studio does");
    auto body = enumBody(keyword);
    if (!body) {
      if (isTagAt(tokens_, keyword)) replace(keyword, keyword + 2, "int");
      return;
    }
    size_t first = keyword;
    while (first > 0 && isOneOf(textAt(first - 1), {"typedef", "static", "extern", "const"}))
      --first;
    size_t close = *body + 1;
    while (!isOneOf(textAt(close), {"{", "}", ""})) ++close;
    if (textAt(close) != "}" || textAt(close + 1) == ";") return;
    replace(first, keyword, "");
    replacements_[close] = fmt::format("}}; {}int ", spelled(tokens_, first, keyword));
  }

  // Standard C gives a tag that is first seen in a prototype a scope that ends with it.
  std::string forwardDeclarations() {
    CFiles included = withIncluded(file_);
    std::set<std::string_view> known = tagsDefinedIn({included.begin() + 1, included.end()});
    std::set<std::string_view> own = tagsDefinedIn(program_);
    std::string declarations;
    for (size_t i = 0; i < tokens_.size(); ++i) {
      if (!isTagAt(tokens_, i) || !known.insert(textAt(i + 1)).second) continue;
      bool isEnum = textAt(i) == "enum";
      bool inPrototype = i > 0 && isOneOf(textAt(i - 1), {"(", ",", "const"});
      if (textAt(i + 2) == "{" || !own.contains(textAt(i + 1))) continue;
      if (isEnum ? repairs_.enumsAsInt : !inPrototype) continue;
      declarations += spelled(tokens_, i, i + 2) + ";";
      note(fmt::format("`{} {}` was accepted before its definition", textAt(i), textAt(i + 1)));
    }
    return declarations;
  }

  // Visual Studio only warns of a prototype whose parameters differ from the definition's, and
  // lets `static` come after a declaration or a call without it.
  void redeclare(std::string_view name) {
    notes_.add(fmt::format("the declarations of `{}` were made to agree", name));
    dropStatic(name);
    for (const CFile* file : program_) {
      for (const FunctionHead& head : functionHeads(file->tokens)) {
        if (head.hasBody && file->tokens[head.name].text == name) {
          return declareAs(file->tokens, head, file == &file_);
        }
      }
    }
  }

  void dropStatic(std::string_view name) {
    std::optional<size_t> keyword;
    for (size_t i = 0; i < tokens_.size(); ++i) {
      if (textAt(i) == "static") keyword = i;
      if (keyword && textAt(i) == name) replacements_[*keyword] = "";
      if (textAt(i) == "{") i = closingBracket(tokens_, i);
      if (isOneOf(textAt(i), {";", "(", "=", "}"})) keyword.reset();
    }
  }

  void declareAs(const CTokens& defining, const FunctionHead& definition, bool isDefinedHere) {
    std::string_view name = defining[definition.name].text;
    size_t firstMention = std::ranges::find(tokens_, name, &CToken::text) - tokens_.begin();
    std::optional<FunctionHead> enclosing;
    for (const FunctionHead& head : functionHeads(tokens_)) {
      if (head.first <= firstMention) enclosing = head;
      if (head.hasBody || textAt(head.name) != name) continue;
      replace(head.name, head.close + 1, spelled(defining, definition.name, definition.close + 1));
    }
    if (!isDefinedHere || !enclosing || textAt(enclosing->name) == name) return;
    insertions_[enclosing->first] +=
        spelled(defining, definition.first, definition.close + 1) + ";";
  }

  // Tokens [first, end) on one line, without `static`.
  std::string spelled(const CTokens& tokens, size_t first, size_t end) const {
    std::string text;
    for (size_t i = first; i < end; ++i) {
      if (repairs_.enumsAsInt && tokens[i].text == "enum") {
        text += "int ";
        ++i;
      } else if (tokens[i].text != "static") {
        text.append(tokens[i].text).append(tokens[i].text == "." ? "" : " ");
      }
    }
    return text;
  }

  void replace(size_t first, size_t end, const std::string& text) {
    for (size_t i = first; i < end; ++i) replacements_[i] = i == first ? text : "";
  }

  std::string rewritten() const {
    std::string text;
    size_t copied = 0;
    for (size_t i = 0; i < tokens_.size(); ++i) {
      size_t begin = tokens_[i].text.data() - file_.text.data();
      text.append(file_.text, copied, begin - copied);
      if (auto found = insertions_.find(i); found != insertions_.end()) text += found->second;
      auto replacement = replacements_.find(i);
      text += replacement != replacements_.end() ? replacement->second : tokens_[i].text;
      copied = begin + tokens_[i].text.size();
    }
    return text.append(file_.text, copied);
  }

  std::string_view textAt(size_t i) const { return grader::textAt(tokens_, i); }
  void note(const std::string& text) { notes_.add(file_.path + ": " + text); }

  const CFile& file_;
  const CTokens& tokens_;
  const CFiles& program_;
  const Repairs& repairs_;
  Accommodations& notes_;
  std::map<size_t, std::string> replacements_;  // by token
  std::map<size_t, std::string> insertions_;    // before a token
};

}  // namespace

std::string stagedName(const CFile& file) { return fmt::format("file{}.src", file.index); }

std::string repairedText(const CFile& file, const CFiles& program, const Repairs& repairs,
                         Accommodations& accommodations) {
  return Rewriter(file, program, repairs, accommodations).run();
}

}  // namespace spl::grader
