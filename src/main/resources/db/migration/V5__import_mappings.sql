-- The id is a hash of the user, the kind of import and the file's headings.
CREATE TABLE import_mapping (id VARCHAR(64) NOT NULL PRIMARY KEY, choices VARCHAR(32000) NOT NULL);
