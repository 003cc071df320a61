<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tingwen</groupId>
    <artifactId>tingwen</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tingwen-spark</artifactId>
  <description>Recognition across machines, on Apache Spark.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.tingwen</groupId>
      <artifactId>tingwen-indexer</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <!-- runtime/pom.xml names the same version. -->
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
      <exclusions>
        <!-- A third of Spark's bytes, for stores that the job does not use. -->
        <exclusion>
          <groupId>org.rocksdb</groupId>
          <artifactId>rocksdbjni</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.tingwen</groupId>
      <artifactId>tingwen-recognizer</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The tests are over before the optimizing compiler could repay its work. -->
          <argLine>-XX:TieredStopAtLevel=1 --add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/sun.nio.ch=ALL-UNNAMED</argLine>
          <environmentVariables>
            <LC_ALL>C.UTF-8</LC_ALL>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
            <TINGWEN_HOME>${project.build.directory}/test-home</TINGWEN_HOME>
          </environmentVariables>
          <systemPropertyVariables>
            <spark.master>local[1]</spark.master>
            <spark.ui.enabled>false</spark.ui.enabled>
            <spark.log.level>OFF</spark.log.level>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- target/tingwen-spark-job.jar, for spark-submit. It is large, so it is made on request. -->
    <profile>
      <id>job</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-shade-plugin</artifactId>
            <version>3.6.2</version>
            <executions>
              <execution>
                <goals><goal>shade</goal></goals>
                <configuration>
                  <outputFile>${project.build.directory}/tingwen-spark-job.jar</outputFile>
                  <createDependencyReducedPom>false</createDependencyReducedPom>
                  <!-- Spark has other versions of these, and its own come first. -->
                  <relocations>
                    <relocation>
                      <pattern>com.fasterxml.</pattern>
                      <shadedPattern>org.tingwen.shaded.fasterxml.</shadedPattern>
                    </relocation>
                    <relocation>
                      <pattern>com.ibm.icu.</pattern>
                      <shadedPattern>org.tingwen.shaded.icu.</shadedPattern>
                    </relocation>
                    <relocation>
                      <pattern>org.apache.commons.</pattern>
                      <shadedPattern>org.tingwen.shaded.commons.</shadedPattern>
                    </relocation>
                    <relocation>
                      <pattern>org.codehaus.stax2.</pattern>
                      <shadedPattern>org.tingwen.shaded.stax2.</shadedPattern>
                    </relocation>
                  </relocations>
                  <filters>
                    <filter>
                      <artifact>*:*</artifact>
                      <excludes>
                        <exclude>**/module-info.class</exclude>
                        <exclude>META-INF/versions/*/com/fasterxml/**</exclude>
                        <exclude>%regex[ai/onnxruntime/native/(?!${onnx.platform}/).*]</exclude>
                      </excludes>
                    </filter>
                  </filters>
                  <transformers>
                    <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                    <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                      <mainClass>org.tingwen.spark.job.RecognitionJob</mainClass>
                      <manifestEntries><Multi-Release>true</Multi-Release></manifestEntries>
                    </transformer>
                  </transformers>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
