// A sandbox has no locales. Each that a program asks for is granted, and acts as "C" does.
#include "internal.h"

WEAK char* __ms_setlocale(int category, const char* name) {
  static char current[128] = "C";
  if (name != NULL && name != current) {
    snprintf(current, sizeof current, "%s", *name != '\0' ? name : "English_United States.1252");
  }
  return current;
}
