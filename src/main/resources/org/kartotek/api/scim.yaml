# What the SCIM endpoint says of itself (RFC 7643, sections 5 to 7).
ServiceProviderConfig:
  schemas: ["urn:ietf:params:scim:schemas:core:2.0:ServiceProviderConfig"]
  patch: {supported: true}
  bulk: {supported: false, maxOperations: 0, maxPayloadSize: 0}
  filter: {supported: true, maxResults: 1000}
  changePassword: {supported: false}
  sort: {supported: false}
  etag: {supported: false}
  authenticationSchemes:
    - {type: oauthbearertoken, name: Bearer token, description: An administrator's API token}

ResourceTypes:
  - schemas: &type ["urn:ietf:params:scim:schemas:core:2.0:ResourceType"]
    id: User
    name: User
    endpoint: /Users
    schema: &user "urn:ietf:params:scim:schemas:core:2.0:User"
    schemaExtensions:
      - {schema: &enterprise "urn:ietf:params:scim:schemas:extension:enterprise:2.0:User", required: false}
  - {schemas: *type, id: Group, name: Group, endpoint: /Groups, schema: &group "urn:ietf:params:scim:schemas:core:2.0:Group"}

Schemas:
  - schemas: &schema ["urn:ietf:params:scim:schemas:core:2.0:Schema"]
    id: *user
    name: User
    attributes:
      - &text {name: displayName, type: string, multiValued: false, required: false, caseExact: false, mutability: readWrite, returned: default, uniqueness: none}
      - {<<: *text, name: userName, required: true, uniqueness: server}
      - {<<: *text, name: active, type: boolean}
      - {<<: *text, name: name, type: complex, subAttributes: [{<<: *text, name: givenName}, {<<: *text, name: familyName}]}
      - <<: *text
        name: emails
        type: complex
        multiValued: true
        subAttributes: [{<<: *text, name: value}, {<<: *text, name: type}, {<<: *text, name: primary, type: boolean}]
  - {schemas: *schema, id: *enterprise, name: EnterpriseUser, attributes: [{<<: *text, name: department}]}
  - schemas: *schema
    id: *group
    name: Group
    attributes:
      - {<<: *text, required: true, uniqueness: server}
      - <<: *text
        name: members
        type: complex
        multiValued: true
        subAttributes: [{<<: *text, name: value}, {<<: *text, name: display, mutability: readOnly}, {<<: *text, name: type}]
