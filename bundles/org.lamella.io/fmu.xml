<?xml version="1.0" encoding="UTF-8"?>
<!-- Compiles the library of exported FMUs with each compiler that is on the path. A missing compiler
     never stops the build, and a failing one only a strict build: an export names the binaries that it lacks. -->
<project name="fmu" default="compile" xmlns:unless="ant:unless">
  <property name="package" value="org/lamella/io/internal/export/simulation/fmu"/>

  <macrodef name="library">
    <attribute name="file"/>
    <attribute name="compiler"/>
    <attribute name="flags"/>
    <sequential>
      <local name="made"/>
      <delete file="target/classes/${package}/@{file}"/>
      <exec executable="@{compiler}" failifexecutionfails="false" failonerror="${strict}">
        <arg line="-std=c99 -pedantic -Wall -Wextra -Werror -O2 -shared -s @{flags}"/>
        <arg line="-o target/classes/${package}/@{file} src/${package}/lamella.c"/>
      </exec>
      <available property="made" file="target/classes/${package}/@{file}"/>
      <echo unless:set="made" level="warning" message="Exported FMUs will lack @{file}, which needs @{compiler}."/>
    </sequential>
  </macrodef>

  <target name="compile">
    <!-- Not every distribution gives its own compiler the name of its target. -->
    <condition property="linux.compiler" value="gcc" else="x86_64-linux-gnu-gcc">
      <os name="Linux" arch="amd64"/>
    </condition>
    <library file="linux64.so" compiler="${linux.compiler}" flags="-fPIC"/>
    <library file="win64.dll" compiler="x86_64-w64-mingw32-gcc" flags="-static-libgcc -Wl,--no-insert-timestamp"/>
  </target>
</project>
