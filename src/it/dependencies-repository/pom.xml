<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example.repository</groupId>
  <artifactId>published</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <modules>
    <module>base</module>
    <module>middle</module>
    <module>ordinary</module>
  </modules>

  <!-- Never active. It makes the invoker fill in the version in those POMs. -->
  <profiles>
    <profile>
      <id>users</id>
      <modules>
        <module>users</module>
      </modules>
    </profile>
  </profiles>
</project>
