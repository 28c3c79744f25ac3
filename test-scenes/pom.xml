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
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <!-- LWJGL binds OpenGL once in a process, to EGL or to a window system. -->
        <configuration>
          <forkCount>2</forkCount>
        </configuration>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <excludedGroups>window</excludedGroups>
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
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
