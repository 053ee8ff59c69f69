<?xml version="1.0" encoding="UTF-8"?>
<!-- Its parent is the root, so that no source feature is made of third-party bundles. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lamella</groupId>
    <artifactId>org.lamella.parent</artifactId>
    <version>1.2.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.lamella.workbench.feature</artifactId>
  <packaging>eclipse-feature</packaging>

</project>
