<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.example.repository</groupId>
    <artifactId>users</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>mediated</artifactId>
  <packaging>pom</packaging>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.example.repository</groupId>
        <artifactId>base</artifactId>
        <version>1.1</version>
        <type>pom</type>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.example.repository</groupId>
      <artifactId>middle</artifactId>
      <version>1.0</version>
      <type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.staticlib</groupId>
        <artifactId>staticlib-maven-plugin</artifactId>
        <configuration>
          <embeds>
            <embed>org.example.repository:*</embed>
          </embeds>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
