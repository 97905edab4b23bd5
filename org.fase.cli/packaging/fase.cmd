@echo off
rem Runs FASE's command line with Java 17 or newer, from JAVA_HOME or the PATH. FASE_JAVA_OPTS adds JVM options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%~dp0..\lib\jvm.options" -Dfase.launched=true %FASE_JAVA_OPTS% -cp "%~dp0..\lib\*" org.fase.cli.Main %*
rem A Java that cannot start exits with 1, or even 0. These are verdicts, so FASE gives its own as 100 and 101.
set "CODE=%ERRORLEVEL%"
if "%CODE%"=="100" exit /b 0
if "%CODE%"=="101" exit /b 1
if not "%CODE%"=="0" if not "%CODE%"=="1" if not "%CODE%"=="9009" exit /b %CODE%
echo fase: Java did not run FASE. It must be version 17 or newer, on the PATH or in JAVA_HOME, and accept the options in FASE_JAVA_OPTS, JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS and _JAVA_OPTIONS. 1>&2
exit /b 2
