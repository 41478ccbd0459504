@echo off
rem The console launcher. The short form of the path serves a folder whose name the code page cannot spell.
"%~sdp0runtime\bin\java.exe" -XX:+UseSerialGC %RHOLAB_JAVA_OPTIONS% -jar "%~sdp0rholab.jar" %*
exit /b %errorlevel%
