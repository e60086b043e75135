<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>demo</artifactId>
  <version>2.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <properties>
    <project.build.outputTimestamp>2025-01-01T00:00:00Z</project.build.outputTimestamp>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.staticlib</groupId>
        <artifactId>staticlib-maven-plugin</artifactId>
        <version>@project.version@</version>
        <configuration>
          <buildType>RelWithDebInfo</buildType>
          <archives>
            <archive>vendor's files/lib c++.a</archive>
          </archives>
          <attach>
            <artifact>package</artifact>
            <artifact>headers</artifact>
            <artifact>archive</artifact>
            <artifact>cmake</artifact>
            <artifact>objects</artifact>
            <artifact>sbom</artifact>
          </attach>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>test</goal>
              <goal>package</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
