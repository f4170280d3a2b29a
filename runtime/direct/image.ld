/* Links the runtime into the flat image that image.h describes. */
ENTRY(spl_direct_start)
PROVIDE(spl_imports = 0);
PROVIDE(spl_import_slots = 0);
PROVIDE(spl_import_slots_end = 0);

SECTIONS {
  .state 0x1000 (NOLOAD) : { *(.bss .bss.*) }

  .image 0x10000 : {
    spl_header = .;
    LONG(spl_direct_start)
    LONG(spl_direct_read)
    LONG(spl_direct_write)
    LONG(spl_direct_end_line)
    LONG(spl_direct_divide)
    LONG(spl_direct_finish)
    LONG(spl_imports)
    LONG(spl_import_slots)
    LONG(spl_import_slots_end)
    . = spl_header + 80;
    *(.text .text.* .rodata .rodata.*)
    KEEP(*(.imports))
  }

  .data : { *(.data .data.* .got .got.* .init_array) }
  ASSERT(SIZEOF(.data) == 0, "The image is read-only, and must work at any address.")

  /DISCARD/ : { *(.comment .note .note.* .eh_frame) }
}
