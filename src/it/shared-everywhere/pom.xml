<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>calc</artifactId>
  <version>1.0</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
  </properties>

  <dependencies>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>5.17.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.staticlib</groupId>
        <artifactId>staticlib-maven-plugin</artifactId>
        <version>@project.version@</version>
        <configuration>
          <platforms>
            <platform>linux-x86_64</platform>
            <platform>linux-aarch_64</platform>
            <platform>linux-x86_64-musl</platform>
            <platform>windows-x86_64-mingw</platform>
            <platform>osx-x86_64</platform>
            <platform>osx-aarch_64</platform>
          </platforms>
        </configuration>
        <executions>
          <execution><goals><goal>loader</goal><goal>shared</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
