@echo off
rem Runs the command line from the jars in lib\, beside this script. JAVA_OPTS goes to Java.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem The program writes UTF-8. The console's own code page is put back afterwards.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "PAGE=%%p"
chcp 65001 >nul
"%JAVA%" "@%~dp0java.options" --add-opens=java.base/java.net=ALL-UNNAMED %JAVA_OPTS% -cp "%~dp0lib\*" org.gephi.plugins.interdiction.cli.Main %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% >nul
exit /b %STATUS%
