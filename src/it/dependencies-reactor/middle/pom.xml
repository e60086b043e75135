<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.example.reactor</groupId>
    <artifactId>parent</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>middle</artifactId>
  <packaging>pom</packaging>

  <dependencies>
    <!-- START SNIPPET: dependencies -->
    <dependency>
      <groupId>org.example.reactor</groupId>
      <artifactId>base</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <!-- END SNIPPET: dependencies -->
    <dependency>
      <groupId>org.example.reactor</groupId>
      <artifactId>ordinary</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.staticlib</groupId>
        <artifactId>staticlib-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
