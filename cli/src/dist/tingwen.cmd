@echo off
rem Runs Tingwen. JAVA_HOME picks the Java, and JAVA_OPTS is passed to it.
setlocal
set "TINGWEN_JAVA=java"
if defined JAVA_HOME set "TINGWEN_JAVA=%JAVA_HOME%\bin\java"

rem These commands end before Java's optimizing compiler could repay its work.
set "TINGWEN_TUNING="
if "%~1"=="search" set "TINGWEN_TUNING=-XX:TieredStopAtLevel=1"
if "%~1"=="mentions" set "TINGWEN_TUNING=-XX:TieredStopAtLevel=1"
if "%~1"=="status" set "TINGWEN_TUNING=-XX:TieredStopAtLevel=1"

rem Without these, Java 21 and later warn of the libraries that use native code or sun.misc.Unsafe.
set "TINGWEN_PERMITS=--enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow"

rem Tingwen writes UTF-8. The old code page is not put back, since a change to a Chinese one clears
rem the screen, results and all. Given our input, chcp would swallow it.
chcp 65001 <nul >nul 2>&1

"%TINGWEN_JAVA%" -XX:-UsePerfData %TINGWEN_PERMITS% %TINGWEN_TUNING% "-Dtingwen.root=%~dp0.." %JAVA_OPTS% -jar "%~dp0..\tingwen.jar" %*
if %ERRORLEVEL% equ 9009 echo tingwen: cannot find Java; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b %ERRORLEVEL%
