; Prints an unsigned number in decimal, on Linux x86-64.
; Build it with `nasm -f elf64 print-number.asm && ld print-number.o`.

section .bss
digits: resb 21         ; The largest 64-bit number has twenty digits, and one more byte holds the newline.

section .text
global _start

_start:
    mov rax, 20261220   ; the number to print
    call print
    mov eax, 60         ; exit
    xor edi, edi        ; Writing the low half of a register clears the high half too, and takes one byte less.
    syscall

; Writes `rax` to standard output.
; - changes `rax`, `rcx`, `rdx`, `rsi`, `rdi` and `r11`, so the caller must save whichever of them it still needs
; - needs no stack beyond its return address
print:
    lea rsi, [digits+20] ; Division gives the last digit first, so the buffer fills from its end towards its start.
    mov byte [rsi], 10  ; newline
    mov ecx, 10
.next:
    xor edx, edx        ; `div` takes the 128 bits of rdx:rax. With anything left in rdx, the quotient would not fit and the processor would fault.
    div rcx             ; TODO: multiply by the reciprocal instead
    add dl, '0'         ; remainder to ASCII
    dec rsi
    mov [rsi], dl
    test rax, rax       ; The test comes after the first digit, so that zero prints as "0" and not as an empty line.
    jnz .next

    lea rdx, [digits+21]
    sub rdx, rsi        ; the length
    mov edi, 1          ; standard output
    mov eax, 1          ; write
    syscall             ; The kernel puts the return address in rcx and the flags in r11, which is why both are lost.
    ret
