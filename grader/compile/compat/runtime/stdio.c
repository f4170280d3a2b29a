// Streams. Each is one of the system's on top of io.c. As on Windows they come from a table and are
// never freed, so closing or reading one that is closed does no harm.
#define _GNU_SOURCE
#include <fcntl.h>
#include <io.h>
#include <stdio_ext.h>
#include <unistd.h>

#include "internal.h"

typedef struct {
  FILE* file;
  int descriptor;  // -1 while it is closed
  char buffer[BUFSIZ];
} Stream;

enum { kMaxStreams = 509 };
static Stream* streams[kMaxStreams];

// The bits of FILE::_flags that forbid a direction. They are part of glibc's binary interface.
enum { kNoReads = 4, kNoWrites = 8 };

static ssize_t readStream(void* stream, char* to, size_t room) {
  return _read(((Stream*)stream)->descriptor, to, room);
}

static ssize_t writeStream(void* stream, const char* from, size_t count) {
  int written = _write(((Stream*)stream)->descriptor, from, count);
  return written < 0 ? 0 : written;
}

static int seekStream(void* stream, off64_t* offset, int from) {
  *offset = lseek(((Stream*)stream)->descriptor, *offset, from);
  return *offset < 0 ? -1 : 0;
}

static Stream* streamOf(FILE* file) {
  for (int i = 0; i < kMaxStreams && streams[i] != NULL; ++i) {
    if (streams[i]->file == file) return streams[i];
  }
  return NULL;
}

static Stream* closedStream(void) {
  for (int i = 0; i < kMaxStreams; ++i) {
    if (streams[i] == NULL) {
      Stream* made = malloc(sizeof *made);
      cookie_io_functions_t functions = {readStream, writeStream, seekStream, NULL};
      if (made == NULL) return NULL;
      made->file = fopencookie(made, "r+", functions);
      if (made->file == NULL) return NULL;
      made->descriptor = -1;
      streams[i] = made;
    }
    if (streams[i]->descriptor < 0) return streams[i];
  }
  return errno = EMFILE, NULL;
}

// -1 for a mode that is none.
static int flagsOf(const char* mode) {
  mode += strspn(mode, " ");
  int flags = *mode == 'w' ? O_CREAT | O_TRUNC : *mode == 'a' ? O_CREAT | O_APPEND : 0;
  if (flags == 0 && *mode != 'r') return __spl_refuse("fopen", EINVAL), -1;
  size_t letters = strcspn(mode, ",");
  if (memchr(mode, 'b', letters) != NULL) flags |= _O_BINARY;
  if (memchr(mode, 'x', letters) != NULL) flags |= O_EXCL;
  return flags | (memchr(mode, '+', letters) != NULL ? O_RDWR : *mode == 'r' ? O_RDONLY : O_WRONLY);
}

// ftell counts a buffer's bytes as the file's, so no buffer may hold a line end that is translated.
static int bufferingFor(int descriptor, int flags) {
  int access = flags & O_ACCMODE;
  if (access == O_WRONLY) return flags & _O_BINARY ? _IOFBF : _IONBF;
  if (flags & _O_BINARY) return _IOFBF;
  if (flags & O_CREAT || __spl_needsTranslation(descriptor)) return _IONBF;
  return access == O_RDWR ? _IOLBF : _IOFBF;
}

static FILE* attach(Stream* stream, int descriptor, int flags) {
  if (descriptor < 0) return NULL;
  FILE* file = stream->file;
  int access = flags & O_ACCMODE;
  int buffering = bufferingFor(descriptor, flags);
  stream->descriptor = descriptor;
  file->_flags &= ~(kNoReads | kNoWrites);
  file->_flags |= access == O_RDONLY ? kNoWrites : access == O_WRONLY ? kNoReads : 0;
  setvbuf(file, buffering == _IONBF ? NULL : stream->buffer, buffering, sizeof stream->buffer);
  clearerr(file);
  return file;
}

static FILE* openInto(Stream* stream, const char* name, const char* mode) {
  int flags = flagsOf(mode);
  return stream == NULL || flags < 0 ? NULL : attach(stream, _open(name, flags), flags);
}

WEAK FILE* __ms_fopen(const char* name, const char* mode) {
  return openInto(closedStream(), name, mode);
}

WEAK FILE* _fsopen(const char* name, const char* mode, int sharing) {
  return openInto(closedStream(), name, mode);
}

WEAK errno_t fopen_s(FILE** file, const char* name, const char* mode) {
  *file = openInto(closedStream(), name, mode);
  return *file == NULL ? errno : 0;
}

WEAK FILE* _fdopen(int descriptor, const char* mode) {
  Stream* stream = closedStream();
  int flags = flagsOf(mode);
  return stream == NULL || flags < 0 ? NULL : attach(stream, descriptor, flags);
}
ALIAS(__ms_fdopen, _fdopen);

WEAK int _fileno(FILE* file) {
  Stream* stream = streamOf(file);
  return stream != NULL ? stream->descriptor : fileno(file);
}
ALIAS(__ms_fileno, _fileno);

static int closeFile(FILE* file) {
  if (file == NULL) return EOF;
  Stream* stream = streamOf(file);
  if (stream == NULL) return fflush(file);
  if (stream->descriptor < 0) return EOF;
  int result = __fpending(file) > 0 ? fflush(file) : 0;
  __fpurge(file);
  close(stream->descriptor);
  stream->descriptor = -1;
  file->_flags |= kNoReads | kNoWrites;
  return result;
}
ALIAS(__ms_fclose, closeFile);

WEAK FILE* __ms_freopen(const char* name, const char* mode, FILE* file) {
  closeFile(file);
  if (streamOf(file) != NULL) return openInto(streamOf(file), name, mode);
  // A standard stream keeps its descriptor, which C++'s streams use too.
  int flags = flagsOf(mode);
  int descriptor = flags < 0 ? -1 : _open(name, flags);
  if (descriptor < 0) return NULL;
  _dup2(descriptor, fileno(file));
  if (descriptor != fileno(file)) close(descriptor);
  __fpurge(file);
  clearerr(file);
  if (file == stdin && __spl_needsTranslation(STDIN_FILENO)) file = stdin = _fdopen(0, mode);
  return file;
}

WEAK errno_t freopen_s(FILE** file, const char* name, const char* mode, FILE* old) {
  *file = __ms_freopen(name, mode, old);
  return *file == NULL ? errno : 0;
}

WEAK int _fcloseall(void) {
  int count = 0;
  for (int i = 0; i < kMaxStreams && streams[i] != NULL; ++i) {
    count += closeFile(streams[i]->file) == 0;
  }
  return count;
}
ALIAS(__ms_fcloseall, _fcloseall);

WEAK int _flushall(void) {
  int count = 3;
  for (int i = 0; i < kMaxStreams && streams[i] != NULL; ++i) count += streams[i]->descriptor >= 0;
  fflush(NULL);
  return count;
}
ALIAS(flushall, _flushall);

// Flushing input does nothing, and so keeps what ungetc put back.
WEAK int __ms_fflush(FILE* file) { return file == NULL || __fpending(file) > 0 ? fflush(file) : 0; }

// Scratch files lie in the current folder, the only one that a program may write in.

WEAK errno_t tmpnam_s(char* to, size_t room) {
  static unsigned count;
  return sprintf_s(to, room, "scratch%u.tmp", ++count) < 0 ? ERANGE : 0;
}

WEAK char* __ms_tmpnam(char* to) {
  static char name[L_tmpnam];
  if (to == NULL) to = name;
  return tmpnam_s(to, L_tmpnam) == 0 ? to : NULL;
}

WEAK errno_t tmpfile_s(FILE** file) {
  char name[L_tmpnam];
  tmpnam_s(name, sizeof name);
  *file = openInto(closedStream(), name, "w+b");
  if (*file == NULL) return errno;
  unlink(name);
  return 0;
}

WEAK FILE* __ms_tmpfile(void) {
  FILE* file;
  return tmpfile_s(&file) == 0 ? file : NULL;
}

// Positions.

WEAK int _fseeki64(FILE* file, long long offset, int from) { return fseek(file, offset, from); }
WEAK long long _ftelli64(FILE* file) { return ftell(file); }
WEAK int __ms_fgetpos(FILE* file, fpos_t* position) {
  return (*position = ftell(file)) < 0 ? -1 : 0;
}
WEAK int __ms_fsetpos(FILE* file, const fpos_t* position) {
  return fseek(file, *position, SEEK_SET);
}

// Reading and writing.

WEAK errno_t clearerr_s(FILE* file) { return clearerr(file), 0; }
WEAK int _fgetchar(void) { return getchar(); }
WEAK int _fputchar(int c) { return putchar(c); }
ALIAS(fgetchar, _fgetchar);
ALIAS(fputchar, _fputchar);

WEAK int __ms_fputs(const char* text, FILE* file) { return fputs(text, file) < 0 ? EOF : 0; }
WEAK int __ms_puts(const char* text) { return fprintf_s(stdout, "%s\n", text) < 0 ? EOF : 0; }

// Only what is really there to be read has to fit.
WEAK size_t fread_s(void* to, size_t room, size_t size, size_t count, FILE* file) {
  if (size == 0 || count <= room / size) return fread(to, size, count, file);
  size_t items = fread(to, size, room / size, file);
  if (getc(file) == EOF) return items;
  memset(to, 0, room);
  return __spl_refuse("fread_s", ERANGE), 0;
}

WEAK char* gets_s(char* to, size_t room) {
  size_t length = 0;
  int c;
  while ((c = getchar()) != EOF && c != '\n') {
    if (length + 1 >= room) return *to = '\0', __spl_refuse("gets_s", ERANGE), NULL;
    to[length++] = (char)c;
  }
  to[length] = '\0';
  return c == EOF && length == 0 ? NULL : to;
}
