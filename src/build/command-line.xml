<?xml version="1.0" encoding="UTF-8"?>
<!-- The zip of the command line: its jar, its launchers and the manual. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>cli</id>
  <formats>
    <format>zip</format>
  </formats>
  <files>
    <file>
      <source>${project.build.directory}/spline-tracer-cli.jar</source>
    </file>
    <file>
      <source>src/main/launchers/spline-tracer</source>
      <fileMode>0755</fileMode>
      <lineEnding>unix</lineEnding>
    </file>
    <file>
      <source>src/main/launchers/spline-tracer.cmd</source>
      <lineEnding>windows</lineEnding>
    </file>
    <file>
      <source>src/main/licences/THIRD-PARTY.txt</source>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>docs/**</include>
        <include>macros/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
