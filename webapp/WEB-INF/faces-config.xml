<?xml version="1.0" encoding="UTF-8"?>
<faces-config xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.1"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-facesconfig_4_1.xsd">
  <application>
    <action-listener>org.kartotek.web.page.SendOnce</action-listener>
    <el-resolver>org.kartotek.web.frame.UnsetAttributeResolver</el-resolver>
  </application>
  <factory>
    <exception-handler-factory>org.kartotek.web.frame.ErrorPageFactory</exception-handler-factory>
  </factory>
</faces-config>
