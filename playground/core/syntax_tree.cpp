// The syntax tree as a picture whose nodes know their source.
#include <fmt/format.h>

#include <algorithm>

#include "ast/print.h"
#include "ast/walk.h"
#include "parser/parser.h"
#include "playground/core/program.h"
#include "playground/core/system.h"

namespace spl::playground {
namespace {

constexpr size_t kTokensInOnePicture = 100;
constexpr size_t kMostDrawnTokens = 500;

class TokenReplay final : public TokenSource {
 public:
  explicit TokenReplay(std::span<const Token> tokens) : tokens_(tokens) {}

  Token next() override { return next_ < tokens_.size() ? tokens_[next_++] : Token(); }

 private:
  std::span<const Token> tokens_;
  size_t next_ = 0;
};

// A node has only its own token. Its source reaches from its first descendant's to its last's,
// with the punctuation that the tree leaves out.
class SourceFinder final : public TreeVisitor {
 public:
  explicit SourceFinder(const Program& program) : program_(program) {}

  void enter(const Visit& visit) override {
    size_t token = program_.tokenAt(visit.node.offset);
    open_.push_back({token, token});
  }

  void leave(const Visit& visit) override {
    Stretch stretch = withParentheses(open_.back());
    open_.pop_back();
    if (open_.empty()) {
      while (!isAt(stretch.last, TokenKind::Semicolon)) ++stretch.last;
    } else {
      open_.back() = {std::min(open_.back().first, stretch.first),
                      std::max(open_.back().last, stretch.last)};
    }
    ranges[fmt::format("n{}", visit.id)] = program_.range(
        {program_.tokens[stretch.first].range.begin, program_.tokens[stretch.last].range.end});
  }

  Json ranges = Json::object();

 private:
  struct Stretch {
    size_t first;
    size_t last;
  };

  // The last token stands in for what an unfinished statement lacks.
  bool isAt(size_t index, TokenKind kind) const {
    return index + 1 == program_.tokens.size() || program_.tokens[index].kind == kind;
  }

  Stretch withParentheses(Stretch stretch) const {
    auto change = [&](size_t index) {
      TokenKind kind = program_.tokens[index].kind;
      return int{kind == TokenKind::LParen} - int{kind == TokenKind::RParen};
    };
    int depth = 0;
    int lowest = 0;
    for (size_t i = stretch.first; i <= stretch.last; ++i)
      lowest = std::min(lowest, depth += change(i));
    return {stretch.first + lowest,
            std::min(stretch.last + depth - lowest, program_.tokens.size() - 1)};
  }

  const Program& program_;
  std::vector<Stretch> open_;
};

// Cuts whole statements into pictures, and returns the one that has the editor's cursor.
std::span<const Token> pictureAround(const Program& program, std::span<const Token> tokens,
                                     size_t cursor) {
  size_t begin = 0;
  size_t end = 0;  // of the statements so far
  for (size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i].kind != TokenKind::Semicolon) continue;
    if (end > begin && i - begin >= kTokensInOnePicture) {
      if (cursor < program.place(tokens[end].range.begin)) break;
      begin = end;
    }
    end = i + 1;
  }
  return tokens.subspan(begin, end - begin);
}

}  // namespace

void refuseLongStatement(std::span<const Token> tokens) {
  if (tokens.size() <= kMostDrawnTokens) return;
  throw Failure(ExitStatus::BadInput,
                fmt::format("This statement has {} tokens, and a tree is drawn for at most {}.",
                            tokens.size(), kMostDrawnTokens));
}

Json syntaxPicture(const Program& program, std::span<const Token> statements) {
  refuseLongStatement(statements);
  Tree tree(program.source());
  TokenReplay replay(statements);
  if (parse(replay, &tree)) tree.add(NodeKind::Write, statements.front().range);
  SourceFinder finder(program);
  walkTopDown(tree, finder);
  Streams dot = capture([&] {
    BufferedOutput out;
    printTree(tree, TreeFormat::Dot, out);
    out.flush();
  });
  return {{"html", svgOf(dot.output)}, {"ranges", finder.ranges}};
}

Json drawSyntaxTree(const Request& request) {
  Program program(request);
  auto lineOf = [&](Token token) { return program.source().positionOf(token.range.begin).line; };
  std::span<const Token> parsed = program.tokens;
  std::string caption;
  if (std::optional<SyntaxError> error = findSyntaxError(program.source())) {
    parsed = parsed.first(program.tokenAt(error->statementOffset));
    caption = fmt::format("The tree ends before the statement in line {}, where the parser stops. ",
                          lineOf(program.tokens[parsed.size()]));
  }
  std::span<const Token> shown = pictureAround(program, parsed, request.number("cursor"));
  bool isPart = shown.size() < parsed.size();
  if (isPart) {
    caption += fmt::format("These are lines {} to {}. Move the cursor to see others.",
                           lineOf(shown.front()), lineOf(shown.back()));
  }
  return {{"picture", syntaxPicture(program, shown)}, {"caption", caption}, {"isPart", isPart}};
}

}  // namespace spl::playground
