<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>calc</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.staticlib</groupId>
        <artifactId>staticlib-maven-plugin</artifactId>
        <version>@project.version@</version>
        <configuration>
          <consumer>src/test/c/smoke.c</consumer>
        </configuration>
        <executions>
          <execution><goals><goal>package</goal><goal>verify</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
