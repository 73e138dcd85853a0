<?xml version="1.0" encoding="UTF-8"?>
<!-- Only fetches Prowide Core, an independent reader of SWIFT messages, for CheckMt564.java. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>exdate</groupId>
  <artifactId>prowide-check</artifactId>
  <version>0</version>
  <dependencies>
    <dependency>
      <groupId>com.prowidesoftware</groupId>
      <artifactId>pw-swift-core</artifactId>
      <version>SRU2025-10.3.14</version>
    </dependency>
  </dependencies>
</project>
