#include "internal.h"

static _invalid_parameter_handler handler;

WEAK _invalid_parameter_handler _set_invalid_parameter_handler(_invalid_parameter_handler next) {
  _invalid_parameter_handler previous = handler;
  handler = next;
  return previous;
}

errno_t __spl_refuse(const char* function, errno_t error) {
  if (handler == NULL) {
    fprintf(stderr, "%s: %s\n", function,
            error == ERANGE ? "the buffer is too small" : "an argument is invalid");
    abort();
  }
  handler(L"", L"", L"", 0, 0);
  return errno = error;
}

WEAK int* _errno(void) { return &errno; }

WEAK errno_t _get_errno(int* error) {
  *error = errno;
  return 0;
}

WEAK errno_t _set_errno(int error) {
  errno = error;
  return 0;
}

// A parser that reports with perror must not be heard to say "Success".
WEAK char* __ms_strerror(int error) { return error == 0 ? "No error" : strerror(error); }

WEAK errno_t strerror_s(char* to, size_t room, int error) {
  snprintf(to, room, "%s", __ms_strerror(error));
  return 0;
}

WEAK errno_t _strerror_s(char* to, size_t room, const char* text) {
  bool hasText = text != NULL && *text != '\0';
  snprintf(to, room, "%s%s%s\n", hasText ? text : "", hasText ? ": " : "", __ms_strerror(errno));
  return 0;
}

WEAK char* _strerror(const char* text) {
  static char message[256];
  _strerror_s(message, sizeof message, text);
  return message;
}

WEAK void __ms_perror(const char* text) {
  if (text != NULL && *text != '\0') fprintf(stderr, "%s: ", text);
  fprintf(stderr, "%s\n", __ms_strerror(errno));
}
