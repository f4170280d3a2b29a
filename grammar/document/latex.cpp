#include <algorithm>

#include <fmt/ranges.h>

#include "grammar/document/document.h"
#include "grammar/document/page_fit.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grammar {
namespace {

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
    return "\\medskip\\noindent{\\raggedright " + escapeLatex(paragraph.text) + "\\par}\n";
  }

  // Not verbatim, which has no ε and which the user's text could end.
  std::string operator()(const Listing& listing) const {
    std::string text = "\\begin{flushleft}\\ttfamily\n";
    for (char byte : escapeLatex(listing.text)) {
      if (byte == '\n') text += "\\par";
      // Indentation is kept, and a line that is too long breaks between words.
      bool mayBreak = byte == ' ' && !contains(U"~\n", text.back());
      text += byte == ' ' && !mayBreak ? '~' : byte;
    }
    return text + "\\end{flushleft}\n";
  }

  std::string operator()(const Table& table) const {
    std::string text;
    for (const auto& [header, lines] : fitToPages(table)) {
      text += fmt::format(
          "{}\\medskip\\noindent\n{{\\setlength{{\\tabcolsep}}{{{}em}}%\n\\begin{{tabular}}{{l|{}}}"
          "\n",
          text.empty() ? "" : "\n", kColumnPadding / 100.0, std::string(header[0].size() - 1, 'l'));
      for (const Row& line : header) text += latexRow(line);
      text += "\\hline\n";
      for (const Row& line : lines) text += latexRow(line);
      text += "\\end{tabular}}\n";
      enforce(limits::kOutput, text.size());
    }
    return text;
  }

  std::string operator()(const Picture& /*picture*/) const { return ""; }
};

}  // namespace

std::string asLatex(const Document& document) { return renderBlocks(document, LatexBlocks()); }

}  // namespace spl::grammar
