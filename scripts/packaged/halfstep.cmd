@echo off
rem Runs Halfstep on the Java runtime that came with it.
setlocal
set "HALFSTEP_BUNDLE=%~dp0Halfstep.vst3"
set "HALFSTEP_JAVA=%HALFSTEP_BUNDLE%\Contents\Resources\runtime\bin\java.exe"
set "HALFSTEP_JAR=%~dp0lib\halfstep-cli.jar"
set "HALFSTEP_OPTIONS_FOLDER=%~dp0lib"
"%~dp0lib\run.cmd" %*
