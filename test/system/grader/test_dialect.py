"""What Microsoft's compiler accepts is built, as its project says, and what remains is told."""
import unittest

from harness import GraderTest, edited, faulty, model, one_file

START = "void main(int argc, char *argv[])\n{"


def holds(top, condition="1", body="", parser=None):
    """A parser that does its work only if the C expression is true."""
    return edited({"main.c": parser or one_file()},
                  (START, f"{top}\n{START}\n{body}\nif (!({condition})) return;"))


def cpp(top, body=""):
    """The C++ model after `top`, with `body` run before main."""
    files = model("streams")
    start = f"{top}\nstatic int once = [] {{ {body} return 0; }}();\n"
    return {**files, "main.cpp": start + files["main.cpp"]}


def project(sources, compiler="", more=""):
    """A .vcxproj whose Debug|x64 settings are `compiler`, and whose others would break a build."""
    def group(configuration, settings):
        condition = f"'$(Configuration)|$(Platform)'=='{configuration}'"
        return (f'<ItemDefinitionGroup Condition="{condition}"><ClCompile>{settings}</ClCompile>'
                "</ItemDefinitionGroup>")

    wrong = "<PreprocessorDefinitions>scan=1</PreprocessorDefinitions>"
    items = "".join(name if "<" in name else f'<ClCompile Include="{name}"/>' for name in sources)
    return {"p.vcxproj": (
        f'<Project>{more}{group("Debug|Win32", wrong)}{group("Debug|x64", compiler)}'
        f'{group("Release|x64", wrong)}<ItemGroup>{items}</ItemGroup></Project>')}


# Either compiler builds these.
REPAIRED = {
    "backslash-and-blank": holds("", "seen", "int seen = 0; // not \\ \t\nseen = 1;"),
    "backslash-goes-on": holds("", "!seen", "int seen = 0; // it's \\\nseen = 1; {"),
    "kinds-of-integer": holds("extern unsigned n; long count(void);"
                              "int n = -1; int count(void) { return n; }", "count() == -1"),
    "extra-arguments": holds(
        "#include <stdlib.h>\nint calls; int first(int a) { return a; }"
        "int none(void) { return 1; }",
        'first(7, calls++,\n ++calls) == 7 && none("x") && atoi("5", 10) == 5 && calls == 2'),
    "macro-arguments": holds(
        "#include <assert.h>\n#define ONE(a) a\n#define TWO(a, b) (a b)\n",
        "ONE(1, 0) && TWO(2) == 2 && TWO(2, + 1) == 3", 'assert(argc > 1, "no file");'),
    "empty-variadic-macro": holds("#define PUT(to, f, ...) sprintf(to, f, __VA_ARGS__)\n",
                                  'PUT(s, "a") == 1 && PUT(s, "%d", 10) == 2', "char s[9];"),
    "variadic-arguments-expand": holds("#define N 2\n#define SECOND(a, b) #b\n"
                                       "#define TEXT(...) SECOND(1, __VA_ARGS__)\n",
                                       "*TEXT(N) == '2'"),
    "structured-exceptions": holds("", "n == 1", "int n; __try { n = 1; } __except (1) { n = 2; }"),
    "static-prototype-in-a-block": holds(
        "int f(void) { static int g(void); return g(); } static int g(void) { return 1; }", "f()"),
    "path-with-single-backslashes": holds("", r'sizeof "C:\Users\user\\U" == 14'),
    "returns-a-local-array": holds('char *f(void) { char s[999] = "id"; return s; }',
                                   '!strcmp(f(), "id")'),
    "one-byte-too-few": holds(
        "#include <stdlib.h>\n#include <string.h>", "1",
        'for (int i = 0; i < 99; ++i) strcpy(malloc(24), "twenty-four characters..");'),
    "own-library-names": holds("int eof, tell = 2; int isspace(int c) { return c == 1; }"
                               "char *itoa(int n) { return 0; }", "!eof && isspace(1) && !itoa(1)"),
    "io-and-own-read": holds("#include <corecrt_io.h>", "!_access(argv[1], 0)"),
    "tests-for-windows": holds("#if defined _WIN32 && _MSC_VER >= 1930 && !defined __GNUC__\n"
                               "#define HERE 1\n#else\n#define HERE 0\n#endif", "HERE"),
    "windows-branch-is-beyond-us": holds("#ifdef _WIN32\n#include <winsock2.h>\n#endif"),
    "waits-for-keys": holds("#include <conio.h>", "_getch() == 13",
                            "while (_kbhit()) _getch(); while (!_kbhit()) {}"),
    "wide-main": edited({"main.c": one_file()}, (START, "int wmain(int argc, wchar_t **argv) {"),
                        ('fopen_s(&src, argv[1], "r")', '_wfopen_s(&src, argv[1], L"r")')),
}

# These need clang's Microsoft mode.
FOR_CLANG = {
    "pastes-anything": holds("struct { int x; } s = {1};\n#define FIELD(f) s.##f\n", "FIELD(x)"),
    "makes-characters": holds("#define LETTER(c) #@c\n", "LETTER(a) == 'a'"),
    "function-name-is-a-literal": holds("", 'sizeof(__FUNCTION__ "!") == 6'),
    "integer-suffixes": holds("", "1i64 << 40 > 0xFFui8"),
}

UNICODE = "<PropertyGroup><CharacterSet>Unicode</CharacterSet></PropertyGroup>"
PROJECTS = {
    "defines": {**holds("", "LIMIT == 7 && PLAIN && OPTION && (char)-1 > 0"), **project(
        ["main.c"], "<PreprocessorDefinitions>LIMIT=3 + 4;PLAIN;-o x;%(PreprocessorDefinitions)"
        "</PreprocessorDefinitions><AdditionalOptions>/DOPTION /J</AdditionalOptions>")},
    "debug-code-is-beyond-us": {**holds("#ifdef _DEBUG\n_CrtMemState state;\n#endif"), **project(
        ["main.c"], "<PreprocessorDefinitions>_DEBUG</PreprocessorDefinitions>")},
    "include-folders": {
        **holds("#include <limit.h>", "LIMIT"), "a/limit.h": "#define LIMIT 0\n",
        "z/Inc/limit.h": "#define LIMIT 1\n", **project(
            ["main.c"],
            "<AdditionalIncludeDirectories>$(ProjectDir)z\\inc</AdditionalIncludeDirectories>")},
    "forced-include": {**holds("", "FORCED"), "f.h": "#define FORCED 1\n", **project(
        ["main.c"], "<ForcedIncludeFiles>f.h</ForcedIncludeFiles>")},
    "precompiled-header": {
        "main.c": '#include "gone.h"\nnot even C\n#include "pch.h"\n' + one_file(),
        "pch.h": "#include <stdio.h>\n", **project(
            ["main.c"], "<PrecompiledHeader>Use</PrecompiledHeader>"
            "<PrecompiledHeaderFile>pch.h</PrecompiledHeaderFile>")},
    "character-set": {**edited(
        {"main.c": one_file()}, (START, "#include <tchar.h>\nint _tmain(int argc, TCHAR **argv) {"),
        ('fopen_s(&src, argv[1], "r")', '_wfopen_s(&src, argv[1], _T("r"))')),
        **project(["main.c"], more=UNICODE)},
    "compiled-as-c": {"main.cpp": holds("int class;")["main.c"],
                      **project(["main.cpp"], "<CompileAs>CompileAsC</CompileAs>")},
    "excluded-from-release-only": {"z.c": one_file(), "a.c": faulty(), **project([
        '<ClCompile Include="z.c"><ExcludedFromBuild Condition="\'$(Configuration)|$(Platform)\'=='
        "'Release|x64'\">true</ExcludedFromBuild></ClCompile>"])},
    "one-literal-one-address": {**holds("extern char *name;", 'name == "ID"'),
                                "name.c": 'char *name = "ID";', **project(["main.c", "name.c"])},
}

CPP = {
    "headers-come-along": cpp("#include <iostream>", "std::make_shared<int>(std::max(1, 2));"),
    "exception-with-a-message": cpp(
        "#include <iostream>\nstruct E : public std::exception { E() : std::exception(\"e\") {} };",
        'try { throw std::exception("x"); }'
        'catch (std::exception& e) { if (*e.what() != 120) throw; }'),
    "sizes-from-arrays": cpp("", 'char s[9]; strcpy_s(s, "a"); _itoa_s(1, s, 10);'
                             'sprintf_s(s, "%d", 1); strncat_s(s, "b", 1); strcpy_s(s, 9, "c");'),
    "min-of-two-types": cpp("#include <windows.h>\nusing namespace std;", "min(1, 2u); max(1, 2);"),
    "standard-of-2014": cpp("#include <iostream>\nusing namespace std; int byte;", "byte = 1;"),
    "standard-of-2020": {**cpp("#include <set>", "std::set<int>().contains(1);"), **project(
        ["main.cpp"], "<LanguageStandard>stdcpp20</LanguageStandard>")},
    "enum-declared-first": cpp("enum Hue; Hue first(); enum Hue { RED }; struct S sealed {};"),
    "wide-and-narrow-streams": cpp("#include <iostream>", 'std::wcout << L"\\n";'),
}


class Dialect(GraderTest):
    def assert_unflagged(self, results):
        self.assert_full_marks(results)
        self.assertEqual({name: result["attention"] for name, result in results.items()
                          if result["attention"]}, {})

    def test_what_only_draws_a_warning(self):
        for compiler in ["gcc", "clang-19"]:
            with self.subTest(compiler):
                self.assert_unflagged(self.grade_each(REPAIRED, f"--compiler={compiler}"))

    def test_clang_is_tried_when_gcc_refuses(self):
        results = self.grade_each(FOR_CLANG)
        self.assert_unflagged(results)
        for result in results.values():
            self.assertIn("clang's Microsoft mode was used", self.feedback(result))
        for result in self.grade_each(FOR_CLANG, "--compiler=gcc").values():
            self.assertEqual(result["status"], "build-failed")
            self.assertIn("only gcc was tried", self.feedback(result))

    def test_the_project_is_honoured(self):
        self.assert_unflagged(self.grade_each(PROJECTS))

    def test_cpp(self):
        results = self.grade_each(CPP)
        self.assert_full_marks(results)
        for result in results.values():
            self.assertIn("C++", result["attention"][0])

    def test_a_remaining_difference_is_told_if_marks_were_lost(self):
        uses = {
            "long": ("unsigned long hash;", "`long` has 64 bits"),
            "scanned": ('int n; sscanf("1", "%ld", &n);', "`long` has 64 bits"),
            "wide": ("wchar_t w;", "`wchar_t` has 32 bits"),
            "unset": ("int n; argc += n;", "read before it is set"),
            "command": ('system("type x");', "no command is run"),
        }
        class_ = {name: holds("", body=body, parser=faulty()) for name, (body, _) in uses.items()}
        line = class_["long"]["main.c"].splitlines().index(uses["long"][0]) + 1
        results = self.grade_each({
            **class_, "right": holds("", body=uses["long"][0]),
            "harmless": holds("", parser=faulty(), body='long long n; system("pause");'
                              "long size = 0 && ftell(stdin);"),
        }, quick=False)
        for name, (_, words) in uses.items():
            (note,) = results[name]["attention"]
            self.assertRegex(note, f"{name}/main.c:{line}: .*{words}")
        self.assertEqual(results["right"]["attention"] + results["harmless"]["attention"], [])


if __name__ == "__main__":
    unittest.main()
