-- A share holds until "ends_at". "expired" tells one that reached its end from one that was withdrawn.
ALTER TABLE record_grant ADD COLUMN ends_at BIGINT;
ALTER TABLE record_grant ADD COLUMN end_changed BOOLEAN;
ALTER TABLE record_grant ADD COLUMN expired BOOLEAN;
ALTER TABLE record_grant_past ADD COLUMN ends_at BIGINT;

-- No share ends before this moment. Every request reads it with the head of the log.
ALTER TABLE change_head ADD COLUMN next_share_end BIGINT;

-- The shares that are to end, and those that ended in a batch. "warn_at" is null once the recipient has been warned.
CREATE TABLE share_end (
  ends_at BIGINT NOT NULL,
  grant_id BIGINT NOT NULL,
  record_id BIGINT NOT NULL,
  reason VARCHAR(30) NOT NULL,
  warn_at BIGINT,
  CONSTRAINT share_end_key PRIMARY KEY (ends_at, grant_id));
CREATE INDEX share_end_reason ON share_end (reason, ends_at);
CREATE INDEX share_end_warn_at ON share_end (warn_at);

-- Many shares that ended at one moment, with one entry in the change log. Their own rows and entries follow in the
-- order of their ids, and "logged_through" is the last of those. It is null when all have them.
CREATE TABLE share_end_batch (
  ends_at BIGINT NOT NULL PRIMARY KEY,
  entry BIGINT NOT NULL UNIQUE,
  logged_through BIGINT);
CREATE INDEX share_end_batch_open ON share_end_batch (logged_through);

-- "record_id" is null if no record of the asker's authority had the number. Such a row counts towards the rate alone.
CREATE TABLE access_request (
  id BIGINT NOT NULL PRIMARY KEY,
  asker VARCHAR(64) NOT NULL,
  record_id BIGINT,
  reason VARCHAR(1000) NOT NULL,
  made_at BIGINT NOT NULL,
  by_reader BOOLEAN NOT NULL,
  waiting BOOLEAN NOT NULL);
CREATE INDEX access_request_asker ON access_request (asker, made_at);
CREATE INDEX access_request_record ON access_request (record_id);
CREATE INDEX access_request_made_at ON access_request (made_at);

-- The role of an account for directory sync alone.
ALTER TABLE account ADD COLUMN directory BOOLEAN DEFAULT FALSE NOT NULL;
ALTER TABLE account_past ADD COLUMN directory BOOLEAN DEFAULT FALSE NOT NULL;

-- A change that waits for a second person. "payload" is what was asked for, and is emptied once that is decided. It holds
-- a password as its hash, and a mailbox's secret encrypted. "authority" is null for the whole installation.
CREATE TABLE pending_change (
  id BIGINT NOT NULL PRIMARY KEY,
  kind VARCHAR(30) NOT NULL,
  target VARCHAR(255) NOT NULL,
  payload ${longText} NOT NULL,
  authority VARCHAR(64),
  effect_hash VARCHAR(64) NOT NULL,
  made_by VARCHAR(64) NOT NULL,
  made_at BIGINT NOT NULL,
  status VARCHAR(20) NOT NULL);
CREATE INDEX pending_change_status ON pending_change (status);

-- The usernames of the unit's heads, separated by spaces.
ALTER TABLE unit ADD COLUMN heads VARCHAR(32000) DEFAULT '' NOT NULL;

-- An authenticator's secret is its encrypted key, and its counter the last time step that was used.
-- A passkey's are its id with its public key, and its signature counter.
CREATE TABLE second_factor (
  username VARCHAR(64) NOT NULL REFERENCES account,
  id VARCHAR(16) NOT NULL,
  kind VARCHAR(20) NOT NULL,
  name VARCHAR(255) NOT NULL,
  secret VARCHAR(8000) NOT NULL,
  host VARCHAR(255) NOT NULL,
  last_counter BIGINT NOT NULL,
  made_at BIGINT NOT NULL,
  used_at BIGINT NOT NULL,
  PRIMARY KEY (username, id));

-- A factor that is being added. The secret is an encrypted key, or a passkey's challenge.
CREATE TABLE enrolment (
  username VARCHAR(64) NOT NULL PRIMARY KEY REFERENCES account,
  id VARCHAR(16) NOT NULL,
  kind VARCHAR(20) NOT NULL,
  secret VARCHAR(255) NOT NULL,
  origin VARCHAR(1000) NOT NULL,
  stamp BIGINT NOT NULL,
  expires_at BIGINT NOT NULL);

CREATE TABLE recovery_code (
  username VARCHAR(64) NOT NULL REFERENCES account,
  hash VARCHAR(64) NOT NULL,
  PRIMARY KEY (username, hash));

CREATE TABLE code_throttle (
  username VARCHAR(64) NOT NULL PRIMARY KEY REFERENCES account,
  tries INT NOT NULL,
  wait_until BIGINT NOT NULL);

-- A browser that has signed out has used_at 0. Its row stays for the editing links that it made.
CREATE TABLE browser (
  id VARCHAR(16) NOT NULL PRIMARY KEY,
  username VARCHAR(64) NOT NULL REFERENCES account,
  stamp BIGINT NOT NULL,
  by_sign_on BOOLEAN NOT NULL,
  with_second_factor BOOLEAN NOT NULL,
  name VARCHAR(255) NOT NULL,
  made_at BIGINT NOT NULL,
  used_at BIGINT NOT NULL);

ALTER TABLE token ADD COLUMN for_enrolment BOOLEAN DEFAULT FALSE NOT NULL;
ALTER TABLE edit_link ADD COLUMN browser_id VARCHAR(16);
