@echo off
rem Starts Plumbline: "plumbline --help" lists the commands, "plumbline workbench" opens the window.
setlocal
if not exist "%~dp0plumbline.exe" goto java
"%~dp0plumbline.exe" %*
exit /b %ERRORLEVEL%

:java
rem Without the .exe, arguments pass through the ANSI code page.
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "COLLECTOR=collector"
if "%~1"=="workbench" set "COLLECTOR=always"
set "CHOSEN=-%PLUMBLINE_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%"
set "CHOSEN=%CHOSEN:"=%"
if not "%CHOSEN:GC=%"=="%CHOSEN%" set "COLLECTOR=always"
set "OPTIONS="
for /f "usebackq eol=# tokens=1,*" %%a in ("%~dp0jvm.options") do (
  if "%%a"=="always" (call set "OPTIONS=%%OPTIONS%% %%b") else if "%%a"=="%COLLECTOR%" call set "OPTIONS=%%OPTIONS%% %%b"
)
rem Plumbline writes UTF-8. In some languages, chcp ends its answer with a full stop.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "PAGE=%%p"
chcp 65001 >nul
"%JAVA%" %OPTIONS% %PLUMBLINE_OPTS% -jar "%~dp0launcher.jar" %*
set "CODE=%ERRORLEVEL%"
chcp %PAGE% >nul
exit /b %CODE%
