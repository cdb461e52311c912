@echo off
rem Starts wmcd on Windows. JAVA_HOME chooses the Java, and JAVA_OPTS adds to its options.
rem Paths may hold ! ( ) and spaces, so expansion is not delayed, and none stands in a bracketed block.
setlocal EnableExtensions DisableDelayedExpansion

set "JAVA=java.exe"
if not defined JAVA_HOME goto check
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"

:check
rem A Java before 17 refuses this option.
"%JAVA%" -Xlog:async -version >nul 2>&1
if not errorlevel 1 goto run
>&2 echo Error: wmcd needs Java 17 or later: install it, or set JAVA_HOME to where it is
exit /b 1

:run
rem Java refuses a second collector, so one that the user's variables name is kept.
set "COLLECTOR=-XX:+UseSerialGC"
set | findstr /i /r /c:"^[A-Z_]*JAVA_[A-Z_]*=.*+Use[A-Z1]*GC" >nul && set "COLLECTOR="
set "OPTIONS=-XX:InitialRAMPercentage=0 -XX:MaxRAMPercentage=75 -XX:-UseCompressedOops -XX:-UseLoopPredicate"
set "OPTIONS=%OPTIONS% --add-exports=java.base/jdk.internal.module=ALL-UNNAMED"
rem The output is UTF-8, so the console is too for as long as it lasts.
set "PAGE="
for /f "tokens=2 delims=:." %%P in ('chcp') do set "PAGE=%%P"
if defined PAGE chcp 65001 <nul >nul
"%JAVA%" %OPTIONS% %COLLECTOR% %JAVA_OPTS% "-Dwmcd.home=%~dp0.." -cp "%~dp0..\lib\*" wmcd.dsl.cli.Main %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% <nul >nul
exit /b %STATUS%
