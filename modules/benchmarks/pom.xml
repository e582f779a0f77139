<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gephi.plugins.interdiction</groupId>
    <artifactId>interdiction-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>interdiction-benchmarks</artifactId>
  <name>Interdiction: benchmarks</name>
  <dependencies>
    <dependency>
      <groupId>org.gephi.plugins.interdiction</groupId>
      <artifactId>interdiction-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
