<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.kerf</groupId>
    <artifactId>kerf-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>kerf-notebooks</artifactId>
  <description>Kerf in Kotlin notebooks.</description>

  <properties>
    <kernel.version>0.11.0-398</kernel.version>
    <kernel.folder>${project.build.directory}/kernel</kernel.folder>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.kerf</groupId>
      <artifactId>kerf-models</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.kerf</groupId>
      <artifactId>kerf-native</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.lets-plot</groupId>
      <artifactId>lets-plot-kotlin-jvm</artifactId>
      <version>4.5.0</version>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.lets-plot</groupId>
      <artifactId>platf-awt-jvm</artifactId>
      <version>4.1.0</version>
      <exclusions>
        <exclusion>
          <groupId>org.jetbrains.kotlin</groupId>
          <artifactId>kotlin-stdlib-common</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- For kerf.lint, which looks through each compiled cell. -->
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-tree</artifactId>
      <version>9.11.1</version>
    </dependency>
    <!-- Lets-Plot logs through SLF4J. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>1.7.36</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlinx</groupId>
      <artifactId>kotlin-jupyter-api</artifactId>
      <version>${kernel.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- The version that the kernel's API brings; the specs read notebooks with it. -->
    <dependency>
      <groupId>org.jetbrains.kotlinx</groupId>
      <artifactId>kotlinx-serialization-json-jvm</artifactId>
      <version>1.4.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>kerf-notebooks</finalName>
    <plugins>
      <!-- The kernel is a dependency of the plugin, so that it keeps the Kotlin version that it was built for. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>assemble-kernel</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <delete dir="${kernel.folder}"/>
                <copy todir="${kernel.folder}/cells" flatten="true">
                  <restrict>
                    <resources>
                      <path refid="maven.runtime.classpath"/>
                      <file file="${project.build.directory}/${project.build.finalName}.jar"/>
                    </resources>
                    <name name="*.jar"/>
                    <not><name name="*kotlin-stdlib*"/></not>
                  </restrict>
                </copy>
                <java sourcefile="${project.basedir}/src/build/java/AssembleKernel.java" fork="true" failonerror="true"
                      classpathref="maven.plugin.classpath">
                  <jvmarg value="-XX:TieredStopAtLevel=1"/>
                  <arg value="${kernel.folder}"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>org.jetbrains.kotlinx</groupId>
            <artifactId>kotlin-jupyter-kernel</artifactId>
            <version>${kernel.version}</version>
          </dependency>
          <!-- The newest library that the kernel's compiler can read; Kerf calls functions that its own one lacks. -->
          <dependency>
            <groupId>org.jetbrains.kotlin</groupId>
            <artifactId>kotlin-stdlib</artifactId>
            <version>2.0.20</version>
          </dependency>
          <dependency>
            <groupId>org.slf4j</groupId>
            <artifactId>slf4j-api</artifactId>
            <version>2.0.5</version>
          </dependency>
          <dependency>
            <groupId>org.ow2.asm</groupId>
            <artifactId>asm</artifactId>
            <version>9.11.1</version>
          </dependency>
        </dependencies>
      </plugin>
      <!-- One jar for other kernels. Its Lets-Plot is renamed, so that it cannot clash with the user's own. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>shade</goal></goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <outputFile>${kernel.folder}/kerf-all.jar</outputFile>
              <artifactSet>
                <excludes>
                  <exclude>org.jetbrains.kotlin:*</exclude>
                  <exclude>org.jetbrains:annotations</exclude>
                </excludes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>**/module-info.class</exclude>
                  </excludes>
                </filter>
                <filter>
                  <artifact>org.jetbrains.lets-plot:*</artifact>
                  <excludes><exclude>META-INF/*.kotlin_module</exclude></excludes>
                </filter>
              </filters>
              <relocations>
                <relocation>
                  <pattern>org.jetbrains.letsPlot</pattern>
                  <shadedPattern>kerf.shaded.letsPlot</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.objectweb.asm</pattern>
                  <shadedPattern>kerf.shaded.asm</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.slf4j</pattern>
                  <shadedPattern>kerf.shaded.slf4j</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>mu.</pattern>
                  <shadedPattern>kerf.shaded.mu.</shadedPattern>
                </relocation>
              </relocations>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The specs that start a kernel need the jars, so they run after packaging. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <excludes><exclude>**/kernel/*</exclude></excludes>
            </configuration>
          </execution>
          <execution>
            <id>kernel-test</id>
            <phase>integration-test</phase>
            <goals><goal>test</goal></goals>
            <configuration>
              <includes combine.self="override"><include>**/kernel/*Spec.*</include></includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
