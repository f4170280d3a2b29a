#include <algorithm>

#include <fmt/ranges.h>

#include "grammar/document/document.h"
#include "support/unicode.h"

namespace spl::grammar {
namespace {

constexpr size_t kRowsPerPage = 40;  // A tabular cannot break across pages.

constexpr std::pair<char32_t, std::string_view> kLatexForms[] = {
    {'#', "\\#"},
    {'$', "\\$"},
    {'%', "\\%"},
    {'&', "\\&"},
    {'_', "\\_"},
    {'{', "\\{"},
    {'}', "\\}"},
    {'\\', "$\\backslash$"},
    {'^', "\\^{}"},
    {'~', "\\~{}"},
    {'<', "$<$"},
    {'>', "$>$"},
    {'|', "$|$"},
    {'\'', "$'$"},
    {'"', "\\texttt{\\char34}"},
    {'`', "\\`{}"},
    {'-', "-{}"},  // against the ligature --
    {'[', "{[}"},  // After \\ these two would be read as its arguments.
    {'*', "{*}"},
    {U'ε', "$\\varepsilon$"},
    {U'•', "$\\bullet$"},
    {U'∅', "$\\emptyset$"},
    {U'⇒', "$\\Rightarrow$"},
    {U'→', "$\\rightarrow$"},
    {U'−', "$-$"},
    {U'∗', "$*$"},
    {U'∧', "$\\wedge$"},
    {U'∨', "$\\vee$"},
    {U'≤', "$\\leq$"},
    {U'≥', "$\\geq$"},
    {U'≠', "$\\neq$"},
    {U'α', "$\\alpha$"},
    {U'β', "$\\beta$"},
    {U'γ', "$\\gamma$"},
    {U'δ', "$\\delta$"},
    {U'λ', "$\\lambda$"},
    {U'│', "$|$"},
    {U'├', "+"},
    {U'└', "+"},
    {U'─', "-{}"},
};

std::string escapeLatex(std::string_view text) {
  constexpr std::string_view kArrow = " -> ";
  std::string escaped;
  while (!text.empty()) {
    if (text.starts_with(kArrow)) {
      escaped += " $\\rightarrow$ ";
      text.remove_prefix(kArrow.size());
      continue;
    }
    Character character = firstCharacter(text);
    auto form = std::ranges::find_if(
        kLatexForms, [&](const auto& entry) { return entry.first == character.value; });
    escaped += form != std::end(kLatexForms) ? form->second : text.substr(0, character.length);
    text.remove_prefix(character.length);
  }
  return escaped;
}

std::string latexRow(const Row& row) {
  std::vector<std::string> cells;
  for (const Cell& cell : row) {
    std::string text = escapeLatex(cell.beforeMark());
    if (!cell.marked().empty()) text += "\\underline{" + escapeLatex(cell.marked()) + "}";
    text += escapeLatex(cell.afterMark());
    cells.push_back(cell.look == Cell::Look::Conflict ? "\\textbf{" + text + "}" : text);
  }
  return fmt::format("{} \\\\\n", fmt::join(cells, " & "));
}

struct LatexBlocks {
  std::string operator()(const Heading& heading) const {
    return "\\subsection*{" + escapeLatex(heading.text) + "}\n";
  }

  std::string operator()(const Paragraph& paragraph) const {
    return "\\medskip\\noindent " + escapeLatex(paragraph.text) + "\n";
  }

  // Not verbatim, which has no ε and which the user's text could end.
  std::string operator()(const Listing& listing) const {
    std::string text = "\\begin{flushleft}\\ttfamily\n";
    for (char byte : escapeLatex(listing.text)) {
      if (byte == '\n') text += "\\par";
      text += byte == ' ' ? '~' : byte;
    }
    return text + "\\end{flushleft}\n";
  }

  std::string operator()(const Table& table) const {
    std::string opening =
        fmt::format("\\medskip\\noindent\n\\begin{{tabular}}{{l|{}}}\n{}\\hline\n",
                    std::string(table.header.size() - 1, 'l'), latexRow(table.header));
    std::string closing = "\\end{tabular}\n";
    std::string text = opening;
    for (size_t i = 0; i < table.rows.size(); ++i) {
      if (i > 0 && i % kRowsPerPage == 0) text += closing + "\n" + opening;
      text += latexRow(table.fullRow(i));
    }
    return text + closing;
  }

  std::string operator()(const Picture& /*picture*/) const { return ""; }
};

}  // namespace

std::string asLatex(const Document& document) { return renderBlocks(document, LatexBlocks()); }

}  // namespace spl::grammar
