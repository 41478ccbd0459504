; Java 17 reads its own path and its arguments in the system's code page.
; Sets $9 to 1 if that page cannot spell the path, and to 0 if it can.
!macro IsUnspellable path
    System::Call 'kernel32::WideCharToMultiByte(i 0, i 0x400, w "${path}", i -1, p 0, i 0, p 0, *i 0 r9)'
!macroend
