// Does not compile, in Visual Studio or anywhere else.
#include <stdio.h>

int main(int argc, char *argv[]) {
    fopen_s(&source, argv[1], "r");
}
