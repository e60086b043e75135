<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example.linux</groupId>
  <artifactId>demo</artifactId>
  <version>1.0</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
  </properties>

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
        <configuration>
          <loaderClass>demo.NativeLoader</loaderClass>
          <consumer>src/main/c/check.c</consumer>
        </configuration>
        <executions>
          <execution>
            <id>loader</id>
            <goals>
              <goal>loader</goal>
            </goals>
          </execution>
          <execution>
            <id>host</id>
            <goals>
              <goal>jni</goal>
              <goal>test</goal>
              <goal>package</goal>
              <goal>verify</goal>
            </goals>
          </execution>
          <!-- START SNIPPET: execution -->
          <execution>
            <id>aarch64</id>
            <goals>
              <goal>jni</goal>
              <goal>test</goal>
              <goal>package</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <toolchainFile>toolchains/aarch64-linux.cmake</toolchainFile>
            </configuration>
          </execution>
          <!-- END SNIPPET: execution -->
          <execution>
            <id>musl</id>
            <goals>
              <goal>jni</goal>
              <goal>test</goal>
              <goal>package</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <toolchainFile>toolchains/musl.cmake</toolchainFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
