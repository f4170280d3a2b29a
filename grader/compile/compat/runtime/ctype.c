// A test returns the character's class, and for a narrow character that always fits in a char.
#include <ctype.h>

#include "internal.h"

static int classOf(int c) {
  if (c < 0 || c > 0x7f) return 0;
  if (c < ' ' || c == 0x7f) return c >= '\t' && c <= '\r' ? _CONTROL | _SPACE : _CONTROL;
  if (c == ' ') return _SPACE | _BLANK;
  if (c >= '0' && c <= '9') return _DIGIT | _HEX;
  if (c >= 'A' && c <= 'Z') return c <= 'F' ? _UPPER | _HEX : _UPPER;
  if (c >= 'a' && c <= 'z') return c <= 'f' ? _LOWER | _HEX : _LOWER;
  return _PUNCT;
}

static int wideClassOf(wint_t c) {
  int class = classOf((int)c);
  return class & _ALPHA ? class | (_ALPHA & ~(_UPPER | _LOWER)) : class;
}

#define TEST(name, classes)                                        \
  WEAK int __ms_is##name(int c) { return classOf(c) & (classes); } \
  WEAK int __ms_isw##name(wint_t c) { return wideClassOf(c) & (classes); }

TEST(upper, _UPPER)
TEST(lower, _LOWER)
TEST(alpha, _ALPHA)
TEST(digit, _DIGIT)
TEST(xdigit, _HEX)
TEST(alnum, _ALPHA | _DIGIT)
TEST(space, _SPACE)
TEST(punct, _PUNCT)
TEST(cntrl, _CONTROL)
TEST(graph, _ALPHA | _DIGIT | _PUNCT)
TEST(print, _ALPHA | _DIGIT | _PUNCT | _BLANK)

WEAK int __ms_isblank(int c) { return c == ' ' || c == '\t'; }
WEAK int _isctype(int c, int classes) { return classOf(c) & classes; }
WEAK int iswascii(wint_t c) { return c <= 0x7f; }

WEAK int __iscsymf(int c) { return (classOf(c) & _ALPHA) || c == '_'; }
WEAK int __iscsym(int c) { return (classOf(c) & (_ALPHA | _DIGIT)) || c == '_'; }
ALIAS(iscsymf, __iscsymf);
ALIAS(iscsym, __iscsym);
WEAK int __iswcsymf(wint_t c) { return __iscsymf((int)c); }
WEAK int __iswcsym(wint_t c) { return __iscsym((int)c); }

// The system's turn a negative char into a positive one.
WEAK int __ms_tolower(int c) { return classOf(c) & _UPPER ? c - 'A' + 'a' : c; }
WEAK int __ms_toupper(int c) { return classOf(c) & _LOWER ? c - 'a' + 'A' : c; }
