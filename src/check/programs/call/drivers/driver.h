// Calls a C function for lmsr. ../languages.hpp describes the protocol. This follows the user's
// text, and definitions of LmsrLetter, lmsr_terminated and lmsr_any_length. lmsr_call follows it.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static FILE* lmsr_answers;

static void lmsr_call(LmsrLetter* s, size_t n, LmsrLetter* p, size_t m);

static void lmsr_number(long long number, size_t length) { fprintf(lmsr_answers, "%lld", number); }

static void lmsr_letters(const LmsrLetter* letters, size_t length) {
  if (letters == NULL) {
    fputs("none", lmsr_answers);
    return;
  }
  if (lmsr_any_length && sizeof *letters == 1) length = strlen((const char*)letters);
  fputc(sizeof *letters == 1 ? '"' : '[', lmsr_answers);
  for (size_t i = 0; i < length; ++i) {
    if (sizeof *letters > 1) fprintf(lmsr_answers, "%lld ", (long long)letters[i]);
    if (sizeof *letters == 1) fputc(letters[i] == '\n' ? '?' : (int)letters[i], lmsr_answers);
  }
}

/// The first string as it was before the call.
static LmsrLetter* lmsr_before;

#define LMSR_SHOW(call, s, n)                                                             \
  __auto_type lmsr_answer = call;                                                         \
  if ((intptr_t)lmsr_answer != (intptr_t)s && memcmp(s, lmsr_before, n * sizeof *s) != 0) \
    fputc('*', lmsr_answers);                                                             \
  _Generic(lmsr_answer,                                                                   \
      LmsrLetter *: lmsr_letters,                                                         \
      const LmsrLetter*: lmsr_letters,                                                    \
      default: lmsr_number)(lmsr_answer, n)

/// The string gets just the room that it needs, so that a sanitizer sees a read past its end.
static LmsrLetter* lmsr_string(char* from, const char* to, size_t* length) {
  *length = sizeof(LmsrLetter) == 1 ? (size_t)(to - from) : from != to;
  for (const char* c = from; sizeof(LmsrLetter) > 1 && c != to; ++c) *length += *c == ' ';
  LmsrLetter* string = calloc(*length + lmsr_terminated, sizeof *string);
  for (size_t i = 0; i < *length; ++i)
    string[i] = (LmsrLetter)(sizeof *string == 1 ? *from++ : strtol(from, &from, 10));
  return string;
}

int main(void) {
  FILE* const lmsr_cases = fdopen(4, "r");
  lmsr_answers = fdopen(3, "w");
  const char* const lmsr_forms[] = {"bytes\n", "shorts\n",
                                    (LmsrLetter)-1 < 0 ? "ints\n" : "naturals\n"};
  if (strcmp(getenv("LMSR_MODE"), "describe") == 0)
    return fputs(lmsr_forms[sizeof(LmsrLetter) > 2 ? 2 : sizeof(LmsrLetter) - 1], lmsr_answers) < 0;
  char* lmsr_line = NULL;
  size_t lmsr_room = 0;
  for (long lmsr_size; (lmsr_size = getline(&lmsr_line, &lmsr_room, lmsr_cases)) > 0;) {
    char* const lmsr_end = lmsr_line + lmsr_size - 1;
    char* const lmsr_tab = memchr(lmsr_line, '\t', (size_t)lmsr_size);
    size_t lmsr_lengths[2] = {0, 0};
    LmsrLetter* lmsr_strings[2];
    lmsr_strings[0] = lmsr_string(lmsr_line, lmsr_tab ? lmsr_tab : lmsr_end, &lmsr_lengths[0]);
    lmsr_strings[1] = lmsr_tab ? lmsr_string(lmsr_tab + 1, lmsr_end, &lmsr_lengths[1])
                               : calloc(lmsr_lengths[0] + 1, sizeof(LmsrLetter));
    lmsr_before = lmsr_string(lmsr_line, lmsr_tab ? lmsr_tab : lmsr_end, &lmsr_lengths[0]);
    lmsr_call(lmsr_strings[0], lmsr_lengths[0], lmsr_strings[1], lmsr_lengths[1]);
    fputc('\n', lmsr_answers);
    fflush(lmsr_answers);
    free(lmsr_before);
    free(lmsr_strings[0]);
    free(lmsr_strings[1]);
  }
  return 0;
}
