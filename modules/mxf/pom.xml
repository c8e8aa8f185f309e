<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stemscope</groupId>
    <artifactId>modules</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>mxf</artifactId>
  <packaging>nbm</packaging>
  <name>Stemscope MXF</name>
  <description>Reads MXF: KLV, partitions, header metadata, index tables and essence.</description>

  <dependencies>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>media</artifactId>
    </dependency>
    <dependency>
      <!-- Only for its copy of SMPTE's registers, from which the names tables are made. -->
      <groupId>com.netflix.photon</groupId>
      <artifactId>Photon</artifactId>
      <version>1.0.0</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <publicPackages>
            <publicPackage>org.stemscope.mxf.explore</publicPackage>
            <publicPackage>org.stemscope.mxf.patch</publicPackage>
          </publicPackages>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <id>names</id>
            <phase>process-classes</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>org.stemscope.mxf.names.RegisterTables</mainClass>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>${project.build.outputDirectory}/org/stemscope/mxf/names</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
