@echo off
rem Builds what is missing or stale, then runs the application. Build output goes to standard error.
setlocal
set "HALFSTEP_ROOT=%~dp0"
set "HALFSTEP_BUNDLE=%~dp0native-bridge\target\Halfstep.vst3"
set "HALFSTEP_JAR=%~dp0cli\target\halfstep-cli.jar"
set "HALFSTEP_OPTIONS_FOLDER=%~dp0."
set "HALFSTEP_JAVA=java"
if defined JAVA_HOME set "HALFSTEP_JAVA=%JAVA_HOME%\bin\java.exe"

if not exist "%~dp0cli\target\built.txt" goto build
powershell -NoProfile -Command "cd -LiteralPath $env:HALFSTEP_ROOT; $built = (gi cli\target\built.txt).LastWriteTime; exit @(@(gi pom.xml, *.options, *\pom.xml) + @(gi *\src\main | gci -Recurse) | ? { $_.LastWriteTime -gt $built }).Count"
if not errorlevel 1 goto run

:build
for %%T in (javac mvn gcc) do where /q %%T || goto missing
echo halfstep: building; the first time takes a minute or two 1>&2
call mvn -B -q -f "%~dp0pom.xml" -Dquick "-Dmaven.test.skip=true" -pl cli -am package 1>&2 || exit /b 2

:run
"%~dp0scripts\lib\run.cmd" %*

:missing
echo halfstep: install a JDK, 17 or later, Maven and MinGW-w64 gcc, put them on the PATH, then try again 1>&2
exit /b 2
