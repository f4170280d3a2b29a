// C++ with streams and exceptions, relying on what Microsoft's <iostream> brings along.
#pragma once
#include <fstream>
#include <iostream>
#include <map>
using namespace std;

struct Lexer {
    ifstream in;
    string kind, text;

    explicit Lexer(const char* path) : in(path) {}

    bool next() {
        static const map<string, string> fixed = {
            {"(", "LPAREN"}, {")", "RPAREN"}, {";", "SEMICOLON"}, {",", "COMMA"}, {"+", "PLUS"},
            {"-", "MINUS"}, {"*", "TIMES"}, {"/", "DIV"}, {":=", "ASSIGN"}, {"read", "READ"},
            {"write", "WRITE"}};
        char c;
        kind = "SCAN_EOF";
        if (!(in >> c)) return false;
        text = c;
        bool word = isalpha(c) || c == '_', number = isdigit(c);
        while (word ? isalnum(in.peek()) || in.peek() == '_' : number && isdigit(in.peek()))
            text += in.get();
        if (c == ':' && in.peek() == '=') text += in.get();
        if (fixed.count(text)) kind = fixed.at(text);
        else if (word || number) kind = word ? "ID" : "NUMBER";
        else throw runtime_error(c == ':' ? "Error: expected '=' after ':'" : "Unknown token " + text);
        return true;
    }
};
