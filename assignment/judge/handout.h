// The example programs in the course's handouts.
#pragma once

#include <array>
#include <string_view>

namespace spl::assignment {

inline constexpr std::string_view kScannerExample =
    "x := 3;\ny := 4;\nread(x);\nz1 := x + y;\nwrite( x, y, z1,x*y/2-23 );\n";

struct ParserExample {
  std::string_view text;
  bool fixesTheMessage;
};

inline constexpr std::array<ParserExample, 5> kParserExamples = {{
    {"x := 2;\ny := 3;\nread(a, b);\nwrite(a,b,a+b*(2*x/y));\n", false},
    {"x := 2;\ny := 3;\nread(a, b);\nwrite(a,b,a+b*(2*x/y);\n", true},
    {"x := 2;\ny := 3;\nread(a, b)\nwrite(a, b,a+b*(2*x/y));\n", true},
    {"x := 2;\ny := 3;\nread(a b);\nwrite(a, b,a+b*(2*x/y));\n", true},
    {"read(x, y, z, v);\nread( c );\ntemp := (x - y)*(2*x + z/4) /v;\na := (c);\n"
     "write( temp / );\n",
     false},
}};

inline constexpr std::string_view kSuccessLine = "Parsing complete. No errors.";

}  // namespace spl::assignment
