<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stemscope</groupId>
    <artifactId>modules</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>launcher</artifactId>
  <packaging>nbm</packaging>
  <name>Stemscope Launcher</name>
  <description>Boots the desktop application.</description>

  <dependencies>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>store</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <publicPackages>
            <publicPackage>org.stemscope.launcher</publicPackage>
          </publicPackages>
          <!-- Runs on the plain class path; the desktop does not load it. -->
          <moduleType>autoload</moduleType>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
