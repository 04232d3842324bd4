<?xml version="1.0" encoding="UTF-8"?>
<!-- Only in the build of the profile "pages": the server reads these files from the source folder. -->
<glassfish-web-app>
  <property name="alternatedocroot_1" value="from=*.xhtml dir=${project.basedir}/webapp"/>
  <property name="alternatedocroot_2" value="from=/resources/kartotek/* dir=${project.basedir}/webapp"/>
</glassfish-web-app>
