// What the direct back end and its runtime agree on.
//
// The runtime is linked ahead of time into a flat image, which begins with an ImageHeader. The back
// end copies the image, appends the program, and fills in ImageHeader::program.
#pragma once

#include <stdint.h>

namespace spl::runtime {

// An address counts from the start of the executable in memory. image.ld repeats these two.
using Address = uint32_t;
inline constexpr Address kStateAddress = 0x1000;  // the runtime's variables, up to the image
inline constexpr Address kImageAddress = 0x10000;

// Filled in by the linker, in this order. The functions take and return values as C does on Linux.
struct EntryPoints {
  Address start;    // where the system enters
  Address read;     // returns the next integer
  Address write;    // takes one item
  Address endLine;  // ends a write statement
  Address divide;   // divides rax by rcx into rax, and changes only rdx besides
  Address finish;

  // For Windows: the import directory, and the slots that the loader fills in.
  Address imports;
  Address importSlots;
  Address importSlotsEnd;
};

// The code is called with the address of the variables and that of the overflow handler. Check
// number n, counted from 0, fails by jumping to stub number n, which calls the handler.
inline constexpr uint32_t kStubSize = 2;

// A program never branches, so the runtime knows where it is by counting: the nth call to divide is
// the nth division in the source. Tables turn that into a position, and only a message reads them.
//
// A table is a list of numbers, seven bits to a byte, low bits first, with the high bit set on all
// but the last byte. A place is a step from the offset of the place before: twice its length, less
// one if it goes back.
struct Program {
  Address stubs;
  Address code;
  Address codeEnd;
  Address variables;

  Address strings;    // the source's name, then those of variables, each ended by a zero byte
  Address lines;      // the length of each line, with its line end; 0 for the last
  Address checks;     // a place for each stub
  Address divisions;  // a place for each call to divide
  Address reads;      // a place for each call to read
  Address readNames;  // for each of those, the offset of its variable's name in `strings`
  Address writes;     // a place for each call to endLine
};

struct ImageHeader {
  EntryPoints entryPoints;
  Program program;
};
static_assert(sizeof(ImageHeader) == 80, "image.ld leaves this much room");

}  // namespace spl::runtime
