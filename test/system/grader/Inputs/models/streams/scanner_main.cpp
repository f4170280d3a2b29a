#include "Lexer.hpp"

void main(int argc, char* argv[]) {
    char path[260];
    strcpy_s(path, argv[1]);
    Lexer lexer(path);
    try {
        while (lexer.next())
            cout << lexer.kind << (lexer.kind == "ID" || lexer.kind == "NUMBER" ? ", " + lexer.text : "") << endl;
    } catch (const exception& error) {
        cerr << error.what();
        return;
    }
}
