; Installs for all users. The data lie in each user's profile, which neither an upgrade nor the removal touches.
Unicode true
Name "RhoLab ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$PROGRAMFILES64\RhoLab"
RequestExecutionLevel admin
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\RhoLab"
!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!ifndef BUNDLED
    !define MUI_WELCOMEPAGE_TEXT "$(NeedsJava)"
!endif
!include MUI2.nsh
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE "Russian"
!insertmacro MUI_LANGUAGE "English"
LangString NeedsJava ${LANG_RUSSIAN} "В эту сборку не входит Java. Для работы RhoLab установите 64-разрядную Java 17 или новее."
LangString NeedsJava ${LANG_ENGLISH} "This build has no Java of its own. To run RhoLab, install 64-bit Java 17 or later."

!macro RemoveProgram
    RMDir /r "$INSTDIR\lib"
    RMDir /r "$INSTDIR\docs"
    RMDir /r "$INSTDIR\licenses"
    !ifdef BUNDLED
        RMDir /r "$INSTDIR\runtime"
    !endif
    Delete "$INSTDIR\rholab.jar"
    Delete "$INSTDIR\rholab.cmd"
    Delete "$INSTDIR\RhoLab-window.exe"
    Delete "$INSTDIR\JAVA.txt"
!macroend

Section
    SetShellVarContext all
    SetRegView 64
    !insertmacro RemoveProgram
    SetOutPath "$INSTDIR"
    File /r "${PROGRAM}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "$SMPROGRAMS\RhoLab.lnk" "$INSTDIR\RhoLab-window.exe"
    CreateShortcut "$DESKTOP\RhoLab.lnk" "$INSTDIR\RhoLab-window.exe"
    WriteRegStr HKLM "${UNINSTALL_KEY}" DisplayName "RhoLab"
    WriteRegStr HKLM "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
    WriteRegStr HKLM "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\RhoLab-window.exe"
    WriteRegStr HKLM "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
SectionEnd

Section Uninstall
    SetShellVarContext all
    SetRegView 64
    !insertmacro RemoveProgram
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\RhoLab.lnk"
    Delete "$DESKTOP\RhoLab.lnk"
    DeleteRegKey HKLM "${UNINSTALL_KEY}"
SectionEnd
