<?xml version="1.0" encoding="UTF-8"?>
<!-- Every archive is one flat folder: the product, the command line, the examples and the manual. -->
<project name="archives" default="archives">
  <property name="name" value="lamella-${unqualifiedVersion}"/>
  <property name="products" location="target/products/lamella"/>
  <property name="launcher" location="../org.lamella.launcher/target/lamella"/>
  <property name="manual" value="README.md,LICENSE*,docs/,examples/"/>
  <property name="product" value="configuration/config.ini,configuration/*simpleconfigurator/,plugins/"/>

  <macrodef name="unix">
    <attribute name="system"/>
    <attribute name="from"/>
    <sequential>
      <tar destfile="target/archives/${name}-@{system}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset prefix="${name}" dir="${products}/@{from}" includes="${product}"/>
        <tarfileset prefix="${name}" dir="${launcher}" includes="lib/"/>
        <tarfileset prefix="${name}" dir="${launcher}" includes="lamella" filemode="755"/>
        <tarfileset prefix="${name}" dir="../.." includes="${manual}"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="archives">
    <mkdir dir="target/archives"/>
    <unix system="linux-x86_64" from="linux/gtk/x86_64"/>
    <unix system="macos-aarch64" from="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
    <unix system="macos-x86_64" from="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse"/>
    <fixcrlf srcdir="${launcher}" includes="*.cmd" eol="crlf"/>
    <zip destfile="target/archives/${name}-windows-x86_64.zip">
      <zipfileset prefix="${name}" dir="${products}/win32/win32/x86_64" includes="${product}"/>
      <zipfileset prefix="${name}" dir="${launcher}" excludes="lamella,lib/*.sh"/>
      <zipfileset prefix="${name}" dir="../.." includes="${manual}"/>
    </zip>
    <!-- Without Python, the build goes on and makes no wheel. -->
    <exec executable="python3" osfamily="unix" failonerror="true" failifexecutionfails="false">
      <arg file="../python/build_wheel.py"/>
      <arg value="${unqualifiedVersion}"/>
      <arg file="${launcher}/lib"/>
      <arg file="target/archives"/>
    </exec>
  </target>
</project>
