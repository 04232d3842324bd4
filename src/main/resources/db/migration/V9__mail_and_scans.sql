ALTER TABLE attachment ADD COLUMN scan_state VARCHAR(20) DEFAULT 'NONE' NOT NULL;
ALTER TABLE attachment ADD COLUMN readings INT DEFAULT 0 NOT NULL;
-- Earlier files are read again for their pages and scans, in the background. Plain text has neither.
UPDATE attachment SET scan_state = 'UNCHECKED'
  WHERE ended IS NULL AND text_state <> 'WAITING' AND LOWER(name) NOT LIKE '%.txt' AND LOWER(name) NOT LIKE '%.csv';
CREATE INDEX attachment_scan_state ON attachment (scan_state);

-- The keys are hashes of Message-IDs: the mail's own, and those of the mails that it follows.
CREATE TABLE record_mail (
  record_id BIGINT NOT NULL PRIMARY KEY REFERENCES record,
  message_key VARCHAR(64),
  parent_keys VARCHAR(1300) NOT NULL,
  warnings VARCHAR(255) NOT NULL);
CREATE INDEX record_mail_message_key ON record_mail (message_key);

-- The secret is encrypted with a key that is not in the database. Each message up to "last_uid" is filed or set aside.
CREATE TABLE mailbox (
  id BIGINT NOT NULL PRIMARY KEY,
  mailbox_key VARCHAR(64) NOT NULL UNIQUE,
  name VARCHAR(255) NOT NULL,
  authority VARCHAR(64) NOT NULL,
  unit_key VARCHAR(64) NOT NULL,
  access_level VARCHAR(20) NOT NULL,
  restriction VARCHAR(16000) NOT NULL,
  paused BOOLEAN NOT NULL,
  server_address VARCHAR(255) NOT NULL,
  transport VARCHAR(20) NOT NULL,
  username VARCHAR(255) NOT NULL,
  folder VARCHAR(255) NOT NULL,
  sign_in VARCHAR(20) NOT NULL,
  token_url VARCHAR(1000) NOT NULL,
  client_id VARCHAR(255) NOT NULL,
  token_scope VARCHAR(1000) NOT NULL,
  secret VARCHAR(8000) NOT NULL,
  uid_validity BIGINT NOT NULL,
  last_uid BIGINT NOT NULL,
  filed BIGINT NOT NULL,
  check_wanted BOOLEAN NOT NULL,
  checked_at BIGINT,
  problem VARCHAR(20));

-- It outlives its mailbox, so that connecting the same folder again files nothing twice.
CREATE TABLE mailbox_filed (
  record_id BIGINT NOT NULL PRIMARY KEY REFERENCES record,
  mailbox_id BIGINT NOT NULL,
  unit_key VARCHAR(64) NOT NULL,
  sha256 VARCHAR(64) NOT NULL);
CREATE INDEX mailbox_filed_sha256 ON mailbox_filed (sha256);

CREATE TABLE mailbox_set_aside (
  id BIGINT NOT NULL PRIMARY KEY,
  mailbox_id BIGINT NOT NULL REFERENCES mailbox,
  uid BIGINT NOT NULL,
  received_at BIGINT NOT NULL,
  byte_count BIGINT NOT NULL,
  cause VARCHAR(20) NOT NULL,
  tries_left INT NOT NULL);
