<?xml version="1.0" encoding="UTF-8"?>
<faces-config xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.1"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-facesconfig_4_1.xsd">
  <application>
    <action-listener>org.kartotek.web.page.SendOnce</action-listener>
    <system-event-listener>
      <system-event-listener-class>org.kartotek.web.faces.PageMemory</system-event-listener-class>
      <system-event-class>jakarta.faces.event.PreRenderViewEvent</system-event-class>
    </system-event-listener>
  </application>
  <lifecycle>
    <phase-listener>org.kartotek.web.faces.PageMemory</phase-listener>
  </lifecycle>
  <factory>
    <application-factory>org.kartotek.web.faces.PageApplicationFactory</application-factory>
    <exception-handler-factory>org.kartotek.web.frame.ErrorPageFactory</exception-handler-factory>
  </factory>
</faces-config>
