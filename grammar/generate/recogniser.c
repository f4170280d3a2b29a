/* A recursive-descent recogniser, made by `spl grammar generate`.
 *
 * It reads tokens from its one argument or, without one, from stdin, and exits with 0 if they are
 * a sentence, 1 if they are not, and 2 if it cannot tell. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* How many calls may be unfinished. Raise it together with the size of the stack. */
#ifndef MAX_DEPTH
#define MAX_DEPTH 20000
#endif

enum token {
@TOKENS@  END_OF_INPUT,
  NOT_A_TOKEN
};

static const char *const spellings[] = {
@SPELLINGS@  "the end of input"
};

/* ---- The scanner ---- */

/* If every token is one character, "aab" is three tokens; otherwise a word is never split. */
static const int splits_words = @SPLITS_WORDS@;

static char *input;
static size_t input_length;
static size_t token_start, token_length; /* where the lookahead is in the input */
static unsigned long token_number;
static enum token lookahead;
static char expected[NOT_A_TOKEN]; /* the tokens that the lookahead has been compared with */

static int is_word_character(char c) { return isalnum((unsigned char)c) || c == '_'; }

static int is_spelled_at(const char *text, const char *spelling) {
  size_t length = strlen(spelling);
  if (strncmp(text, spelling, length) != 0) return 0;
  return splits_words || !is_word_character(text[length - 1]) || !is_word_character(text[length]);
}

/* Makes the longest token that comes next the lookahead. */
static void advance(void) {
  token_start += token_length;
  while (isspace((unsigned char)input[token_start])) token_start++;
  token_length = 0;
  token_number++;
  lookahead = token_start == input_length ? END_OF_INPUT : NOT_A_TOKEN;
  for (int token = 0; token != END_OF_INPUT; token++) {
    size_t length = strlen(spellings[token]);
    if (length > token_length && is_spelled_at(input + token_start, spellings[token])) {
      lookahead = (enum token)token;
      token_length = length;
    }
  }
  memset(expected, 0, sizeof expected);
}

/* ---- What the rules are built from ---- */

static void reject(void) {
  const char *separator = "; expected ";
  fprintf(stderr, "Rejected at token %lu: found %s", token_number,
          lookahead == NOT_A_TOKEN ? "text that is no token" : spellings[lookahead]);
  for (int token = 0; token != NOT_A_TOKEN; token++) {
    if (!expected[token]) continue;
    fprintf(stderr, "%s%s", separator, spellings[token]);
    separator = " or ";
  }
  fputc('\n', stderr);
  exit(1);
}

static void give_up(const char *reason) {
  fprintf(stderr, "error: %s\n", reason);
  exit(2);
}

static int sees(enum token token) {
  expected[token] = 1;
  return lookahead == token;
}

static void match(enum token token) {
  if (!sees(token)) reject();
  advance();
}

static long depth;

static void enter(void) {
  if (++depth > MAX_DEPTH) give_up("the input needs more calls than MAX_DEPTH allows");
}

static void leave(void) { depth--; }

/* ---- The rules ---- */

@PROTOTYPES@
@FUNCTIONS@/* ---- The program ---- */

static void read_stdin(void) {
  size_t capacity = 0;
  do {
    capacity = 2 * capacity + 4096;
    input = (char *)realloc(input, capacity + 1);
    if (input == NULL) give_up("out of memory");
    input_length += fread(input + input_length, 1, capacity - input_length, stdin);
  } while (input_length == capacity);
  if (ferror(stdin)) give_up("cannot read stdin");
  input[input_length] = '\0';
}

int main(int argc, char **argv) {
  if (argc > 2) give_up("give the tokens as one argument, or on stdin");
  if (argc == 2) {
    input = argv[1];
    input_length = strlen(input);
  } else {
    read_stdin();
  }
  advance();
  @START@();
  match(END_OF_INPUT);
  puts("Accepted.");
  return 0;
}
