@echo off
rem Runs the command line from the jars in lib\, beside this script. JAVA_OPTS goes to Java.
setlocal DisableDelayedExpansion
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem Java would garble letters outside the ANSI code page, so no name goes on its command line. See WindowsLaunch.
set INTERDICT_ARGUMENTS=%*
set "INTERDICT_FOLDER=%CD%"
pushd "%~dp0"
rem The program writes UTF-8. The console's own code page is put back afterwards.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "PAGE=%%p"
chcp 65001 >nul
"%JAVA%" @java.options --add-opens=java.base/java.net=ALL-UNNAMED %JAVA_OPTS% -cp "lib\*" org.gephi.plugins.interdiction.cli.Main
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% >nul
popd
exit /b %STATUS%
