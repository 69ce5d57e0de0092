<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.kerf</groupId>
    <artifactId>kerf-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>kerf-dsl</artifactId>
  <description>The Kerf modelling language and its engine.</description>

  <properties>
    <glpk.jar>/usr/share/java/glpk-java.jar</glpk.jar>
  </properties>

  <dependencies>
    <!-- Only kerf.lint needs it, which reads a user's classes. -->
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-tree</artifactId>
      <version>9.11.1</version>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- glpk-java is not on Maven Central, so its classes travel inside this artifact. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>embed-glpk-java</id>
            <phase>generate-resources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <fail message="glpk-java is not at ${glpk.jar}. Install it (on Debian or Ubuntu: apt-get install libglpk-java), or set GLPK_JAR to its jar.">
                  <condition><not><available file="${glpk.jar}"/></not></condition>
                </fail>
                <java sourcefile="${project.basedir}/src/build/java/EmbedGlpkJava.java" fork="true" failonerror="true"
                      classpathref="maven.plugin.classpath">
                  <jvmarg value="-XX:TieredStopAtLevel=1"/>
                  <arg value="${glpk.jar}"/>
                  <arg value="${project.build.outputDirectory}"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>org.ow2.asm</groupId>
            <artifactId>asm</artifactId>
            <version>9.11.1</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>glpk-elsewhere</id>
      <activation><property><name>env.GLPK_JAR</name></property></activation>
      <properties>
        <glpk.jar>${env.GLPK_JAR}</glpk.jar>
      </properties>
    </profile>
  </profiles>
</project>
