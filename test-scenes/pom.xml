<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.terralane</groupId>
    <artifactId>terralane</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>test-scenes</artifactId>
  <name>Terralane test scenes</name>
  <description>Scene files, the tests that render them, the benchmarks and the gallery.</description>

  <dependencies>
    <dependency>
      <groupId>org.terralane</groupId>
      <artifactId>demo-app</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jmonkeyengine</groupId>
      <artifactId>jme3-effects</artifactId>
      <version>${jme.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <jmh.version>1.37</jmh.version>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>org.openjdk.jmh</groupId>
                  <artifactId>jmh-generator-annprocess</artifactId>
                  <version>${jmh.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <!-- What the launcher's bench needs besides the demo's own libraries. -->
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <includeArtifactIds>jmh-core,jopt-simple,commons-math3</includeArtifactIds>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <!-- LWJGL binds OpenGL once in a process, to EGL or to a window system. -->
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <excludedGroups>window,${terralane.exclude}</excludedGroups>
            </configuration>
          </execution>
          <execution>
            <id>window-test</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>window</groups>
              <!-- A window that is closing would take the next one's library down with it. -->
              <reuseForks>false</reuseForks>
              <!-- LibraryTest is slow and mostly uses one core, so it should not come last. -->
              <runOrder>reversealphabetical</runOrder>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>no-display</id>
      <activation>
        <os>
          <name>linux</name>
        </os>
        <property>
          <name>!env.DISPLAY</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>window-test</id>
                <configuration>
                  <jvm>${maven.multiModuleProjectDirectory}/config/xvfb/bin/java</jvm>
                  <environmentVariables>
                    <MAVEN_JAVA_HOME>${java.home}</MAVEN_JAVA_HOME>
                  </environmentVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
