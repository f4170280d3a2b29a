// Stands in for Graphviz, which has no build for Wine here: its picture is its input's length.
#include <stdio.h>
#include <string.h>

int main(int argc, char **argv) {
  int lines = 0;
  for (int c; (c = getchar()) != EOF;) lines += c == '\n';
  printf("<svg>\n%d lines\n</svg>\n", lines);
  return argc != 2 || strcmp(argv[1], "-Tsvg") != 0;
}
