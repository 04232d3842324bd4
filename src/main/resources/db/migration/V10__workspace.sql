CREATE TABLE preference (
  username VARCHAR(64) NOT NULL REFERENCES account,
  name VARCHAR(64) NOT NULL,
  content VARCHAR(1000) NOT NULL,
  PRIMARY KEY (username, name));

-- The target is a record or a case. Its title is looked up, and access decided, each time that it is shown.
CREATE TABLE favourite (
  username VARCHAR(64) NOT NULL REFERENCES account,
  kind VARCHAR(20) NOT NULL,
  target_id BIGINT NOT NULL,
  PRIMARY KEY (username, kind, target_id));

-- Only the hash of a link's secret is kept. "stamp", "by_sign_on" and "token_hash" name the sign-in that asked for it.
CREATE TABLE edit_link (
  hash VARCHAR(64) NOT NULL PRIMARY KEY,
  username VARCHAR(64) NOT NULL REFERENCES account,
  stamp BIGINT NOT NULL,
  by_sign_on BOOLEAN NOT NULL,
  token_hash VARCHAR(64),
  attachment_id BIGINT NOT NULL,
  file_name VARCHAR(100) NOT NULL,
  seen_version INT NOT NULL,
  made_at BIGINT NOT NULL,
  expires_at BIGINT NOT NULL,
  lock_token VARCHAR(64),
  lock_owner VARCHAR(1000) NOT NULL,
  lock_expires_at BIGINT NOT NULL);

-- For a case's timeline.
CREATE INDEX change_log_case ON change_log (case_id);
