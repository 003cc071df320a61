@echo off
rem Runs Tingwen. JAVA_HOME picks the Java, and JAVA_OPTS is passed to it.
setlocal
set "TINGWEN_JAVA=java"
if defined JAVA_HOME set "TINGWEN_JAVA=%JAVA_HOME%\bin\java"

rem These commands end before Java's optimizing compiler could repay its work.
set "TINGWEN_TUNING="
if "%~1"=="search" set "TINGWEN_TUNING=-XX:TieredStopAtLevel=1"
if "%~1"=="status" set "TINGWEN_TUNING=-XX:TieredStopAtLevel=1"

"%TINGWEN_JAVA%" -XX:-UsePerfData %TINGWEN_TUNING% "-Dtingwen.root=%~dp0.." %JAVA_OPTS% -jar "%~dp0..\tingwen.jar" %*
if %ERRORLEVEL% equ 9009 echo tingwen: cannot find Java; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b %ERRORLEVEL%
