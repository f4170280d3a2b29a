#include "grammar/drawing/railroad.h"

#include <fmt/format.h>

#include "grammar/embedded.h"
#include "grammar/notation/writer.h"
#include "support/escape.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grammar {
namespace {

constexpr int kBend = 10;  // the radius of a curve
constexpr int kSpacing = 12;
constexpr int kHalfBox = 13;
constexpr int kLetterWidth = 9;

// A piece of track that is entered at (0, 0) and left at (width, 0).
struct Track {
  int width = 0;
  int above = 0;
  int below = 0;
  std::string svg;

  void draw(std::string_view path) { svg += fmt::format("<path d=\"{}\"/>\n", path); }

  void place(const Track& part, int x, int y) {
    above = std::max(above, part.above - y);
    below = std::max(below, part.below + y);
    if (part.svg.empty()) return;
    svg += fmt::format("<g transform=\"translate({} {})\">\n{}</g>\n", x, y, part.svg);
  }

  // `part` in the middle of a straight line from `left` to `right`.
  void placeOnLine(const Track& part, int left, int right, int y) {
    int x = (left + right - part.width) / 2;
    draw(fmt::format("M{} {}H{}M{} {}H{}", left, y, x, x + part.width, y, right));
    place(part, x, y);
  }
};

// A quarter circle that ends `dx` and `dy` radii away.
std::string bend(int dx, int dy, bool clockwise) {
  return fmt::format("a{0} {0} 0 0 {1} {2} {3}", kBend, clockwise ? 1 : 0, dx * kBend, dy * kBend);
}

// The boxes are filled, so their text does not depend on the colour of the page.
Track station(std::string_view text, bool isTerminal) {
  int width = static_cast<int>(displayWidth(text)) * kLetterWidth + 2 * kBend;
  return {width, kHalfBox, kHalfBox,
          fmt::format("<rect y=\"{}\" width=\"{}\" height=\"{}\" rx=\"{}\" fill=\"{}\"/>\n"
                      "<text x=\"{}\" y=\"5\" fill=\"#1f2328\" stroke=\"none\">{}</text>\n",
                      -kHalfBox, width, 2 * kHalfBox, isTerminal ? kHalfBox : 0,
                      isTerminal ? "#ddf4ff" : "#fff8c5", width / 2, escapeHtml(text))};
}

Track inSeries(const std::vector<Track>& parts) {
  Track whole;
  for (const Track& part : parts) {
    if (whole.width > 0) {
      whole.draw(fmt::format("M{} 0h{}", whole.width, kSpacing));
      whole.width += kSpacing;
    }
    whole.place(part, whole.width, 0);
    whole.width += part.width;
  }
  return whole;
}

int nextLevel(const Track& whole, const Track& part) {
  return whole.below + std::max(kSpacing + part.above, 2 * kBend - whole.below);
}

Track inParallel(const std::vector<Track>& branches) {
  if (branches.size() == 1) return branches.front();
  Track whole = {std::ranges::max_element(branches, {}, &Track::width)->width + 4 * kBend};
  whole.placeOnLine(branches.front(), 0, whole.width, 0);
  for (const Track& branch : std::span(branches).subspan(1)) {
    int y = nextLevel(whole, branch);
    whole.draw(fmt::format("M0 0{}V{}{}", bend(1, 1, true), y - kBend, bend(1, 1, false)));
    whole.draw(
        fmt::format("M{} 0{}V{}{}", whole.width, bend(-1, 1, false), y - kBend, bend(-1, 1, true)));
    whole.placeOnLine(branch, 2 * kBend, whole.width - 2 * kBend, y);
  }
  return whole;
}

// Through `forward` once or more, and through `back` in between. An arrow shows the way back.
Track inLoop(const Track& forward, const Track& back) {
  Track whole = {std::max(forward.width, back.width + 2 * kSpacing) + 4 * kBend};
  whole.placeOnLine(forward, 0, whole.width, 0);
  int y = nextLevel(whole, back);
  int left = kBend + kBend / 2;
  int right = whole.width - left;
  whole.draw(fmt::format("M{} 0{}V{}{}", left, bend(-1, 1, false), y - kBend, bend(1, 1, false)));
  whole.draw(fmt::format("M{} 0{}V{}{}", right, bend(1, 1, true), y - kBend, bend(-1, 1, true)));
  whole.placeOnLine(back, left, right, y);
  whole.draw(fmt::format("M{} {}l-6 4 6 4", right - 2, y - 4));
  whole.below = std::max(whole.below, y + 4);
  return whole;
}

class TrackLayer {
 public:
  explicit TrackLayer(const Grammar& grammar) : grammar_(grammar) {}

  Track lay(const Choice& choice, bool canBeSkipped = false) const {
    std::vector<Track> branches(canBeSkipped ? 1 : 0);
    for (const Sequence& sequence : choice) branches.push_back(lay(sequence));
    return inParallel(branches);
  }

 private:
  Track lay(const Sequence& sequence) const {
    std::vector<Track> parts;
    for (size_t i = 0; i < sequence.size(); ++i) {
      const Term* separator =
          i + 1 < sequence.size() ? separatorIn(sequence[i], sequence[i + 1]) : nullptr;
      parts.push_back(lay(sequence[i]));
      if (separator == nullptr) continue;
      parts.back() = inLoop(parts.back(), lay(*separator));
      ++i;
    }
    return inSeries(parts);
  }

  Track lay(const Term& term) const {
    switch (term.kind) {
      case Term::Kind::Group: return lay(term.body);
      case Term::Kind::Option: return lay(term.body, /*canBeSkipped=*/true);
      case Term::Kind::Plus: return inLoop(lay(term.body), {});
      case Term::Kind::Star: return inParallel({{}, inLoop(lay(term.body), {})});
      default: return station(term.text, grammar_.isTerminal(term.lowered.front()));
    }
  }

  // The "," of `id { "," id }`, which is drawn as one loop. The way back is travelled from right to
  // left, so it may have a choice of symbols but no sequence.
  static const Term* separatorIn(const Term& element, const Term& rest) {
    if (!element.isSymbol() || rest.kind != Term::Kind::Star || rest.body.size() != 1)
      return nullptr;
    const Sequence& repeated = rest.body.front();
    if (repeated.size() != 2 || repeated[1].lowered != element.lowered) return nullptr;
    const Term& separator = repeated[0];
    bool isSimpleChoice = separator.kind == Term::Kind::Group &&
                          std::ranges::all_of(separator.body, [](const Sequence& sequence) {
                            return sequence.size() == 1 && sequence.front().isSymbol();
                          });
    return separator.isSymbol() || isSimpleChoice ? &separator : nullptr;
  }

  const Grammar& grammar_;
};

}  // namespace

std::string railroadSvg(const Definition& definition, const Rule& rule) {
  constexpr int kMargin = 4;
  constexpr int kLead = 2 * kBend;
  Track body = TrackLayer(definition.grammar).lay(rule.right);
  int y = std::max(body.above, kBend) + kMargin;
  int end = kMargin + body.width + 2 * kLead;
  Track page;
  page.draw(fmt::format("M{0} {2}v{3}M{1} {2}v{3}", kMargin, end, y - kBend, 2 * kBend));
  page.placeOnLine(body, kMargin, end, y);
  return fillTemplate(embedded::railroad_svg,
                      {{"WIDTH", std::to_string(end + kMargin)},
                       {"HEIGHT", std::to_string(y + std::max(body.below, kBend) + kMargin)},
                       {"TITLE", escapeHtml(rule.name() + " -> " + choiceText(rule.right))},
                       {"TRACK", page.svg}});
}

}  // namespace spl::grammar
