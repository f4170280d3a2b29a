# Checked division: rax = rax / rcx. It is in assembly so that it keeps all registers but rdx.
        .intel_syntax noprefix
        .text
        .globl  spl_direct_divide
        .p2align 5
spl_direct_divide:
        inc     dword ptr [rip + spl_divisions_begun]
        lea     rdx, [rcx + 1]
        cmp     rdx, 1
        jbe     .Lby_zero_or_minus_one
        cqo
        idiv    rcx
        ret

.Lby_zero_or_minus_one:
        mov     rdx, rdi
        mov     rdi, rcx
        test    rcx, rcx
        jz      spl_direct_fail_division
        neg     rax
        jo      spl_direct_fail_division
        mov     rdi, rdx
        ret

        .section .note.GNU-stack, "", @progbits
