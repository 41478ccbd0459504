; Installs for all users or, without administrator rights or with /CURRENTUSER, for this one.
; The data lie in each user's profile, which neither an upgrade nor the removal touches.
Target amd64-unicode
Name "RhoLab ${VERSION}"
OutFile "${OUTPUT}"
RequestExecutionLevel highest
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\RhoLab"
!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include spelling.nsh
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE "Russian"
!insertmacro MUI_LANGUAGE "English"

!macro RemoveProgram
    RMDir /r "$INSTDIR\lib"
    RMDir /r "$INSTDIR\docs"
    RMDir /r "$INSTDIR\licenses"
    RMDir /r "$INSTDIR\runtime"
    Delete "$INSTDIR\rholab.jar"
    Delete "$INSTDIR\rholab.cmd"
    Delete "$INSTDIR\window.options"
    Delete "$INSTDIR\RhoLab-window.exe"
    Delete "$INSTDIR\JAVA.txt"
!macroend

Function .onInit
    UserInfo::GetAccountType
    Pop $0
    ${GetParameters} $1
    ClearErrors
    ${GetOptions} $1 "/CURRENTUSER" $2
    ${If} ${Errors}
    ${AndIf} $0 == "Admin"
        SetShellVarContext all
        StrCpy $3 "$PROGRAMFILES64\RhoLab"
    ${Else}
        SetShellVarContext current
                StrCpy $3 "$LOCALAPPDATA\Programs\RhoLab"
        !insertmacro IsUnspellable $3
        ${If} $9 != 0
            StrCpy $3 "$COMMONPROGRAMDATA\RhoLab"
        ${EndIf}
    ${EndIf}
    ${If} $INSTDIR == ""
        StrCpy $INSTDIR $3
    ${EndIf}
FunctionEnd

Function un.onInit
    ReadRegStr $0 HKCU "${UNINSTALL_KEY}" InstallLocation
    ${If} $0 == $INSTDIR
        SetShellVarContext current
    ${Else}
        SetShellVarContext all
    ${EndIf}
FunctionEnd

Section
    !insertmacro RemoveProgram
    SetOutPath "$INSTDIR"
    File /r "${PROGRAM}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "$SMPROGRAMS\RhoLab.lnk" "$INSTDIR\RhoLab-window.exe"
    CreateShortcut "$DESKTOP\RhoLab.lnk" "$INSTDIR\RhoLab-window.exe"
    WriteRegStr SHCTX "${UNINSTALL_KEY}" DisplayName "RhoLab"
    WriteRegStr SHCTX "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
    WriteRegStr SHCTX "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\RhoLab-window.exe"
    WriteRegStr SHCTX "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
    WriteRegStr SHCTX "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
SectionEnd

Section Uninstall
    !insertmacro RemoveProgram
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\RhoLab.lnk"
    Delete "$DESKTOP\RhoLab.lnk"
    DeleteRegKey SHCTX "${UNINSTALL_KEY}"
SectionEnd
