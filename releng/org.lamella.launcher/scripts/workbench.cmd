@echo off
rem For a double click, or for a file dropped on it.
call "%~dp0lamella.cmd" open %1 || pause
