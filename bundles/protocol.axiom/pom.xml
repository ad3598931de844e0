<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>navgate</groupId>
    <artifactId>navgate</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>navgate.protocol.axiom</artifactId>
  <description>The Axiom data logger protocol</description>

  <dependencies>
    <dependency>
      <groupId>navgate</groupId>
      <artifactId>navgate.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>navgate</groupId>
      <artifactId>navgate.codec</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>navgate</groupId>
      <artifactId>navgate.geodesy</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>navgate</groupId>
      <artifactId>navgate.stream</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>navgate</groupId>
      <artifactId>navgate.testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>navgate</groupId>
      <artifactId>navgate.protocol.nmea</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
