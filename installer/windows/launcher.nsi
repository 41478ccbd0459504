; Opens the window without a console. Its name differs from rholab.cmd's, which Windows would otherwise pass over.
Unicode true
Name "RhoLab"
OutFile "${PROGRAM}/RhoLab-window.exe"
Icon "${ICON}"
SilentInstall silent
RequestExecutionLevel user
!include FileFunc.nsh
!include LogicLib.nsh

Section
    StrCpy $0 "$EXEDIR\runtime\bin\javaw.exe"
    ${IfNot} ${FileExists} $0
        ExpandEnvStrings $0 "%JAVA_HOME%\bin\javaw.exe"
        ${IfNot} ${FileExists} $0
            StrCpy $0 "javaw.exe"
        ${EndIf}
        ; An older Java cannot load the program, and so fails this call.
        nsExec::Exec '"$0" -jar "$EXEDIR\rholab.jar" --version'
        Pop $1
        ${If} $1 != 0
            MessageBox MB_ICONSTOP "RhoLab нужна 64-разрядная Java 17 или новее.$\nRhoLab needs 64-bit Java 17 or later.$\n$\n$EXEDIR\JAVA.txt"
            Quit
        ${EndIf}
    ${EndIf}
    ${GetParameters} $2
    Exec '"$0" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xms32m -Xmn16m -jar "$EXEDIR\rholab.jar" $2'
SectionEnd
