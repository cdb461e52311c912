@echo off
rem Starts wmcd on Windows. JAVA_HOME chooses the Java, and JAVA_OPTS adds to its options.
setlocal
for %%I in ("%~dp0..") do set "WMCD_HOME=%%~fI"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1 || (
    echo Error: wmcd needs Java 17 or later: install it, or set JAVA_HOME to where it is 1>&2
    exit /b 1
)
"%JAVA%" -XX:MaxRAMPercentage=75 -XX:+UseSerialGC %JAVA_OPTS% "-Dwmcd.home=%WMCD_HOME%" -cp "%WMCD_HOME%\lib\*" wmcd.dsl.cli.Main %*
exit /b %ERRORLEVEL%
