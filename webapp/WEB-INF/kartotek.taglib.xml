<?xml version="1.0" encoding="UTF-8"?>
<!-- A tag sees the page's ui:params, so "form" need only be set once. It does not see another tag's attributes. -->
<facelet-taglib xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.1"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-facelettaglibrary_4_1.xsd">
  <namespace>kartotek</namespace>
  <tag><tag-name>accessBadges</tag-name><source>tags/accessBadges.xhtml</source></tag>
  <tag><tag-name>accessEffects</tag-name><source>tags/accessEffects.xhtml</source></tag>
  <tag><tag-name>accessReasons</tag-name><source>tags/accessReasons.xhtml</source></tag>
  <tag><tag-name>addToRestriction</tag-name><source>tags/addToRestriction.xhtml</source></tag>
  <tag><tag-name>authorityField</tag-name><source>tags/authorityField.xhtml</source></tag>
  <tag><tag-name>campaignStatus</tag-name><source>tags/campaignStatus.xhtml</source></tag>
  <tag><tag-name>caseField</tag-name><source>tags/caseField.xhtml</source></tag>
  <tag><tag-name>chartBar</tag-name><source>tags/chartBar.xhtml</source></tag>
  <tag><tag-name>checkStep</tag-name><source>tags/checkStep.xhtml</source></tag>
  <tag><tag-name>checkboxField</tag-name><source>tags/checkboxField.xhtml</source></tag>
  <tag><tag-name>confirmDialog</tag-name><source>tags/confirmDialog.xhtml</source></tag>
  <tag><tag-name>dateField</tag-name><source>tags/dateField.xhtml</source></tag>
  <tag><tag-name>dropzone</tag-name><source>tags/dropzone.xhtml</source></tag>
  <tag><tag-name>errorSummary</tag-name><source>tags/errorSummary.xhtml</source></tag>
  <tag><tag-name>exportLinks</tag-name><source>tags/exportLinks.xhtml</source></tag>
  <tag><tag-name>field</tag-name><source>tags/field.xhtml</source></tag>
  <tag><tag-name>fileWarnings</tag-name><source>tags/fileWarnings.xhtml</source></tag>
  <tag><tag-name>menuItem</tag-name><source>tags/menuItem.xhtml</source></tag>
  <tag><tag-name>pager</tag-name><source>tags/pager.xhtml</source></tag>
  <tag><tag-name>participantList</tag-name><source>tags/participantList.xhtml</source></tag>
  <tag><tag-name>partyField</tag-name><source>tags/partyField.xhtml</source></tag>
  <tag><tag-name>passwordField</tag-name><source>tags/passwordField.xhtml</source></tag>
  <tag><tag-name>radioField</tag-name><source>tags/radioField.xhtml</source></tag>
  <tag><tag-name>recordLabel</tag-name><source>tags/recordLabel.xhtml</source></tag>
  <tag><tag-name>recordTable</tag-name><source>tags/recordTable.xhtml</source></tag>
  <tag><tag-name>reply</tag-name><source>tags/reply.xhtml</source></tag>
  <tag><tag-name>reportContent</tag-name><source>tags/reportContent.xhtml</source></tag>
  <tag><tag-name>reportFilter</tag-name><source>tags/reportFilter.xhtml</source></tag>
  <tag><tag-name>rightAndReasonFields</tag-name><source>tags/rightAndReasonFields.xhtml</source></tag>
  <tag><tag-name>rightChange</tag-name><source>tags/rightChange.xhtml</source></tag>
  <tag><tag-name>selectAll</tag-name><source>tags/selectAll.xhtml</source></tag>
  <tag><tag-name>selectField</tag-name><source>tags/selectField.xhtml</source></tag>
  <tag><tag-name>settingsTabs</tag-name><source>tags/settingsTabs.xhtml</source></tag>
  <tag><tag-name>sortLink</tag-name><source>tags/sortLink.xhtml</source></tag>
  <tag><tag-name>textArea</tag-name><source>tags/textArea.xhtml</source></tag>
  <tag><tag-name>textField</tag-name><source>tags/textField.xhtml</source></tag>
  <tag><tag-name>viewCount</tag-name><source>tags/viewCount.xhtml</source></tag>
  <tag><tag-name>withdrawButton</tag-name><source>tags/withdrawButton.xhtml</source></tag>
</facelet-taglib>
