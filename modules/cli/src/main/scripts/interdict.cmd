@echo off
rem Runs the command line from the jars in lib\, beside this script. JAVA_OPTS goes to Java.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:MaxRAMPercentage=70 --add-opens=java.base/java.net=ALL-UNNAMED %JAVA_OPTS% -cp "%~dp0lib\*" org.gephi.plugins.interdiction.cli.Main %*
exit /b %ERRORLEVEL%
