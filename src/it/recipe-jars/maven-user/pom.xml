<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>maven-user</artifactId>
  <version>1.0</version>

  <repositories>
    <repository>
      <id>releases</id>
      <url>file://${project.basedir}/../repository</url>
    </repository>
  </repositories>

  <dependencies>
    <dependency>
      <groupId>org.example.jars</groupId>
      <artifactId>calc</artifactId>
      <version>1.0</version>
    </dependency>
    <dependency>
      <groupId>org.example.jars</groupId>
      <artifactId>calc</artifactId>
      <version>1.0</version>
      <classifier>linux-x86_64</classifier>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <commandlineArgs>-cp %classpath org.example.calc.Calc</commandlineArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
