<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tingwen</groupId>
    <artifactId>tingwen</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tingwen-mandarin</artifactId>
  <description>Mandarin text: normalization, words and readings.</description>

  <dependencies>
    <dependency>
      <groupId>com.hankcs</groupId>
      <artifactId>hanlp</artifactId>
      <version>portable-1.8.6</version>
    </dependency>
    <!-- Only its tables of readings are used, so none of its own dependencies is needed. -->
    <dependency>
      <groupId>com.github.houbb</groupId>
      <artifactId>pinyin</artifactId>
      <version>0.4.0</version>
      <scope>runtime</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.ibm.icu</groupId>
      <artifactId>icu4j</artifactId>
    </dependency>
  </dependencies>
</project>
