<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.1"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-app_6_1.xsd">
  <request-character-encoding>UTF-8</request-character-encoding>

  <!-- Maven fills this in. It is Production, except in the profile "pages". -->
  <context-param>
    <param-name>jakarta.faces.PROJECT_STAGE</param-name>
    <param-value>${faces.stage}</param-value>
  </context-param>
  <context-param>
    <param-name>jakarta.faces.AUTOMATIC_EXTENSIONLESS_MAPPING</param-name>
    <param-value>true</param-value>
  </context-param>
  <context-param>
    <param-name>jakarta.faces.FACELETS_SKIP_COMMENTS</param-name>
    <param-value>true</param-value>
  </context-param>
  <context-param>
    <param-name>jakarta.faces.FACELETS_LIBRARIES</param-name>
    <param-value>/WEB-INF/kartotek.taglib.xml</param-value>
  </context-param>
  <!-- The services check input, after they have checked access. -->
  <context-param>
    <param-name>jakarta.faces.validator.DISABLE_DEFAULT_BEAN_VALIDATOR</param-name>
    <param-value>true</param-value>
  </context-param>
  <!-- PageMemory sizes the response's buffer. Given a size here, Faces would allocate a second one for each page. -->
  <context-param>
    <param-name>jakarta.faces.FACELETS_BUFFER_SIZE</param-name>
    <param-value>-1</param-value>
  </context-param>
  <!-- How many pages with forms a session remembers: an open tab must outlast a long look elsewhere. -->
  <context-param>
    <param-name>com.sun.faces.numberOfLogicalViews</param-name>
    <param-value>100</param-value>
  </context-param>
  <context-param>
    <param-name>com.sun.faces.numberOfActiveViewMaps</param-name>
    <param-value>100</param-value>
  </context-param>
  <context-param>
    <param-name>primefaces.CSP</param-name>
    <param-value>true</param-value>
  </context-param>
  <!-- A list shows some of the portal's pages in a dialog. PrimeFaces appends its nonce, so script-src comes last. -->
  <context-param>
    <param-name>primefaces.CSP_POLICY</param-name>
    <param-value>default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'self'; script-src 'self'</param-value>
  </context-param>

  <!-- PrimeFaces declares this too, but the launcher puts its jar where Payara does not look. -->
  <listener><listener-class>org.primefaces.webapp.UploadedFileCleanerListener</listener-class></listener>

  <servlet>
    <servlet-name>Faces</servlet-name>
    <servlet-class>jakarta.faces.webapp.FacesServlet</servlet-class>
    <load-on-startup>1</load-on-startup>
    <multipart-config>
      <max-request-size>4295032832</max-request-size>
      <file-size-threshold>65536</file-size-threshold>
    </multipart-config>
  </servlet>
  <servlet-mapping>
    <servlet-name>Faces</servlet-name>
    <url-pattern>*.xhtml</url-pattern>
  </servlet-mapping>

  <session-config>
    <!-- Until the user has signed in. -->
    <session-timeout>30</session-timeout>
    <cookie-config><http-only>true</http-only></cookie-config>
    <tracking-mode>COOKIE</tracking-mode>
  </session-config>

  <mime-mapping><extension>mjs</extension><mime-type>text/javascript</mime-type></mime-mapping>
  <mime-mapping><extension>woff2</extension><mime-type>font/woff2</mime-type></mime-mapping>
  <mime-mapping><extension>wasm</extension><mime-type>application/wasm</mime-type></mime-mapping>

  <error-page><error-code>403</error-code><location>/WEB-INF/errors/not-allowed.xhtml</location></error-page>
  <error-page><error-code>404</error-code><location>/WEB-INF/errors/not-found.xhtml</location></error-page>
  <error-page><error-code>410</error-code><location>/WEB-INF/errors/expired.xhtml</location></error-page>
  <error-page><error-code>413</error-code><location>/WEB-INF/errors/too-large.xhtml</location></error-page>
  <error-page><location>/WEB-INF/errors/failed.xhtml</location></error-page>
</web-app>
