@echo off
rem Runs tbnn. JAVA_HOME picks the JDK, and TBNN_JAVA_OPTS adds JVM options.
setlocal
set "TBNN_JAVA=java"
if defined JAVA_HOME set "TBNN_JAVA=%JAVA_HOME%\bin\java"
"%TBNN_JAVA%" -XX:+UseSerialGC -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow %TBNN_JAVA_OPTS% -jar "%~dp0tbnn-cli.jar" %*
exit /b %ERRORLEVEL%
