<?xml version="1.0" encoding="UTF-8"?>
<!-- What `kerf notebook` downloads when it runs from the archive. scripts/package lists the jars. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.kerf</groupId>
  <artifactId>kerf-kernel-downloads</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <build>
    <defaultGoal>dependency:copy</defaultGoal>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <artifactItems>
          </artifactItems>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
