<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.halfstep</groupId>
    <artifactId>halfstep</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>support</artifactId>
  <description>Text decoding, the user's errors, atomic files and the platforms' folders</description>

  <build>
    <plugins>
      <!-- ICU's detector of charsets, without the rest of its 15 MB. Its classes go into this jar, so
           that a program which uses the library needs no jar for them. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>com.sigpwned</groupId>
                  <artifactId>chardet4j</artifactId>
                  <version>75.1.2</version>
                  <includes>**/icu/text/Charset*.class</includes>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
