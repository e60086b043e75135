<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.example.repository</groupId>
    <artifactId>users</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>explicit</artifactId>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>org.example.repository</groupId>
      <artifactId>middle</artifactId>
      <version>1.0</version>
      <type>zip</type>
      <classifier>linux-x86_64</classifier>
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
