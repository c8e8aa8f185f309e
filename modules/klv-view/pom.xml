<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stemscope</groupId>
    <artifactId>modules</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>klv-view</artifactId>
  <packaging>nbm</packaging>
  <name>Stemscope KLV View</name>
  <description>The packets, metadata and bytes of an MXF file, and its problems.</description>

  <dependencies>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>media</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>mxf</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>workspace</artifactId>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-util-ui</artifactId>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-awt</artifactId>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-windows</artifactId>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-dialogs</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>ffmpeg</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
