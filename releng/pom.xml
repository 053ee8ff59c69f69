<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lamella</groupId>
    <artifactId>org.lamella.parent</artifactId>
    <version>1.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.lamella.releng</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.lamella.codegen</module>
    <module>org.lamella.launcher</module>
    <module>org.lamella.site</module>
    <module>org.lamella.product</module>
  </modules>
</project>
