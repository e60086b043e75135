<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example.twolibraries</groupId>
  <artifactId>user</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <repositories>
    <repository>
      <id>releases</id>
      <url>file://${project.basedir}/../repository</url>
    </repository>
  </repositories>

  <dependencies>
    <dependency>
      <groupId>org.example.twolibraries</groupId>
      <artifactId>messaging</artifactId>
      <version>1.0</version>
      <type>zip</type>
      <classifier>client-linux-x86_64</classifier>
    </dependency>
    <dependency>
      <groupId>org.example.twolibraries</groupId>
      <artifactId>messaging</artifactId>
      <version>1.0</version>
      <type>zip</type>
      <classifier>server-linux-x86_64</classifier>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.staticlib</groupId>
        <artifactId>staticlib-maven-plugin</artifactId>
        <version>@project.version@</version>
        <configuration>
          <embeds>
            <embed>org.example.twolibraries:messaging</embed>
          </embeds>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>package</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
