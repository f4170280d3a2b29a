#include "Lexer.hpp"

struct Parser : Lexer {
    using Lexer::Lexer;

    bool got(const string& wanted) { return kind == wanted && (next(), true); }
    void want(const string& wanted) {
        if (!got(wanted)) throw runtime_error("Expected symbol: " + wanted + ".");
    }
    void operand() {
        if (got("NUMBER") || got("ID")) return;
        want("LPAREN"), sum(), want("RPAREN");
    }
    void product() { do operand(); while (got("TIMES") || got("DIV")); }
    void sum() { do product(); while (got("PLUS") || got("MINUS")); }
    void statement() {
        if (got("READ")) { want("LPAREN"); do want("ID"); while (got("COMMA")); want("RPAREN"); }
        else if (got("WRITE")) { want("LPAREN"); do sum(); while (got("COMMA")); want("RPAREN"); }
        else if (got("ID")) want("ASSIGN"), sum();
        else throw runtime_error("Unexpected symbol: " + text);
        want("SEMICOLON");
    }
};

int main(int argc, char* argv[]) {
    try {
        Parser parser(argv[1]);
        for (parser.next(); parser.kind != "SCAN_EOF";) parser.statement();
        cout << "Parsing complete. No errors.";
    } catch (const exception& error) {
        cout << error.what() << "\n\n";
    }
}
