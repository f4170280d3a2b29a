#include "grammar/reading/page.h"

#include <algorithm>
#include <map>
#include <optional>
#include <vector>

#include "grammar/notation/characters.h"
#include "grammar/reading/words.h"
#include "support/unicode.h"

namespace spl::grammar {
namespace {

constexpr size_t kNotFound = std::string_view::npos;
constexpr std::string_view kBullets[] = {"•", "▪", "◦", "●", "\uF0B7", "-", "–", "*"};
constexpr std::string_view kHeadingWords[] = {
    "grammar", "terminals", "nonterminals", "non",      "variables", "alphabet", "tokens",
    "start",   "rules",     "productions",  "exercise", "problem",   "question", "name"};

bool isSpacing(Character character) {
  return character.valid && (isBlank(character.value) || isInvisible(character.value));
}

std::string_view withoutLeadingBlanks(std::string_view text) {
  while (!text.empty() && isSpacing(firstCharacter(text)))
    text.remove_prefix(firstCharacter(text).length);
  return text;
}

// The longest arrow at the front of `text`, of any kind, or nothing.
std::string_view arrowAtFront(std::string_view text) {
  if (!mayBeginMark(text)) return "";
  std::string_view found = text.starts_with(':') ? ":" : "";
  auto consider = [&](std::string_view arrow) {
    if (text.starts_with(arrow) && arrow.size() > found.size()) found = arrow;
  };
  std::ranges::for_each(kArrows, consider);
  std::ranges::for_each(kUnusualArrows, consider);
  return found;
}

// "(a)", "b)" or, before a rule with an arrow, "R1:".
bool isLetteredLabel(std::string_view word, std::string_view line) {
  if (word.size() < 2) return false;
  char last = word[word.size() - 2];
  if (word.ends_with(':'))
    return isDigit(last) && word.size() <= 4 && containsAny(line, {"->", "→"});
  return word.ends_with(')') && isSmallLetter(last) &&
         word.size() == (word.starts_with('(') ? 3 : 2);
}

// The length of the "1.", "(1)", "1" or bullet that a slide puts before a rule, or 0.
size_t labelLength(std::string_view line) {
  if (size_t blank = line.find_first_of(" \t");
      blank != kNotFound && isLetteredLabel(line.substr(0, blank), line))
    return blank;
  size_t digits = line.starts_with('(') || line.starts_with('[') ? 1 : 0;
  size_t end = line.find_first_not_of("0123456789", digits);
  if (end == kNotFound) return 0;
  if (end > digits && contains(U".)]", line[end])) return end + 1;
  if (end == digits) end = 0;
  for (std::string_view bullet : kBullets) {
    if (line.starts_with(bullet)) end = bullet.size();
  }
  return withoutLeadingBlanks(line.substr(end)).size() < line.size() - end ? end : 0;
}

std::string_view withoutLabel(std::string_view line) {
  std::string_view rest = withoutLeadingBlanks(line.substr(labelLength(line)));
  return arrowAtFront(rest).empty() ? rest : line;
}

// Past the quoted terminal that begins at `at`, or else just past the byte there.
size_t afterQuotes(std::string_view line, size_t at) {
  if (line[at] == '\'' && at > 0 && (isWordByte(line[at - 1]) || contains(U"'>", line[at - 1])))
    return at + 1;
  return at + std::max<size_t>(1, quotedAtFront(line.substr(at)).length);
}

// A line, taken apart at its first arrow.
struct Outline {
  std::string_view whole;  // without its indentation
  size_t indent;
  std::string_view left;
  std::string_view arrow;
  std::string_view right;

  explicit Outline(std::string_view line)
      : whole(withoutLeadingBlanks(line)), indent(line.size() - whole.size()) {
    std::string_view rule = withoutLabel(whole);
    for (size_t at = 0; at < rule.size() && rule[at] != '|' && arrow.empty();) {
      arrow = arrowAtFront(rule.substr(at));
      left = arrow.empty() ? "" : trim(rule.substr(0, at));
      right = arrow.empty() ? "" : trim(rule.substr(at + arrow.size()));
      size_t name = bracketedAtFront(rule.substr(at), /*mayBePadded=*/true);
      at = name > 0 ? at + name : afterQuotes(rule, at);
    }
  }

  bool hasOneName() const { return !contains(left, " ") || bracketedAtFront(left, true) > 0; }
  bool isHeading() const {
    std::vector<std::string_view> words = wordsOf(whole);
    return !words.empty() && isOneOf(lowerCase(words.front()), kHeadingWords);
  }
};

// `< long name >` without the blanks just inside its brackets.
std::string unpadded(std::string_view name) {
  size_t opener = firstCharacter(name).length;
  size_t closer = name.ends_with('>') ? 1 : std::string_view("⟩").size();
  return "<" + std::string(trim(name.substr(opener, name.size() - opener - closer))) + ">";
}

class PageTidier {
 public:
  PageTidier(std::string_view text, const Dialect& given, Doubts& doubts)
      : page_{std::string(text)}, given_(given), doubts_(doubts) {}

  Page run() {
    blankCommentLines();
    chooseArrow();
    blankTitles();
    blankLabels();
    if (given_.literal) return std::move(page_);
    blankCommentsInRules();
    closeUpNames();
    return std::move(page_);
  }

 private:
  std::string_view text() const { return page_.text; }
  size_t offsetOf(std::string_view part) const { return part.data() - text().data(); }
  SourceRange rangeOf(std::string_view part) const {
    auto begin = static_cast<uint32_t>(offsetOf(part));
    return {begin, begin + static_cast<uint32_t>(part.size())};
  }

  std::vector<Outline> outlines() const {
    std::vector<Outline> lines;
    for (std::string_view line : split(text(), "\r\n")) {
      if (!withoutLeadingBlanks(line).empty()) lines.emplace_back(line);
    }
    return lines;
  }

  void overwrite(std::string_view part, std::string_view replacement = {}) {
    for (size_t i = 0; i < part.size(); ++i) {
      char& byte = page_.text[offsetOf(part) + i];
      if (byte != '\r' && byte != '\n') byte = i < replacement.size() ? replacement[i] : ' ';
    }
  }

  // The /* comment */ or (* comment *) that begins here, or nothing.
  std::string_view blockCommentAt(std::string_view rest) {
    if (!rest.starts_with("/*") && !rest.starts_with("(*")) return {};
    size_t& closer = nextCloser_[rest.front()];
    size_t inside = offsetOf(rest) + 2;
    if (closer < inside) closer = text().find(rest.front() == '/' ? "*/" : "*)", inside);
    return closer == kNotFound ? "" : text().substr(offsetOf(rest), closer + 2 - offsetOf(rest));
  }

  static std::string_view insideOf(std::string_view comment) {
    return trim(comment.substr(2, comment.size() - 4));
  }

  static bool saysEmpty(std::string_view comment) {
    return mayMeanEmpty(insideOf(comment)) || lowerCase(insideOf(comment)) == "nothing";
  }

  void blankCommentLines() {
    for (std::string_view line : split(text(), "\r\n")) {
      line = withoutLeadingBlanks(line);
      if (startsComment(line)) overwrite(line);
      std::string_view comment = blockCommentAt(line);
      if (!comment.empty() && !saysEmpty(comment)) overwrite(comment);
    }
  }

  static std::map<std::string_view, size_t> votesForArrows(const std::vector<Outline>& lines) {
    std::map<std::string_view, size_t> votes;
    size_t margin = kNotFound;
    for (const Outline& line : lines) {
      if (line.arrow == ":" && (!line.hasOneName() || line.isHeading())) continue;
      if (line.whole.find_first_not_of("=-: ") == kNotFound && line.whole.size() > 3) continue;
      margin = std::min(margin, line.indent);
      if (line.indent == margin || line.left.empty()) ++votes[line.arrow];
    }
    return votes;
  }

  // Any line with a usual arrow settles it. Otherwise the lines that are not indented vote.
  void chooseArrow() {
    std::vector<Outline> lines = outlines();
    std::erase_if(lines, [](const Outline& line) { return line.arrow.empty(); });
    hasArrows_ =
        std::ranges::any_of(lines, [](auto& line) { return isOneOf(line.arrow, kArrows); });
    std::map<std::string_view, size_t> votes = votesForArrows(lines);
    size_t best = 0;
    for (auto [arrow, count] : votes) {
      if (hasArrows_ || arrow == ":" ||
          count < std::max(best + 1, votes.contains(":") ? votes.at(":") : 0))
        continue;
      best = count;
      page_.arrow = arrow;
    }
    hasArrows_ |= !page_.arrow.empty();
    for (const Outline& line : lines) {
      if (hasTheArrow(line) && !line.left.empty()) noteLeftSide(line.left);
    }
  }

  bool hasTheArrow(const Outline& line) const {
    if (!page_.arrow.empty()) return line.arrow == page_.arrow;
    return hasArrows_ ? isOneOf(line.arrow, kArrows) : line.arrow == ":";
  }

  void noteLeftSide(std::string_view left) {
    size_t length = bracketedAtFront(left, /*mayBePadded=*/true);
    names_.insert(length > 0 ? unpadded(left.substr(0, length)) : std::string(left));
    padsNames_ |= length > 0 && bracketedAtFront(left, /*mayBePadded=*/false) == 0;
  }

  bool isNonterminal(std::string_view word) const {
    return names_.contains(word) || names_.contains("<" + std::string(word) + ">");
  }

  // True if the line could be part of the grammar: it has a nonterminal, or begins with a symbol.
  bool sharesWordsWithRules(const Outline& line) {
    std::vector<std::string_view> words = wordsOf(withoutLabel(line.whole));
    if (words.empty()) return false;
    if (wordCounts_.empty()) {
      for (std::string_view word : wordsOf(text())) ++wordCounts_[std::string(word)];
    }
    return words.front().size() == 1 ||
           wordCounts_[std::string(words.front())] > std::ranges::count(words, words.front()) ||
           std::any_of(words.begin() + 1, words.end(),
                       [&](auto word) { return isNonterminal(word); });
  }

  // G = (V, T, P, S), or T = { a, b }.
  static bool definesASet(const Outline& line) {
    return line.arrow == "=" && (line.right.starts_with('(') || line.right.starts_with('{'));
  }

  bool isTitle(const Outline& line, const Outline& next) {
    if (isPunctuation(line.whole)) return arrowAtFront(line.whole) != line.whole;
    if (contains(line.whole, "|") || (!next.arrow.empty() && next.left.empty() &&
                                      hasTheArrow(next) && !isPunctuation(next.whole)))
      return false;
    if (hasTheArrow(line)) {
      return line.arrow == ":" &&
             (!line.hasOneName() || (line.right.empty() && line.isHeading() && !next.left.empty()));
    }
    if (line.isHeading() || definesASet(line) || !sharesWordsWithRules(line)) return true;
    std::vector<std::string_view> words = split(withoutLabel(line.whole), " \t");
    if (!line.arrow.empty()) return !line.hasOneName();
    return words.size() < 2 || !looksLikeAnArrow(words[1]);
  }

  void blankTitles() {
    std::vector<Outline> lines = outlines();
    for (size_t i = 0; i + 1 < lines.size() && !names_.empty() && isTitle(lines[i], lines[i + 1]);
         ++i) {
      const Outline& title = lines[i];
      std::string_view last =
          split(title.whole, " \t:=").empty() ? "" : split(title.whole, " \t:=").back();
      last = trimEnd(last, ".");
      if (contains(lowerCase(title.whole), "start") && isNonterminal(last)) {
        page_.start = last;
      } else if (!title.isHeading() && !definesASet(title) && sharesWordsWithRules(title)) {
        doubts_.add("title", rangeOf(title.whole), "this line is taken for a title, and skipped",
                    "start it with `#` to say so; a rule needs an arrow, as in `A -> x y`");
      }
      overwrite(title.whole);
    }
  }

  // The first line decides whether rules are numbered, since `1 A -> A 1` is a rule too.
  void blankLabels() {
    std::vector<Outline> lines = outlines();
    if (lines.empty() || withoutLabel(lines.front().whole) == lines.front().whole) return;
    for (const Outline& line : lines) overwrite(line.whole.substr(0, labelLength(line.whole)));
  }

  void blankCommentsInRules() {
    nextCloser_.clear();
    for (std::string_view line : split(text(), "\r\n")) {
      for (size_t at = 0; at < line.size(); at = afterQuotes(line, at)) {
        blankBlockComment(line.substr(at));
        blankTrailingComment(line.substr(0, at), line.substr(at));
      }
    }
  }

  // In `comment -> /* text */` the marks may well be terminals.
  void blankBlockComment(std::string_view rest) {
    std::string_view comment = blockCommentAt(rest);
    if (comment.empty() || isPunctuation(comment) || names_.contains(insideOf(comment))) return;
    bool isFormal = given_.ebnf || page_.arrow == "=" || !hasArrows_;
    if (saysEmpty(comment) && comment.size() <= rest.size()) return overwrite(comment, kEpsilon);
    if (!isFormal && (rest.starts_with('(') || comment.size() > rest.size())) return;
    if (!isFormal) noteComment(comment);
    overwrite(comment);
  }

  // Words after # or //, where those have a wide gap before them or several words after them.
  void blankTrailingComment(std::string_view before, std::string_view rest) {
    size_t mark = rest.starts_with('#') ? 1 : rest.starts_with("//") ? 2 : 0;
    if (mark == 0 || !(before.ends_with(' ') || before.ends_with('\t'))) return;
    std::string_view last = trimEnd(before);
    if (last.empty() || last.ends_with('|') ||
        Outline(last).right.empty() != Outline(last).arrow.empty())
      return;
    constexpr size_t kEnoughToTell = 200;
    std::vector<std::string_view> words = split(rest.substr(mark, kEnoughToTell), " \t");
    if (words.empty() || words[0].size() < 2 || isPunctuation(words[0]) ||
        names_.contains(words[0]))
      return;
    bool hasGap = before.size() > last.size() + 1 || before.ends_with('\t');
    if (!hasGap && (words.size() < 2 || contains(rest, "|"))) return;
    noteComment(rest);
    overwrite(rest);
  }

  void noteComment(std::string_view comment) {
    doubts_.add("trailing-comment", rangeOf(comment), "this is read as a comment",
                "give a comment a line of its own that starts with `#`, and quote a terminal");
  }

  // `< sum >` is a name if it has a rule, or if the left sides are written so. Otherwise it may be
  // three terminals.
  void closeUpNames() {
    for (std::string_view line : split(text(), "\r\n")) {
      for (size_t at = 0; at < line.size(); at = afterQuotes(line, at)) {
        std::string_view name =
            line.substr(at, bracketedAtFront(line.substr(at), /*mayBePadded=*/true));
        if (name.empty() || bracketedAtFront(name, /*mayBePadded=*/false) > 0) continue;
        if (padsNames_ || names_.contains(unpadded(name))) overwrite(name, unpadded(name));
      }
    }
  }

  Page page_;
  const Dialect& given_;
  Doubts& doubts_;
  bool hasArrows_ = false;  // other than the colon
  bool padsNames_ = false;
  NameSet names_;
  std::map<std::string, std::ptrdiff_t> wordCounts_;
  std::map<char, size_t> nextCloser_;  // of each kind of comment, so that none is sought twice
};

}  // namespace

Page tidyPage(std::string_view text, const Dialect& given, Doubts& doubts) {
  return PageTidier(text, given, doubts).run();
}

}  // namespace spl::grammar
