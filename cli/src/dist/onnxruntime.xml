<?xml version="1.0" encoding="UTF-8"?>
<!-- ONNX Runtime's jar holds every platform's library, and debug symbols. This keeps one library. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>onnxruntime</id>
  <formats><format>jar</format></formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <dependencySets>
    <dependencySet>
      <includes><include>com.microsoft.onnxruntime:onnxruntime</include></includes>
      <unpack>true</unpack>
      <unpackOptions>
        <includes>
          <include>**/*.class</include>
          <include>*.txt</include>
          <include>*.md</include>
          <include>ai/onnxruntime/native/${onnx.platform}/*</include>
        </includes>
        <excludes>
          <exclude>**/*.pdb</exclude>
          <exclude>**/*.dSYM</exclude>
        </excludes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
