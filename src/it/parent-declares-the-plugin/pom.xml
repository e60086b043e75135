<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example.parent</groupId>
  <artifactId>all</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <properties>
    <staticlib.defines.HUNDREDS>1</staticlib.defines.HUNDREDS>
    <staticlib.defines.TENS>9</staticlib.defines.TENS>
  </properties>

  <modules>
    <module>child</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.staticlib</groupId>
        <artifactId>staticlib-maven-plugin</artifactId>
        <version>@project.version@</version>
        <configuration>
          <sourceDirectory>native</sourceDirectory>
          <defines>
            <TENS>4</TENS>
            <ONES>0</ONES>
          </defines>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>test</goal>
              <goal>package</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
