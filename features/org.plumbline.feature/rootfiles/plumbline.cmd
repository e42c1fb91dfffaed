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
for %%j in ("%~dp0plugins\org.plumbline.launcher_*.jar") do set "LAUNCHER=%%~j"
rem Plumbline writes UTF-8. In some languages, chcp ends its answer with a full stop.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "PAGE=%%p"
chcp 65001 >nul
"%JAVA%" %PLUMBLINE_OPTS% -jar "%LAUNCHER%" %*
set "CODE=%ERRORLEVEL%"
chcp %PAGE% >nul
exit /b %CODE%
