@echo off
rem Runs Tingwen. JAVA_HOME picks the Java, and JAVA_OPTS is passed to it.
setlocal
set "TINGWEN_JAVA=java"
if defined JAVA_HOME set "TINGWEN_JAVA=%JAVA_HOME%\bin\java"

"%TINGWEN_JAVA%" -XX:-UsePerfData "-Dtingwen.root=%~dp0.." %JAVA_OPTS% -jar "%~dp0..\tingwen.jar" %*
if %ERRORLEVEL% equ 9009 echo tingwen: cannot find Java; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b %ERRORLEVEL%
