<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.tbnn</groupId>
    <artifactId>tbnn</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>material-api</artifactId>
  <description>The material contract, classical laws, loading paths and the checker</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
