@echo off
rem Starts Interbin with the Java beside it, the one in JAVA_HOME, or the one on the PATH.
setlocal
for %%D in ("%~dp0..") do set "ROOT=%%~fD"
set "JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%ROOT%\runtime\bin\java.exe" set "JAVA=%ROOT%\runtime\bin\java.exe"
set MODE="@%ROOT%\lib\window.options" "-XX:SharedArchiveFile=%ROOT%\lib\window.jsa" --module-path "%ROOT%\lib\javafx"
rem A first word with no extension is a command, unless it names a file. Commands start sooner without JavaFX.
if not "%~1"=="" if "%~x1"=="" if not exist "%~1" if not "%~1"=="--verbose" set MODE="-XX:SharedArchiveFile=%ROOT%\lib\commands.jsa"
"%JAVA%" "@%ROOT%\lib\jvm.options" %MODE% %INTERBIN_OPTS% -cp "%ROOT%\lib\*" dev.interbin.cli.Main %*
exit /b %ERRORLEVEL%
