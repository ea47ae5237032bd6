<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.interbin</groupId>
    <artifactId>interbin</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>interbin-audio</artifactId>
  <description>Files, microphone and playback behind javax.sound</description>

  <dependencies>
    <dependency>
      <groupId>dev.interbin</groupId>
      <artifactId>interbin-language</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.bytedeco</groupId>
      <artifactId>ffmpeg</artifactId>
      <version>${ffmpeg.version}</version>
    </dependency>
    <dependency>
      <groupId>org.bytedeco</groupId>
      <artifactId>ffmpeg</artifactId>
      <version>${ffmpeg.version}</version>
      <scope>runtime</scope>
      <classifier>${native.platform}</classifier>
    </dependency>
  </dependencies>

  <properties>
    <test.jvm.options>-Xmx256m</test.jvm.options>
  </properties>

  <build>
    <plugins>
      <plugin>
        <!-- The other modules' tests use the fake sound devices. -->
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
