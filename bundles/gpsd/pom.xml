<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>navgate</groupId>
    <artifactId>navgate</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>navgate.gpsd</artifactId>
  <description>Serves gpsd's clients</description>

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
      <artifactId>navgate.json</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
