<?xml version="1.0" encoding="UTF-8"?>
<arquillian xmlns="http://jboss.org/schema/arquillian">
  <container qualifier="payara-micro" default="true">
    <configuration>
      <property name="cmdOptions">-XX:TieredStopAtLevel=1 -XX:+UseParallelGC -Xms1g -XX:MetaspaceSize=256m -XX:+IgnoreUnrecognizedVMOptions -XX:+UseTransparentHugePages -Dorg.glassfish.startupThreadPolicy=USE_NO_THREADS -Dkartotek.test.hashKibibytes=64 -Dkartotek.data=${kartotek.test.data} -Dkartotek.adminPassword=admin-password  -DKARTOTEK_SMTP_URL=${kartotek.test.smtp} -DKARTOTEK_MAIL_FROM=kartotek@example.org -DKARTOTEK_PUBLIC_URL=https://kartotek.example.org ${kartotek.test.database} -DKARTOTEK_SECRET_KEY=a-key-for-tests-of-at-least-32-characters -DKARTOTEK_SEAL_SECONDS=0 -DKARTOTEK_METRICS_TOKEN=metrics-token -DKARTOTEK_OIDC_ISSUER=${kartotek.test.issuer} -DKARTOTEK_OIDC_CLIENT_ID=kartotek -DKARTOTEK_OIDC_CLIENT_SECRET=client-secret -DKARTOTEK_OIDC_LINK_CLAIM=preferred_username --enable-native-access=ALL-UNNAMED</property>
      <!-- Otherwise Arquillian passes an option that overrides "nohazelcast". -->
      <property name="clusterEnabled">true</property>
      <property name="extraMicroOptions">--nohazelcast --disablephonehome --prebootcommandfile target/classes/org/kartotek/launcher/preboot.txt --postbootcommandfile target/test-classes/postboot.txt</property>
      <property name="startupTimeoutInSeconds">300</property>
    </configuration>
  </container>
</arquillian>
