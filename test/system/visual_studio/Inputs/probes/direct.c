#include <direct.h>
#include <errno.h>
#include <stdio.h>
#include "probe.h"

PROBE(getcwd) { char folder[260]; N(_getcwd(folder, sizeof folder) == folder); N(_getcwd(NULL, 0) != NULL); }
PROBE(folders) {
    N(_mkdir("Logs")); N(_mkdir("logs")); N(errno);
    make_file("logs\\a.txt", "a");
    N(_chdir("LOGS")); N(remove("a.txt")); N(_chdir("..")); N(_rmdir("Logs")); N(_chdir("Logs"));
}
