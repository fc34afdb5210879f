<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.halfstep</groupId>
    <artifactId>halfstep</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>test-support</artifactId>
  <description>Signals, measurements and processes that the tests of all modules share</description>

  <dependencies>
    <dependency>
      <groupId>com.github.wendykierp</groupId>
      <artifactId>JTransforms</artifactId>
    </dependency>
  </dependencies>
</project>
