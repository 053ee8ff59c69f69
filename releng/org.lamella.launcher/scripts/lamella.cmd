@echo off
rem Starts Lamella: "lamella open [FILE]" the workbench, and any other command the command line.
rem JAVA_HOME picks the Java, LAMELLA_OPTS adds JVM options, LAMELLA_CACHE and LAMELLA_STATE move
rem the caches and the workbench's settings.
setlocal
set "BIN="
if exist "%JAVA_HOME%\bin\java.exe" set "BIN=%JAVA_HOME%\bin\"
if defined BIN goto found
where /q java.exe && goto found
echo error: Lamella needs Java 17 or later. Install it, or set JAVA_HOME. 1>&2
exit /b 2

:found
if not "%~1"=="open" goto command
if "%~2"=="--help" goto command
if "%~2"=="-h" goto command
if "%~2"=="" goto workbench
if exist "%~2" goto workbench
echo error: "%~2": there is no such file. 1>&2
exit /b 2

:command
"%BIN%java" "@%~dp0lib\jvm.options" %LAMELLA_OPTS% -cp "%~dp0lib\*" org.lamella.cli.Main %*
exit /b %ERRORLEVEL%

:workbench
if not defined LAMELLA_CACHE set "LAMELLA_CACHE=%LOCALAPPDATA%\Lamella\cache"
if not defined LAMELLA_STATE set "LAMELLA_STATE=%APPDATA%\Lamella"
set /p BUILD=<"%~dp0lib\build-id"
for %%J in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fJ"
set "FILE="
if not "%~2"=="" set FILE="%~f2"
start "Lamella" "%BIN%javaw" -Djava.awt.headless=true "-Dlamella.state=%LAMELLA_STATE%" ^
  -Dosgi.configuration.cascaded=true "-Dosgi.sharedConfiguration.area=%~dp0configuration" %LAMELLA_OPTS% ^
  -jar "%LAUNCHER%" -configuration "%LAMELLA_CACHE%\%BUILD%\configuration" -data @noDefault -nosplash -open %FILE%
