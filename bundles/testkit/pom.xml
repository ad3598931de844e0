<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>navgate</groupId>
    <artifactId>navgate</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>navgate.testkit</artifactId>
  <description>A scripted receiver for testing a protocol's commands. Not shipped</description>

  <dependencies>
    <dependency>
      <groupId>navgate</groupId>
      <artifactId>navgate.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>navgate</groupId>
      <artifactId>navgate.stream</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>navgate</groupId>
      <artifactId>navgate.json</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>navgate</groupId>
      <artifactId>navgate.commands</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
