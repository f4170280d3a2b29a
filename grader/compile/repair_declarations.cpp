#include <fmt/format.h>

#include "grader/compile/repairs.h"
#include "support/text.h"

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

// A declaration of a name whose type is spelled with keywords for integers alone.
struct IntegerDeclaration {
  size_t type;
  size_t name;
  bool defines;
};

std::vector<IntegerDeclaration> integerDeclarations(const CTokens& tokens, std::string_view name) {
  std::vector<IntegerDeclaration> declarations;
  size_t depth = 0;
  for (size_t i = 0; i < tokens.size(); ++i) {
    depth += isOneOf(tokens[i].text, {"{", "("});
    depth -= depth > 0 && isOneOf(tokens[i].text, {"}", ")"});
    if (tokens[i].text != name) continue;
    size_t type = i;
    while (isOneOf(textAt(tokens, type - 1),
                   {"int", "long", "short", "char", "signed", "unsigned", "size_t"})) {
      --type;
    }
    bool isExtern = textAt(tokens, type - 1) == "extern";
    bool isPrototype =
        textAt(tokens, i + 1) == "(" && textAt(tokens, closingBracket(tokens, i + 1) + 1) != "{";
    if (type < i && (depth == 0 || isExtern)) {
      declarations.push_back({type, i, !isExtern && !isPrototype});
    }
  }
  return declarations;
}

class DeclarationRepairs {
 public:
  DeclarationRepairs(Edits& edits, const CFiles& program, const Repairs& repairs)
      : edits_(edits), tokens_(edits.tokens), program_(program), repairs_(repairs) {}

  void run() {
    for (size_t i = 0; i < tokens_.size(); ++i) {
      if (textAt(i) == "enum") repairs_.enumsAsInt ? turnEnumIntoInt(i) : makeEnumSigned(i);
    }
    for (const std::string& name : repairs_.redeclared) redeclare(name);
    declareTagsFirst();
  }

 private:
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
    edits_.replace(*body, fmt::format("{{ spl_signed_{}_{} = -1,", edits_.file.index, keyword));
  }

  // `typedef enum E {A} T;` becomes `enum E {A}; typedef int T;`, and `enum E` becomes `int`.
  void turnEnumIntoInt(size_t keyword) {
    edits_.notes.add("enum types were read as `int`, as Visual Studio does");
    auto body = enumBody(keyword);
    if (!body) {
      if (isTagAt(tokens_, keyword)) edits_.replace(keyword, keyword + 2, "int");
      return;
    }
    size_t first = keyword;
    while (isOneOf(textAt(first - 1), {"typedef", "static", "extern", "const"})) --first;
    size_t close = *body + 1;
    while (!isOneOf(textAt(close), {"{", "}", ""})) ++close;
    if (textAt(close) != "}" || textAt(close + 1) == ";") return;
    edits_.replace(first, keyword, "");
    edits_.replace(close, fmt::format("}}; {} int ", spelled(tokens_, first, keyword)));
  }

  // Standard C gives a tag that is first seen in a prototype a scope that ends with it.
  void declareTagsFirst() {
    CFiles included = withIncluded(edits_.file);
    std::set<std::string_view> known = tagsDefinedIn({included.begin() + 1, included.end()});
    std::set<std::string_view> own = tagsDefinedIn(program_);
    for (size_t i = 0; i < tokens_.size(); ++i) {
      if (!isTagAt(tokens_, i) || !known.insert(textAt(i + 1)).second) continue;
      bool isEnum = textAt(i) == "enum";
      bool inPrototype = isOneOf(textAt(i - 1), {"(", ",", "const"});
      if (textAt(i + 2) == "{" || !own.contains(textAt(i + 1))) continue;
      if (isEnum ? repairs_.enumsAsInt : !inPrototype) continue;
      std::string tag = spelled(tokens_, i, i + 2);
      edits_.addPreamble(tag + ";\n");
      edits_.noteInFile(fmt::format("`{}` was accepted before its definition", tag));
    }
  }

  // Visual Studio only warns of a declaration whose parameters or kind of integer differ from the
  // definition's, and lets `static` come after a declaration or a call without it.
  void redeclare(std::string_view name) {
    edits_.notes.add(fmt::format("the declarations of `{}` were made to agree", name));
    dropStatic(name);
    agreeOnInteger(name);
    for (const CFile* file : program_) {
      for (const FunctionHead& head : functionHeads(file->tokens)) {
        if (head.hasBody && file->tokens[head.name].text == name) {
          return declareAs(file->tokens, head, file == &edits_.file);
        }
      }
    }
  }

  // Inside a function, only a prototype loses it.
  void dropStatic(std::string_view name) {
    std::optional<size_t> keyword;
    size_t blockEnd = 0;
    for (size_t i = 0; i < tokens_.size(); ++i) {
      if (textAt(i) == "static") keyword = i;
      if (keyword && textAt(i) == name && (i >= blockEnd || textAt(i + 1) == "(")) {
        edits_.replace(*keyword, "");
      }
      if (textAt(i) == "{" && i >= blockEnd) blockEnd = closingBracket(tokens_, i);
      if (isOneOf(textAt(i), {";", "(", "=", "{", "}"})) keyword.reset();
    }
  }

  void agreeOnInteger(std::string_view name) {
    std::string type;
    for (const CFile* file : program_) {
      for (const IntegerDeclaration& one : integerDeclarations(file->tokens, name)) {
        if (type.empty() || one.defines) type = spelled(file->tokens, one.type, one.name);
      }
    }
    for (const IntegerDeclaration& one : integerDeclarations(tokens_, name)) {
      edits_.replace(one.type, one.name, type);
    }
  }

  void declareAs(const CTokens& defining, const FunctionHead& definition, bool isDefinedHere) {
    std::string_view name = defining[definition.name].text;
    size_t firstMention = std::ranges::find(tokens_, name, &CToken::text) - tokens_.begin();
    std::optional<FunctionHead> enclosing;
    for (const FunctionHead& head : functionHeads(tokens_)) {
      if (head.first <= firstMention) enclosing = head;
      if (head.hasBody || textAt(head.name) != name) continue;
      edits_.replace(head.name, head.close + 1,
                     prototype(defining, definition.name, definition.close));
    }
    if (!isDefinedHere || !enclosing || textAt(enclosing->name) == name) return;
    edits_.insertBefore(enclosing->first,
                        prototype(defining, definition.first, definition.close) + ";");
  }

  // The tokens from `first` to `close`, without `static`.
  std::string prototype(const CTokens& tokens, size_t first, size_t close) const {
    std::string text;
    for (size_t i = first; i <= close; ++i) {
      if (repairs_.enumsAsInt && tokens[i].text == "enum") {
        text += "int ";
        ++i;
      } else if (tokens[i].text != "static") {
        text.append(tokens[i].text).append(tokens[i].text == "." ? "" : " ");
      }
    }
    return text;
  }

  std::string_view textAt(size_t i) const { return edits_.textAt(i); }

  Edits& edits_;
  const CTokens& tokens_;
  const CFiles& program_;
  const Repairs& repairs_;
};

}  // namespace

void repairDeclarations(Edits& edits, const CFiles& program, const Repairs& repairs) {
  DeclarationRepairs(edits, program, repairs).run();
}

}  // namespace spl::grader
