@echo off
rem The console launcher. It takes the bundled Java, else JAVA_HOME's, else the one on the PATH.
setlocal
set "RHOLAB_JAVA=%~dp0runtime\bin\java.exe"
if exist "%RHOLAB_JAVA%" goto run
set "RHOLAB_JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%RHOLAB_JAVA%" set "RHOLAB_JAVA=java"
"%RHOLAB_JAVA%" -jar "%~dp0rholab.jar" --version >nul 2>nul && goto run
echo RhoLab needs 64-bit Java 17 or later. See JAVA.txt beside this file. 1>&2
exit /b 2
:run
"%RHOLAB_JAVA%" -XX:+UseSerialGC %RHOLAB_JAVA_OPTIONS% -jar "%~dp0rholab.jar" %*
exit /b %errorlevel%
