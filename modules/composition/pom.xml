<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stemscope</groupId>
    <artifactId>modules</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>composition</artifactId>
  <packaging>nbm</packaging>
  <name>Stemscope Composition</name>
  <description>IMF and DCP packages as one timeline.</description>

  <dependencies>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>media</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>store</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>qc</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>audio</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>mxf</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>ffmpeg</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>export</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>captions</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>watch</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
