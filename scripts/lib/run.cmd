@echo off
rem Starts the application for both Windows launchers, which set the HALFSTEP_ variables.
set OPTIONS=-XX:MaxNewSize=48m -XX:-UsePerfData
set JIT_OPTIONS="@%HALFSTEP_OPTIONS_FOLDER%\jit.options"
set AUDIO_OPTIONS=%JIT_OPTIONS% "@%HALFSTEP_OPTIONS_FOLDER%\jvm.options"
for %%C in (render check) do if /i "%~1"=="%%C" set OPTIONS=%OPTIONS% %JIT_OPTIONS%
if /i not "%~1"=="live" goto run
for %%C in (Shenandoah Z G1) do (
  set OPTIONS=%AUDIO_OPTIONS% -XX:+Use%%CGC
  "%HALFSTEP_JAVA%" %AUDIO_OPTIONS% -XX:+Use%%CGC -version >nul 2>&1 && goto run
)
:run
"%HALFSTEP_JAVA%" %OPTIONS% "-Dhalfstep.bundle=%HALFSTEP_BUNDLE%" -jar "%HALFSTEP_JAR%" %*
exit /b %ERRORLEVEL%
