<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stemscope</groupId>
    <artifactId>modules</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>waveform-view</artifactId>
  <packaging>nbm</packaging>
  <name>Stemscope Waveform View</name>
  <description>Waveforms, loudness and spectrogram on one time axis.</description>

  <dependencies>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>media</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>audio</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>identify</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>charts</artifactId>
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
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-netbeans-modules-settings</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.wendykierp</groupId>
      <artifactId>JTransforms</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>mxf</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>ffmpeg</artifactId>
    </dependency>
  </dependencies>
</project>
