<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.example.reactor</groupId>
    <artifactId>parent</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>bundle</artifactId>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>org.example.reactor</groupId>
      <artifactId>middle</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.staticlib</groupId>
        <artifactId>staticlib-maven-plugin</artifactId>
        <!-- START SNIPPET: configuration -->
        <configuration>
          <embeds>
            <embed>org.example.reactor:middle</embed>
          </embeds>
        </configuration>
        <!-- END SNIPPET: configuration -->
      </plugin>
    </plugins>
  </build>
</project>
