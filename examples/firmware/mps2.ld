/* There is no start-up code for data: the assertion shows that the program needs none. */
MEMORY {
    flash (rx) : ORIGIN = 0x00000000, LENGTH = 256K
    ram (rw) : ORIGIN = 0x20000000, LENGTH = 16K
}
ENTRY(reset)
SECTIONS {
    .text : {
        LONG(ORIGIN(ram) + LENGTH(ram))
        KEEP(*(.vectors))
        *(.text*) *(.rodata*)
    } > flash
    .ARM.exidx : { *(.ARM.exidx*) } > flash
    .data : { *(.data*) *(.bss*) KEEP(*(.init_array*)) } > ram
}
ASSERT(SIZEOF(.data) == 0, "the program has static data or static constructors")
