@echo off
rem Starts Interbin with the Java beside it, the one in JAVA_HOME, or the one on the PATH.
setlocal
set "LIB=%~dp0..\lib"
set "JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%~dp0..\runtime\bin\java.exe" set "JAVA=%~dp0..\runtime\bin\java.exe"
"%JAVA%" "@%LIB%\jvm.options" %INTERBIN_OPTS% --module-path "%LIB%\javafx" --add-modules javafx.controls ^
  --enable-native-access=javafx.graphics -cp "%LIB%\*" dev.interbin.cli.Main %*
exit /b %ERRORLEVEL%
