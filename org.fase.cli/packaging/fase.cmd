@echo off
rem Runs FASE's command line with Java 17 or newer, from JAVA_HOME or the PATH. FASE_JAVA_OPTS adds JVM options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%~dp0..\lib\jvm.options" %FASE_JAVA_OPTS% -cp "%~dp0..\lib\*" org.fase.cli.Main %*
exit /b %ERRORLEVEL%
