@echo off
rem Starts Nusselt from a checkout, building it if it must, or from an unpacked zip.
rem Options for Java, such as -Xmx4g, go in NUSSELT_JAVA_OPTIONS.
setlocal
set "NUSSELT_HOME=%~dp0"
set "JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
if "%JAVA%"=="java" where java >nul 2>nul || goto :no_java

set "JAR=%NUSSELT_HOME%lib\nusselt.jar"
set "SETTINGS=%NUSSELT_HOME%lib\java.options"
if not exist "%NUSSELT_HOME%pom.xml" goto :archive
set "JAR=%NUSSELT_HOME%target\nusselt.jar"
set "SETTINGS=%NUSSELT_HOME%src\build\java.options"
if not exist "%JAR%" goto :build
powershell -NoProfile -Command "$jar = (Get-Item -LiteralPath $env:JAR).LastWriteTime; if (Get-ChildItem -LiteralPath ($env:NUSSELT_HOME + 'src\main') -Recurse | Where-Object { $_.LastWriteTime -gt $jar }) { exit 7 }; if (Get-Item -LiteralPath ($env:NUSSELT_HOME + 'pom.xml') | Where-Object { $_.LastWriteTime -gt $jar }) { exit 7 }" <nul >nul 2>nul
if not "%ERRORLEVEL%"=="7" goto :archive

:build
where mvn >nul 2>nul || goto :no_maven
echo Building Nusselt; this happens once. 1>&2
pushd "%NUSSELT_HOME%"
call mvn -B -q -Dmaven.test.skip=true -Dassembly.skipAssembly=true package 1>&2
set "BUILT=%ERRORLEVEL%"
popd
if not "%BUILT%"=="0" goto :no_build
del "%JAR%.jsa" >nul 2>nul

:archive
if not exist "%JAR%" goto :no_jar
rem An archive of the classes that one example loads halves the time to start. Java runs without it if it does not fit.
rem -Xbatch, since Java 17 never again compiles a method that was waiting for the compiler when it was archived.
if exist "%JAR%.jsa" goto :run
copy /Y nul "%JAR%.jsa" >nul 2>nul || goto :run
set "SCRATCH=%TEMP%\nusselt-training-%RANDOM%"
"%JAVA%" "@%SETTINGS%" -XX:+UseSerialGC -Xbatch -XX:TieredStopAtLevel=1 "-XX:ArchiveClassesAtExit=%JAR%.jsa" -jar "%JAR%" run "%NUSSELT_HOME%pipelines\vented-enclosure.yaml" --out "%SCRATCH%" >nul 2>nul
rmdir /S /Q "%SCRATCH%" >nul 2>nul

:run
"%JAVA%" "@%SETTINGS%" -XX:+UseSerialGC "-XX:SharedArchiveFile=%JAR%.jsa" %JAVA_OPTS% %NUSSELT_JAVA_OPTIONS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:no_java
echo error: Java was not found. Install Java 17 or newer, or set JAVA_HOME. 1>&2
exit /b 2

:no_maven
echo error: Nusselt must be built, and Maven was not found. Install Maven 3.8 or newer. 1>&2
exit /b 2

:no_build
echo error: The build failed. It needs JDK 17 or newer and, the first time, a network. 1>&2
exit /b 2

:no_jar
echo error: lib\nusselt.jar is missing. Unpack the whole zip, and keep this script in its folder. 1>&2
exit /b 2
