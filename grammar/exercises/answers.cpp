// Finds the answers on a sheet: as equations, in lists under a heading, or in grids.
#include "grammar/exercises/answers.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "grammar/core/limits.h"
#include "grammar/exercises/answer_parts.h"
#include "grammar/notation/characters.h"
#include "support/spelling.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grammar {
namespace {

using QuestionKind = Question::Kind;
constexpr size_t kNowhere = std::string_view::npos;
constexpr const char* kAnswerHelp =
    "answers look like `nullable = { A }`, `FOLLOW(T) = { +, $ }`, `FIRST+(A -> x) = { x }` and "
    "`M[A, x] = A -> x`";

struct Keyword {
  std::string_view word;
  QuestionKind kind;
};

// The names that textbooks use, longest first where one begins another.
constexpr Keyword kAnswerKeywords[] = {
    {"first+", QuestionKind::Predict},    {"first⁺", QuestionKind::Predict},
    {"first +", QuestionKind::Predict},   {"first^+", QuestionKind::Predict},
    {"predict", QuestionKind::Predict},   {"select", QuestionKind::Predict},
    {"lookahead", QuestionKind::Predict}, {"first", QuestionKind::First},
    {"follow", QuestionKind::Follow},     {"nullable", QuestionKind::Nullable},
    {"eps", QuestionKind::Nullable},      {"table", QuestionKind::Entry},
    {"ll(1)", QuestionKind::Entry},       {"ll1", QuestionKind::Entry},
    {"m", QuestionKind::Entry},           {"t", QuestionKind::Entry}};

const Keyword* keywordAtFront(std::string_view text) {
  for (const Keyword& keyword : kAnswerKeywords) {
    if (!equalIgnoringCase(text.substr(0, keyword.word.size()), keyword.word)) continue;
    if (text.size() == keyword.word.size() || !isLetterOrDigit(text[keyword.word.size()]))
      return &keyword;
  }
  return nullptr;
}

// What a heading such as "FOLLOW sets:" or a column's title announces.
std::optional<QuestionKind> kindAnnouncedBy(std::string_view title) {
  title = trim(title, " \t*#:?");
  const Keyword* keyword = keywordAtFront(title);
  if (keyword == nullptr || keyword->word.size() == 1) return std::nullopt;
  std::string rest = lowerCase(trim(title.substr(keyword->word.size())));
  bool isTitle = isOneOf(rest, {"", "set", "sets", "table", "nonterminals", "non-terminals",
                                "symbols", "(first+)", "()"});
  return isTitle ? std::optional(keyword->kind) : std::nullopt;
}

// The `FOLLOW(T) =` of an equation.
struct Head {
  size_t begin;
  size_t end;
  QuestionKind kind;
  std::string_view subject;
};

// After a `=`, `:=` or `:` that comes next, or at a `{`.
size_t startOfValue(std::string_view line, size_t from) {
  size_t sign = line.find_first_not_of(" \t", from);
  if (sign == kNowhere || !contains(U"=:{", line[sign])) return kNowhere;
  if (line[sign] == '{') return sign;
  return sign + (line.substr(sign).starts_with(":=") ? 2 : 1);
}

// The subject may hold brackets and `=` itself, as in FIRST+(S -> ( L ) = R) or FIRST(().
std::optional<Head> headAt(std::string_view line, size_t begin) {
  const Keyword* keyword = keywordAtFront(line.substr(begin));
  if (keyword == nullptr) return std::nullopt;
  size_t open = line.find_first_not_of(' ', begin + keyword->word.size());
  if (open == kNowhere || (line[open] != '(' && line[open] != '[')) return std::nullopt;
  char closer = line[open] == '(' ? ')' : ']';
  std::optional<Head> first;
  for (size_t at = line.find(closer, open + 2); at != kNowhere; at = line.find(closer, at + 1)) {
    size_t end = startOfValue(line, at + 1);
    if (end == kNowhere) continue;
    Head head = {begin, end, keyword->kind, line.substr(open + 1, at - open - 1)};
    if (!first) first = head;
    if (head.kind == QuestionKind::Entry) break;
    if (std::ranges::count(head.subject, line[open]) == std::ranges::count(head.subject, closer))
      return head;
  }
  bool isMereSymbol = first && keyword->word.size() == 1 && open > begin + 1 && begin > 0;
  return isMereSymbol ? std::nullopt : first;
}

std::vector<Head> headsIn(std::string_view line) {
  std::vector<Head> heads;
  for (size_t at = 0; at < line.size(); ++at) {
    std::optional<Head> head =
        at == 0 || !isLetterOrDigit(line[at - 1]) ? headAt(line, at) : std::nullopt;
    if (!head) continue;
    heads.push_back(*head);
    at = head->end - 1;
  }
  return heads;
}

struct GridCell {
  std::string_view text;
  size_t begin;  // columns on the screen, or else places between bars or tabs
  size_t end;
};

// Cells end at bars, at tabs or at two blanks.
std::vector<GridCell> cellsOf(std::string_view line, std::string_view separator) {
  std::vector<GridCell> cells;
  size_t place = 0;
  for (size_t at = 0; at <= line.size(); ++place) {
    size_t end = std::min(line.find(separator, at), line.size());
    std::string_view text = trim(line.substr(at, end - at));
    at = end + separator.size();
    if (text.empty()) continue;
    if (separator.size() == 1) {
      cells.push_back({text, place, place + 1});
    } else {
      size_t column = displayWidth(line.substr(0, text.data() - line.data()));
      cells.push_back({text, column, column + displayWidth(text)});
    }
  }
  return cells;
}

struct GridColumn {
  GridCell title;
  std::optional<QuestionKind> kind;  // none for a column that only names the row
};

class SheetReader {
 public:
  SheetReader(const Grammar& grammar, const SourceFile& source)
      : source_(source), parts_(grammar, source.text()) {}

  AnswerSheet run() {
    std::string_view text = source_.text();
    for (size_t begin = 0; begin < text.size();) {
      size_t end = std::min(text.find_first_of("\r\n", begin), text.size());
      range_ = {static_cast<uint32_t>(begin), static_cast<uint32_t>(end)};
      ++lineNumber_;
      try {
        readLine(withPlainBlanks(source_.text(range_)));
      } catch (const UnreadableAnswer& problem) {
        sheet_.diagnostics.push_back(
            {Severity::Error, "unreadable-answer", problem.message, range_, problem.help});
      }
      begin = end + (text.substr(end).starts_with("\r\n") ? 2 : 1);
    }
    return std::move(sheet_);
  }

 private:
  static std::string withPlainBlanks(std::string_view line) {
    enforce(limits::kAnswerLine, line.size());
    std::string plain;
    while (!line.empty()) {
      Character character = firstCharacter(line);
      if (character.valid && character.value != '\t' && isBlank(character.value)) {
        plain += ' ';
      } else if (!character.valid || !isInvisible(character.value)) {
        plain += line.substr(0, character.length);
      }
      line.remove_prefix(character.length);
    }
    return plain;
  }

  void readLine(std::string_view whole) {
    std::string_view line = trim(whole);
    if (line.find_first_not_of("-=+:|`_ \t") == kNowhere) return;
    if (std::optional<QuestionKind> kind = kindAnnouncedBy(line)) {
      section_ = kind;
      return columns_.clear();
    }
    if (line.starts_with('#') || line.starts_with("//")) return;
    if (readEquations(line) || readNullables(line) || readGridHeader(whole)) return;
    if (readGridRow(whole) || readListed(line)) return;
    if (line.find_first_of("={}") != kNowhere || keywordAtFront(line) != nullptr)
      throw UnreadableAnswer{"this answer cannot be read", kAnswerHelp};
    sheet_.diagnostics.push_back({Severity::Warning, "not-an-answer",
                                  "this line is not an answer, and is skipped", range_,
                                  "a comment starts with `#`"});
  }

  void add(const Question& question, std::string_view value) {
    sheet_.answers.push_back({question, parts_.elements(question, value), lineNumber_});
  }

  // A line may have several, and they may share a value: FIRST(E) = FIRST(T) = { (, id }.
  bool readEquations(std::string_view line) {
    std::vector<Head> heads = headsIn(line);
    if (heads.empty()) return false;
    if (showsWorking(line, heads)) {
      size_t result = line.rfind('=', line.rfind('{'));
      if (result == kNowhere || result < heads[0].end || contains(line.substr(result), "∪"))
        throw UnreadableAnswer{"this working has no result", "end it with `= { ... }`"};
      add(parts_.question(heads[0].kind, heads[0].subject), line.substr(result + 1));
      return true;
    }
    for (size_t i = 0; i < heads.size(); ++i) {
      size_t last = i;
      while (last + 1 < heads.size() && valueOf(line, heads, last).empty()) ++last;
      add(parts_.question(heads[i].kind, heads[i].subject), valueOf(line, heads, last));
    }
    return true;
  }

  static std::string_view valueOf(std::string_view line, const std::vector<Head>& heads, size_t i) {
    if (i + 1 == heads.size()) return trim(line.substr(heads[i].end));
    return trim(trimEnd(line.substr(heads[i].end, heads[i + 1].begin - heads[i].end), " \t,;"));
  }

  // As in FOLLOW(T) = FIRST(E') - { ε } ∪ FOLLOW(E) = { +, ), $ }.
  bool showsWorking(std::string_view line, const std::vector<Head>& heads) const {
    if (contains(line, "∪") && !parts_.terminalNamed("∪")) return true;
    if (contains(line, ") U ") || contains(line, "} U "))
      return heads[0].kind != QuestionKind::Entry;
    std::string rest = lowerCase(valueOf(line, heads, 0));
    for (size_t i = 1; i < heads.size(); ++i) rest += heads[i].subject;
    return containsAny(lowerCase(rest), {"first(", "follow(", ") -", ") ="}) &&
           heads[0].kind != QuestionKind::Entry && !valueOf(line, heads, 0).starts_with('{');
  }

  bool readNullables(std::string_view line) {
    size_t sign = line.find_first_of("=:");
    if (sign != kNowhere && kindAnnouncedBy(line.substr(0, sign)) == QuestionKind::Nullable) {
      add({QuestionKind::AllNullable}, line.substr(sign + 1));
      return true;
    }
    line = trimEnd(line, ".");
    for (std::string_view claim : {" is nullable", " is not nullable"}) {
      if (!line.ends_with(claim)) continue;
      add(parts_.question(QuestionKind::Nullable, line.substr(0, line.size() - claim.size())),
          contains(claim, "not") ? "no" : "yes");
      return true;
    }
    return false;
  }

  // `E = { (, id }` or `E: ( id`, under a heading.
  bool readListed(std::string_view line) {
    if (!section_) return false;
    size_t sign = line.find_last_of("=:", line.find('{'));
    if (section_ != QuestionKind::Predict) sign = line.find_first_of("=:");
    if (sign == kNowhere && section_ == QuestionKind::Nullable) {
      section_.reset();
      add({QuestionKind::AllNullable}, line);
      return true;
    }
    if (sign == kNowhere) return false;
    add(parts_.question(*section_, line.substr(0, sign)), line.substr(sign + 1));
    return true;
  }

  // Its titles are names of sets, or the terminals of an LL(1) table.
  bool readGridHeader(std::string_view line) {
    for (std::string_view separator : {"|", "\t", "  "}) {
      std::vector<GridColumn> columns;
      for (GridCell cell : cellsOf(line, separator)) {
        columns.push_back({cell, parts_.terminalNamed(cell.text) ? QuestionKind::Entry
                                                                 : kindAnnouncedBy(cell.text)});
      }
      if (!isGridHeader(columns)) continue;
      columns_ = std::move(columns);
      separator_ = separator;
      header_ = std::string(line);
      for (GridColumn& column : columns_) {  // The titles must outlive the line.
        column.title.text = std::string_view(header_).substr(column.title.text.data() - line.data(),
                                                             column.title.text.size());
      }
      section_.reset();
      return true;
    }
    return false;
  }

  bool isGridHeader(const std::vector<GridColumn>& columns) const {
    if (columns.size() < 2 || !columns.back().kind) return false;
    std::string_view corner = columns[0].title.text;
    if (parts_.nonterminalNamed(corner) || isNumber(corner)) return false;
    return std::all_of(columns.begin() + 1, columns.end(), [](const GridColumn& column) {
      return column.kind || equalIgnoringCase(column.title.text, "production");
    });
  }

  size_t columnOf(GridCell cell) const {
    std::vector<size_t> above;
    for (size_t i = 0; i < columns_.size(); ++i) {
      const GridCell& title = columns_[i].title;
      if (title.begin == cell.begin) return i;
      if (title.begin < cell.end && cell.begin < title.end) above.push_back(i);
    }
    if (above.size() == 1) return above.front();
    throw UnreadableAnswer{backticked(cell.text) + " is not under one title of the table",
                           "align the columns, or put `|` between the cells"};
  }

  bool readGridRow(std::string_view line) {
    if (columns_.empty()) return false;
    std::vector<GridCell> cells = cellsOf(line, separator_);
    if (cells.empty() || (cells.size() == 1 && !parts_.nonterminalNamed(cells[0].text)))
      return false;
    if (columns_[0].kind == QuestionKind::Entry && columns_[0].title.begin <= cells[0].begin) {
      throw UnreadableAnswer{"this row begins under a terminal",
                             "give the first column of the table a title, such as M"};
    }
    std::vector<std::string> values(columns_.size());
    for (GridCell cell : std::span(cells).subspan(1))
      values[columnOf(cell)].append(cell.text).append(" ");
    std::string subject(cells[0].text);
    for (size_t i = 0; i < columns_.size(); ++i) {
      auto [title, kind] = columns_[i];
      if (!kind && !values[i].empty()) subject = values[i];
      if (!kind) continue;
      add(parts_.question(*kind, kind == QuestionKind::Entry
                                     ? fmt::format("{},{}", subject, title.text)
                                     : subject),
          values[i]);
    }
    return true;
  }

  const SourceFile& source_;
  AnswerParts parts_;
  AnswerSheet sheet_;
  SourceRange range_;
  uint32_t lineNumber_ = 0;
  std::optional<QuestionKind> section_;
  std::string header_;
  std::string_view separator_;
  std::vector<GridColumn> columns_;
};

}  // namespace

AnswerSheet readAnswers(const Grammar& grammar, const SourceFile& source) {
  return SheetReader(grammar, source).run();
}

std::string questionText(const Grammar& grammar, const Question& question) {
  std::string subject = question.production != 0
                            ? grammar.productionText(question.production)
                            : grammar.symbols().labelsOrEpsilon(question.symbols);
  switch (question.kind) {
    case QuestionKind::AllNullable: return "nullable";
    case QuestionKind::Nullable: return "nullable(" + subject + ")";
    case QuestionKind::First: return "FIRST(" + subject + ")";
    case QuestionKind::Follow: return "FOLLOW(" + subject + ")";
    case QuestionKind::Predict: return "FIRST+(" + subject + ")";
    case QuestionKind::Entry: break;
  }
  return fmt::format("M[{}, {}]", grammar.label(question.symbols[0]),
                     grammar.label(question.symbols[1]));
}

}  // namespace spl::grammar
