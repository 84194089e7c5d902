@echo off
rem Double-click this file, or drop a project or an export on it. The first run installs sni-checker beside it.
setlocal
title sni-checker
set "PYTHON=%~dp0.venv\Scripts\python.exe"
"%PYTHON%" -c "import checker, flask, waitress, ruamel.yaml" >nul 2>&1
if %errorlevel%==0 goto serve

echo Memasang sni-checker. Ini hanya sekali, dan memerlukan internet.
echo Installing sni-checker. This is done once, and needs the internet.
rem An environment whose Python is too old, or has been removed, is made again.
"%PYTHON%" -c "import sys; sys.exit(sys.version_info < (3, 11))" >nul 2>&1
if not %errorlevel%==0 py -3 -m venv --clear "%~dp0.venv"
if not %errorlevel%==0 python -m venv --clear "%~dp0.venv"
"%PYTHON%" -m pip install -q -e "%~dp0."
if %errorlevel%==0 goto serve

echo.
echo Pemasangan gagal. Pasang Python 3.11 atau yang lebih baru dari python.org, periksa internet, lalu coba lagi.
echo The installation failed. Install Python 3.11 or later from python.org, check the internet, and try again.
pause
exit /b 2

:serve
"%PYTHON%" -m checker serve %*
if errorlevel 1 pause
