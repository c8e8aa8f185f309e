@echo off
rem Runs the installation that this file lies in. STEMSCOPE_JAVA_OPTS adds JVM options, such as -Xmx2g.
setlocal DisableDelayedExpansion
for %%H in ("%~dp0..") do set "INSTALLATION=%%~fH"
if not defined STEMSCOPE_LAUNCHER set "STEMSCOPE_LAUNCHER=%~f0"

set "JAVA=java.exe"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%INSTALLATION%\..\runtime\bin\java.exe" set "JAVA=%INSTALLATION%\..\runtime\bin\java.exe"
if not "%JAVA%"=="java.exe" goto run
where /q java.exe && goto run
echo Stemscope needs Java 17 or later. Install it, or set JAVA_HOME. 1>&2
exit /b 2

:run
"%JAVA%" -Xlog:disable -XX:-PrintWarnings -XX:+UseSerialGC -XX:-UsePerfData -XX:CompileCommand=quiet "-XX:CompileCommand=exclude,jdk.internal.org.objectweb.asm.Frame::execute" -Xms64m %STEMSCOPE_JAVA_OPTS% "-Dstemscope.installation=%INSTALLATION%" "-Dstemscope.launcher=%STEMSCOPE_LAUNCHER%" -jar "%INSTALLATION%\bin\stemscope.jar" %*
exit /b %ERRORLEVEL%
