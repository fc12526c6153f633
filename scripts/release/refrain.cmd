@echo off
rem Runs Refrain from an unpacked release. It needs Java 17 or later.
setlocal

set "java=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%java%" goto start
rem Only the path is searched, never the current folder, which is the code under check.
for %%j in (java.exe) do set "java=%%~$PATH:j"
if defined java goto start
echo refrain: no Java found; install version 17 or later, or set JAVA_HOME>&2
exit /b 2

:start
set "lib=%~dp0..\lib"
set "flags=cli"
if "%~1"=="lsp" set "flags=lsp"
"%java%" -XX:+IgnoreUnrecognizedVMOptions "@%lib%\%flags%.options" %REFRAIN_JAVA_OPTS% -jar "%lib%\refrain.jar" %*
exit /b %ERRORLEVEL%
