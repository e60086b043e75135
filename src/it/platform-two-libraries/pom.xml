<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example.twolibraries</groupId>
  <artifactId>messaging</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <distributionManagement>
    <repository>
      <id>releases</id>
      <url>${project.baseUri}repository</url>
    </repository>
  </distributionManagement>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.staticlib</groupId>
        <artifactId>staticlib-maven-plugin</artifactId>
        <version>@project.version@</version>
        <executions>
          <execution>
            <id>client</id>
            <goals>
              <goal>package</goal>
            </goals>
            <configuration>
              <targets>
                <target>client</target>
              </targets>
              <packageName>client</packageName>
              <libraryName>client</libraryName>
              <classifier>client-{platform}</classifier>
            </configuration>
          </execution>
          <execution>
            <id>server</id>
            <goals>
              <goal>package</goal>
            </goals>
            <configuration>
              <targets>
                <target>server</target>
              </targets>
              <packageName>server</packageName>
              <libraryName>server</libraryName>
              <classifier>server-{platform}</classifier>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <!-- Never active. It makes the invoker fill in the version in that POM. -->
  <profiles>
    <profile>
      <id>user</id>
      <modules>
        <module>user</module>
      </modules>
    </profile>
  </profiles>
</project>
