; Opens the window without a console. Its name differs from rholab.cmd's, which Windows would otherwise pass over.
Target amd64-unicode
Name "RhoLab"
OutFile "${PROGRAM}/RhoLab-window.exe"
Icon "${ICON}"
SilentInstall silent
RequestExecutionLevel user
!include FileFunc.nsh
!include LogicLib.nsh
!include spelling.nsh

Var Home
Var Cache
Var Archive
Var Classes
Var Failure

Section
        ; The system's code page can spell a short path more often than a long one.
    GetFullPathName /SHORT $Home "$EXEDIR"
    CreateDirectory "$LOCALAPPDATA\RhoLab Cache"
    GetFullPathName /SHORT $Cache "$LOCALAPPDATA\RhoLab Cache"

    ; The first start lists the classes that it loads, and later ones map an archive of them. It fits only these very jars.
    GetFileTime "$Home\rholab.jar" $0 $1
    StrCpy $Archive "$Cache\$0-$1.jsa"
    StrCpy $Classes "$Cache\first.classes"
        !insertmacro IsUnspellable $Cache
    ${If} $9 != 0
        StrCpy $2 "-Xshare:auto"
    ${ElseIf} ${FileExists} $Archive
        StrCpy $2 "-XX:SharedArchiveFile=$Archive"
    ${Else}
        Delete "$Cache\*.jsa"
        StrCpy $2 "-XX:DumpLoadedClassList=$Classes"
    ${EndIf}

    StrCpy $Failure "$Cache\failure.txt"
    Delete $Failure
    System::Call 'kernel32::SetEnvironmentVariable(t "RHOLAB_FAILURE", t "$Failure")'
    ReadEnvStr $3 RHOLAB_JAVA_OPTIONS
    ${GetParameters} $4
    StrCpy $5 "not started"
    ExecWait '"$Home\runtime\bin\javaw.exe" "$2" "@$Home\window.options" $3 -jar "$Home\rholab.jar" $4' $5

    ${If} $5 != 0
        StrCpy $6 "Java завершилась с ошибкой ($5). Переустановите RhoLab.$\nJava ended with an error ($5). Install RhoLab again."
        ${If} ${FileExists} $Failure
            FileOpen $7 $Failure r
            FileReadUTF16LE $7 $6
            FileClose $7
        ${EndIf}
        MessageBox MB_ICONSTOP $6
        SetErrorLevel 2
    ${ElseIf} ${FileExists} $Classes
        ExecWait '"$Home\runtime\bin\javaw.exe" -cp "$Home\rholab.jar" rholab.launch.ClassArchive "$Classes" "$Archive" "@$Home\window.options" -cp "$Home\rholab.jar"'
    ${EndIf}
SectionEnd
