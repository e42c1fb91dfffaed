@echo off
rem Starts Plumbline: "plumbline --help" lists the commands, "plumbline workbench" opens the window.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
for %%j in ("%~dp0plugins\org.plumbline.launcher_*.jar") do set "LAUNCHER=%%~j"
rem Plumbline writes UTF-8.
chcp 65001 >nul
"%JAVA%" %PLUMBLINE_OPTS% -jar "%LAUNCHER%" %*
exit /b %ERRORLEVEL%
