@echo off
rem Starts the application for both Windows launchers, which set the HALFSTEP_ variables.
set OPTIONS=-XX:MaxNewSize=48m -XX:-UsePerfData
if /i not "%~1"=="live" goto run
for %%C in (Shenandoah Z G1) do (
  set OPTIONS="@%HALFSTEP_AUDIO_OPTIONS%" -XX:+Use%%CGC
  "%HALFSTEP_JAVA%" "@%HALFSTEP_AUDIO_OPTIONS%" -XX:+Use%%CGC -version >nul 2>&1 && goto run
)
:run
"%HALFSTEP_JAVA%" %OPTIONS% "-Dhalfstep.bundle=%HALFSTEP_BUNDLE%" -jar "%HALFSTEP_JAR%" %*
exit /b %ERRORLEVEL%
