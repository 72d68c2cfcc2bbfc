@echo off
rem Starts Spline Tracer's command line, from a class-data archive where Java has them.
rem
rem   JAVA_HOME            the Java to use, instead of the one on the PATH
rem   JAVA_OPTS            options for Java, such as -Xmx8g
rem   SPLINE_TRACER_CACHE  the folder for the archives, or "none" to do without
rem
rem No block has parentheses, since a path such as "Program Files (x86)" would end it.
setlocal EnableExtensions DisableDelayedExpansion

set "jar=%~dp0spline-tracer-cli.jar"
if not exist "%jar%" goto noJar

set "java="
for %%F in (java.exe) do set "java=%%~$PATH:F"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if not exist "%java%" goto noJava

rem Java's optimising compiler is set for servers that run for days, and would take a third of a command's time.
rem These options keep it to the hottest code, in smaller pieces.
set "compiler=-XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=3000 -XX:Tier4CompileThreshold=300000"
set "compiler=%compiler% -XX:Tier4BackEdgeThreshold=600000 -XX:FreqInlineSize=80 -XX:InlineSmallCode=600"

set "sharing="
set "cache=%SPLINE_TRACER_CACHE%"
if not defined cache if defined LOCALAPPDATA set "cache=%LOCALAPPDATA%\spline-tracer"
if not defined cache goto run
if "%cache%"=="none" goto run

rem Each jar and Java has an archive of its own, which is named after their sizes and times.
for %%D in ("%~dp0.") do for %%A in ("%jar%") do for %%B in ("%java%") do set "key=%%~nxD-%%~zA-%%~tA-%%~zB-%%~tB"
set "key=%key:/=%"
set "key=%key::=%"
set "key=%key: =%"
set "archive=%cache%\spline-tracer-%key%.jsa"
if not exist "%archive%" goto make

rem Java checks that the archive fits, and would warn on standard output if it does not.
for %%F in ("%archive%") do if %%~zF gtr 0 set sharing=-XX:+IgnoreUnrecognizedVMOptions "-XX:SharedArchiveFile=%archive%" -Xshare:auto -Xlog:disable
goto run

:make
if not exist "%cache%\" mkdir "%cache%" 2>nul
if exist "%cache%\" start "" /b /low "%java%" -cp "%jar%" org.splinetracer.internal.cli.ClassDataArchive "%archive%" <nul >nul 2>&1

:run
"%java%" -XX:-UsePerfData -Dspline-tracer.program=spline-tracer %sharing% %compiler% %JAVA_OPTS% -jar "%jar%" %*
exit /b %ERRORLEVEL%

:noJar
echo "%jar%" is missing. Keep the launcher beside it, and put their folder on the PATH. 1>&2
exit /b 1

:noJava
echo Java was not found. Install Java 8 or later, or set JAVA_HOME. 1>&2
exit /b 1
