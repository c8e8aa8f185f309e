<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stemscope</groupId>
    <artifactId>stemscope</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>application</artifactId>
  <packaging>nbm-application</packaging>
  <name>Stemscope Application</name>

  <properties>
    <!-- Tests are short, so the quick compiler serves them best. The benchmark has its own options. -->
    <test.jvm>-XX:TieredStopAtLevel=1</test.jvm>
    <!-- What the platform reaches into. Opened by manifest, since the same flags would switch class-data sharing off. -->
    <platform.opens>java.base/java.net java.desktop/javax.swing java.desktop/javax.swing.text java.desktop/javax.swing.plaf.basic java.desktop/sun.awt java.desktop/sun.awt.X11 java.desktop/sun.awt.windows java.desktop/sun.awt.shell java.desktop/com.apple.eio java.desktop/com.apple.laf</platform.opens>
  </properties>

  <dependencies>
    <!-- The parts of the platform that we use; what they need comes with them. -->
    <dependency>
      <groupId>org.netbeans.modules</groupId>
      <artifactId>org-netbeans-bootstrap</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.modules</groupId>
      <artifactId>org-netbeans-core</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.modules</groupId>
      <artifactId>org-netbeans-core-startup</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-netbeans-core-multitabs</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.modules</groupId>
      <artifactId>org-netbeans-core-windows</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.modules</groupId>
      <artifactId>org-netbeans-modules-editor-mimelookup-impl</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.modules</groupId>
      <artifactId>org-netbeans-modules-masterfs</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-netbeans-modules-options-api</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.modules</groupId>
      <artifactId>org-netbeans-modules-progress-ui</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-netbeans-modules-settings</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.modules</groupId>
      <artifactId>org-netbeans-swing-laf-flatlaf</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.modules</groupId>
      <artifactId>org-openide-util-ui-svg</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>branding</artifactId>
    </dependency>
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
      <artifactId>carried</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>captions</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>composition</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>launcher</artifactId>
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
      <artifactId>cli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>workspace</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>stream-tree</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>klv-view</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>timecode-view</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>waveform-view</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>export-view</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>qc-view</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>help-view</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>files-view</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>scopes-view</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>captions-view</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>arrangements-view</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>player</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>fix-view</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stemscope</groupId>
      <artifactId>testing</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-swing</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <executions>
          <execution>
            <!-- scripts/package writes the archives. -->
            <id>default-standalone-zip</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <!-- The platform's launchers pass arguments through eval, which mangles file names. -->
            <id>own-launchers</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${project.build.directory}/stemscope/bin"/>
                <delete dir="${project.build.directory}/stemscope/etc"/>
                <copy todir="${project.build.directory}/stemscope/bin">
                  <fileset dir="${basedir}/src/main/bin"/>
                </copy>
                <!-- The command line's class path, relative so that the installation can lie anywhere. -->
                <manifestclasspath property="engine" jarfile="${project.build.directory}/stemscope/bin/stemscope.jar">
                  <classpath>
                    <fileset dir="${project.build.directory}/stemscope">
                      <include name="platform/lib/org-openide-util.jar"/>
                      <include name="platform/lib/org-openide-util-lookup.jar"/>
                      <include name="stemscope/modules/*.jar"/>
                      <exclude name="stemscope/modules/*-view.jar"/>
                      <exclude name="stemscope/modules/*-branding.jar"/>
                      <exclude name="stemscope/modules/*-player.jar"/>
                      <exclude name="stemscope/modules/*-stream-tree.jar"/>
                      <exclude name="stemscope/modules/*-workspace.jar"/>
                    </fileset>
                  </classpath>
                </manifestclasspath>
                <jar destfile="${project.build.directory}/stemscope/bin/stemscope.jar">
                  <manifest>
                    <attribute name="Main-Class" value="org.stemscope.cli.Main"/>
                    <attribute name="Class-Path" value="${engine}"/>
                    <attribute name="Add-Opens" value="${platform.opens}"/>
                    <attribute name="Enable-Native-Access" value="ALL-UNNAMED"/>
                  </manifest>
                </jar>
                <chmod file="${project.build.directory}/stemscope/bin/stemscope" perm="755"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The platform boots once in a JVM, so each test class gets its own. -->
          <reuseForks>false</reuseForks>
          <failIfNoTests>true</failIfNoTests>
          <argLine>-Xmx512m -XX:+UseSerialGC ${test.jvm} "@${basedir}/src/test/java.options"</argLine>
          <systemPropertyVariables>
            <stemscope.installation>${project.build.directory}/stemscope</stemscope.installation>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
