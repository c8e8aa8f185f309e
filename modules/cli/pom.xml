<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stemscope</groupId>
    <artifactId>modules</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>cli</artifactId>
  <packaging>nbm</packaging>
  <name>Stemscope Command Line</name>
  <description>The command line.</description>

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
      <artifactId>mxf</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>ffmpeg</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>audio</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>charts</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>export</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>server</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>watch</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>qc</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>identify</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>fix</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>as11</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>launcher</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>carried</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <!-- Runs on the plain class path; the desktop does not load it. -->
          <moduleType>autoload</moduleType>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
