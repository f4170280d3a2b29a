// Folders and the names of files. A name may have backslashes and any letter case.
//
// A program may make no real folder, so they are only remembered, and the file a.txt in the folder
// logs is really called logs\a.txt.
#include <dirent.h>
#include <unistd.h>

#include "internal.h"

enum { kMaxFolders = 64 };
static char* folders[kMaxFolders];
static const char* current = "";

static char** findFolder(const char* path) {
  for (int i = 0; i < kMaxFolders; ++i) {
    if (folders[i] != NULL && strcasecmp(folders[i], path) == 0) return &folders[i];
  }
  return NULL;
}

static bool isFolder(const char* path) { return *path == '\0' || findFolder(path) != NULL; }

// What follows the real working folder, or NULL if the name lies outside it.
static const char* belowWorkingFolder(const char* name) {
  char real[PATH_MAX];
  if (getcwd(real, sizeof real) == NULL || strncmp(name, real, strlen(real)) != 0) return NULL;
  return strchr("/\\", name[strlen(real)]) != NULL ? name + strlen(real) : NULL;
}

// Writes the name as seen from the real working folder, which is "". False if it leads nowhere.
static bool resolve(const char* name, char path[PATH_MAX]) {
  if (name == NULL || *name == '\0' || strlen(current) + strlen(name) + 2 > PATH_MAX) return false;
  strcpy(path, *name == '/' ? "" : current);
  if (*name == '/') name = belowWorkingFolder(name);
  if (name == NULL) return false;
  for (size_t length; (length = strcspn(name += strspn(name, "/\\"), "/\\")) > 0; name += length) {
    bool isParent = length == 2 && strncmp(name, "..", 2) == 0;
    if (!isFolder(path) || (isParent && *path == '\0')) return false;
    if (isParent) {
      *(strrchr(path, '\\') != NULL ? strrchr(path, '\\') : path) = '\0';
    } else if (length != 1 || *name != '.') {
      strncat(strcat(path, *path != '\0' ? "\\" : ""), name, length);
    }
  }
  return true;
}

static void matchCase(char* name) {
  DIR* folder = opendir(".");
  if (folder == NULL) return;
  for (struct dirent* entry; (entry = readdir(folder)) != NULL;) {
    if (strcasecmp(entry->d_name, name) == 0) strcpy(name, entry->d_name);
  }
  closedir(folder);
}

const char* __spl_localName(const char* name) {
  static char path[PATH_MAX];
  if (!resolve(name, path)) return name == NULL || !strchr("./", *name) ? "" : name;
  if (isFolder(path)) return ".";
  int error = errno;
  if (access(path, F_OK) != 0) matchCase(path);
  errno = error;
  return path;
}

WEAK char* _getcwd(char* to, int room) {
  char path[2 * PATH_MAX];
  if (getcwd(path, PATH_MAX) == NULL) return NULL;
  if (*current != '\0') strcat(strcat(path, "\\"), current);
  if (to == NULL) return strdup(path);
  return strlen(path) < (size_t)room ? strcpy(to, path) : (errno = ERANGE, NULL);
}
ALIAS(__ms_getcwd, _getcwd);

WEAK int _chdir(const char* name) {
  char path[PATH_MAX];
  if (!resolve(name, path) || !isFolder(path)) return errno = ENOENT, -1;
  current = *path == '\0' ? "" : *findFolder(path);
  return 0;
}
ALIAS(__ms_chdir, _chdir);

WEAK int _mkdir(const char* name) {
  char path[PATH_MAX];
  if (!resolve(name, path)) return errno = ENOENT, -1;
  if (isFolder(path)) return errno = EEXIST, -1;
  for (int i = 0; i < kMaxFolders; ++i) {
    if (folders[i] == NULL) return (folders[i] = strdup(path)) == NULL ? -1 : 0;
  }
  return errno = ENOSPC, -1;
}
ALIAS(__ms_mkdir, _mkdir);

WEAK int _rmdir(const char* name) {
  char path[PATH_MAX];
  if (!resolve(name, path) || findFolder(path) == NULL) return errno = ENOENT, -1;
  *findFolder(path) = NULL;
  return 0;
}
ALIAS(__ms_rmdir, _rmdir);
