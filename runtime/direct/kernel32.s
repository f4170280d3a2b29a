# The import table of a Windows executable, which a linker for Windows would make from kernel32.def.
        .intel_syntax noprefix

        .macro  each_import action
        .irp    function, ExitProcess, GetConsoleMode, GetConsoleOutputCP, GetLastError
        \action \function
        .endr
        .irp    function, GetStdHandle, ReadFile, SetConsoleOutputCP, WriteFile
        \action \function
        .endr
        .endm

        .macro  thunk function
        .globl  \function
\function:
        jmp     qword ptr [rip + slot_of_\function]
        .endm

        .macro  request function
        .quad   name_of_\function
        .endm

        .macro  slot function
slot_of_\function:
        request \function
        .endm

        .macro  hint_and_name function
        .balign 2
name_of_\function:
        .short  0
        .asciz  "\function"
        .endm

        .text
        each_import thunk

        .section .imports, "a"
        .globl  spl_imports, spl_import_slots, spl_import_slots_end
        .balign 8
spl_imports:
        .long   requests, 0, 0, library, spl_import_slots
        .long   0, 0, 0, 0, 0
requests:
        each_import request
        .quad   0
# The loader overwrites each of these with the function's address.
spl_import_slots:
        each_import slot
        .quad   0
spl_import_slots_end:
        each_import hint_and_name
library:
        .asciz  "kernel32.dll"

        .section .note.GNU-stack, "", @progbits
