<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>wmcd</groupId>
    <artifactId>wmcd</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>wmcd-tests</artifactId>
  <description>Specifications of both modules, and end-to-end runs</description>

  <properties>
    <!-- A specification's tier is in its name: see docs/development.md. -->
    <specs.included>**/*Spec.class</specs.included>
    <specs.excluded>**/*LongSpec.class,**/*ExternalSpec.class,**/*SlurmSpec.class</specs.excluded>
  </properties>

  <dependencies>
    <dependency>
      <groupId>wmcd</groupId>
      <artifactId>wmcd-dsl</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.groovy</groupId>
      <artifactId>groovy</artifactId>
      <version>${groovy.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.spockframework</groupId>
      <artifactId>spock-core</artifactId>
      <version>2.4-groovy-5.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.27.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.gmavenplus</groupId>
        <artifactId>gmavenplus-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>compileTests</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <includes>
            <include>${specs.included}</include>
          </includes>
          <excludes>
            <exclude>${specs.excluded}</exclude>
          </excludes>
          <forkCount>2</forkCount>
          <!-- High thresholds keep the optimising compiler for the physics, and off the Groovy that runs once.
               Vector code keeps the usual ones, as in the launcher. -->
          <argLine>
            -XX:+UseSerialGC -Xms1g -Xmx3g -XX:Tier4InvocationThreshold=150000 -XX:Tier4MinInvocationThreshold=18000
            -XX:Tier4CompileThreshold=450000 -XX:Tier4BackEdgeThreshold=1000000 --add-modules=jdk.incubator.vector
            -XX:CompileCommand=quiet -XX:CompileCommand=CompileThresholdScaling,wmcd.internal.simd.*::*,0.033
          </argLine>
          <workingDirectory>${project.basedir}/..</workingDirectory>
          <failIfNoTests>true</failIfNoTests>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>external</id>
      <properties>
        <specs.excluded>**/*LongSpec.class,**/*SlurmSpec.class</specs.excluded>
      </properties>
    </profile>
    <profile>
      <id>long</id>
      <properties>
        <specs.included>**/*LongSpec.class</specs.included>
        <specs.excluded>none</specs.excluded>
      </properties>
    </profile>
    <profile>
      <id>validation</id>
      <properties>
        <specs.included>wmcd/validation/*LongSpec.class</specs.included>
        <specs.excluded>none</specs.excluded>
      </properties>
    </profile>
    <profile>
      <id>slurm</id>
      <properties>
        <specs.included>**/*SlurmSpec.class</specs.included>
        <specs.excluded>none</specs.excluded>
      </properties>
    </profile>
  </profiles>
</project>
