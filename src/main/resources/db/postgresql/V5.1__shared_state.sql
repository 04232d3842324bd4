-- What one Derby node keeps in memory and in its folder, several nodes must share.
CREATE SEQUENCE trail_numbers;

CREATE TABLE document_part (
  sha256 VARCHAR(64) NOT NULL,
  part INT NOT NULL,
  content BYTEA NOT NULL,
  PRIMARY KEY (sha256, part));

-- Most documents are compressed already.
ALTER TABLE document_part ALTER COLUMN content SET STORAGE EXTERNAL;

-- Derby indexes a foreign key by itself.
CREATE INDEX record_by_case ON record (case_id);
CREATE INDEX record_grant_by_record ON record_grant (record_id);
CREATE INDEX attachment_by_record ON attachment (record_id);
CREATE INDEX attachment_past_by_attachment ON attachment_past (attachment_id);
CREATE INDEX post_by_record ON post (record_id);
CREATE INDEX membership_by_user ON membership (username);
CREATE INDEX notice_by_user ON notice (username);
CREATE INDEX token_by_user ON token (username);
