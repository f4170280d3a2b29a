// One function for each production, with the production above it. A function starts with
// `current_` on its production's first token and returns with it on the first token after.
//
// The grammar's tail rules are loops here, written { ... }. A loop groups operators to the left and
// takes no stack however long the list is. Each node is added after its children.
#include "parser/parser.h"

namespace spl {
namespace {

// Stands in for the Tree when only the syntax is checked.
struct NoTree {
  void add(NodeKind /*kind*/, SourceRange /*token*/) {}
  void addNamed(NodeKind /*kind*/, SourceRange /*name*/) {}
  void addNumber(SourceRange /*digits*/) {}
};

// `Tokens` is the Scanner or a reference to some other TokenSource. `Output` is Tree or NoTree.
template <typename Tokens, typename Output>
class Parser {
  using enum TokenKind;

 public:
  Parser(const Tokens& tokens, Output& tree)
      : tokens_(tokens), current_(tokens_.next()), tree_(tree) {}

  // program -> { stmt } SCAN_EOF
  void program() {
    while (!at(ScanEof)) statement();
  }

 private:
  // stmt -> assignment | read_stmt | write_stmt
  void statement() {
    statementOffset_ = current_.range.begin;
    switch (current_.kind) {
      case Id: return assignment();
      case Read: return readStatement();
      case Write: return writeStatement();
      default: fail(SyntaxError::Kind::NotAStatement);
    }
  }

  // assignment -> id := expr ;
  void assignment() {
    Token target = expect(Id);
    expect(Assign);
    expression();
    expect(Semicolon);
    addNamed(NodeKind::Assign, target);
  }

  // read_stmt -> read ( id_list ) ;
  void readStatement() {
    Token keyword = expect(Read);
    expect(LParen);
    idList();
    expect(RParen);
    expect(Semicolon);
    add(NodeKind::Read, keyword);
  }

  // write_stmt -> write ( expr_list ) ;
  void writeStatement() {
    Token keyword = expect(Write);
    expect(LParen);
    expressionList();
    expect(RParen);
    expect(Semicolon);
    add(NodeKind::Write, keyword);
  }

  // id_list -> id { , id }
  void idList() {
    do {
      addNamed(NodeKind::ReadItem, expect(Id));
    } while (accept(Comma));
  }

  // expr_list -> expr { , expr }
  void expressionList() {
    do {
      Token first = current_;
      expression();
      add(NodeKind::WriteItem, first);
    } while (accept(Comma));
  }

  // expr -> term { add_op term }
  void expression() {
    term();
    while (at(Plus) || at(Minus)) {
      Token op = advance();
      term();
      add(op.kind == Plus ? NodeKind::Add : NodeKind::Subtract, op);
    }
  }

  // term -> factor { mult_op factor }
  void term() {
    factor();
    while (at(Times) || at(Div)) {
      Token op = advance();
      factor();
      add(op.kind == Times ? NodeKind::Multiply : NodeKind::Divide, op);
    }
  }

  // factor -> ( expr ) | id | number
  void factor() {
    switch (current_.kind) {
      case LParen: return parenthesised();
      case Id: return addNamed(NodeKind::Variable, advance());
      case Number: return addNumber(advance());
      default: fail(SyntaxError::Kind::NotAFactor);
    }
  }

  // factor -> ( expr )
  // This is the only recursion, so limiting its depth keeps any file from overflowing the stack.
  void parenthesised() {
    if (++depth_ > kMaxNesting) fail(SyntaxError::Kind::TooDeep);
    expect(LParen);
    expression();
    expect(RParen);
    --depth_;
  }

  // Reading tokens

  bool at(TokenKind kind) const { return current_.kind == kind; }

  // Returns the current token and moves to the next.
  Token advance() {
    Token taken = current_;
    current_ = tokens_.next();
    return taken;
  }

  // Takes a token that may be there.
  bool accept(TokenKind kind) {
    if (!at(kind)) return false;
    advance();
    return true;
  }

  // Takes a token that must be there. The course calls this match().
  Token expect(TokenKind kind) {
    if (!at(kind)) fail(SyntaxError::Kind::Mismatch, kind);
    return advance();
  }

  // Leaves all the functions above at once, for parseFrom() to catch.
  [[noreturn]] void fail(SyntaxError::Kind kind, TokenKind expected = Invalid) const {
    throw SyntaxError{kind, current_, expected, statementOffset_};
  }

  // Building the tree

  void add(NodeKind kind, Token token) { tree_.add(kind, token.range); }

  void addNamed(NodeKind kind, Token name) { tree_.addNamed(kind, name.range); }

  void addNumber(Token number) { tree_.addNumber(number.range); }

  Tokens tokens_;
  Token current_;  // the one token of lookahead that an LL(1) grammar needs
  Output& tree_;
  uint32_t statementOffset_ = 0;
  int depth_ = 0;
};

template <typename Tokens>
std::optional<SyntaxError> parseFrom(const Tokens& tokens, Tree* tree) {
  try {
    if (tree != nullptr) {
      Parser<Tokens, Tree>(tokens, *tree).program();
    } else {
      NoTree none;
      Parser<Tokens, NoTree>(tokens, none).program();
    }
    return std::nullopt;
  } catch (const SyntaxError& error) {
    return error;
  }
}

}  // namespace

std::optional<SyntaxError> parse(const Scanner& scanner, Tree* tree) {
  return parseFrom(scanner, tree);
}

std::optional<SyntaxError> parse(TokenSource& tokens, Tree* tree) {
  return parseFrom<TokenSource&>(tokens, tree);
}

std::optional<SyntaxError> findSyntaxError(const SourceFile& source) {
  return parse(Scanner(source), nullptr);
}

}  // namespace spl
