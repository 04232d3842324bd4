-- Portable between Derby and PostgreSQL. Times are milliseconds since 1970.
-- "began" and "ended" are numbers in change_log: a fact holds from "began" up to, but not including, "ended".
-- A table ending in _past holds the earlier states of the table of the same name.

-- Writers queue on this row. Readers never touch it.
CREATE TABLE write_lock (id INT NOT NULL PRIMARY KEY, turn INT NOT NULL);
INSERT INTO write_lock VALUES (1, 0);

CREATE TABLE change_head (
  id INT NOT NULL PRIMARY KEY,
  last_change BIGINT NOT NULL,
  last_organisation_change BIGINT NOT NULL,
  made_at BIGINT NOT NULL,
  hash VARCHAR(64) NOT NULL);
INSERT INTO change_head VALUES (1, 0, 0, 0, '');

CREATE TABLE change_log (
  id BIGINT NOT NULL CONSTRAINT change_log_id PRIMARY KEY,
    trail_number BIGINT NOT NULL,
  made_at BIGINT NOT NULL,
  actor VARCHAR(64) NOT NULL,
  action VARCHAR(40) NOT NULL,
  authority VARCHAR(64),
  record_id BIGINT,
  case_id BIGINT,
  subject VARCHAR(100),
  details ${longText} NOT NULL,
  hash VARCHAR(64) NOT NULL);
CREATE INDEX change_log_record ON change_log (record_id);

CREATE TABLE counter (name VARCHAR(100) NOT NULL PRIMARY KEY, last_used BIGINT NOT NULL);

CREATE TABLE unit (
  unit_key VARCHAR(64) NOT NULL PRIMARY KEY,
  name VARCHAR(255) NOT NULL,
  parent VARCHAR(64) REFERENCES unit);

CREATE TABLE account (
  username VARCHAR(64) NOT NULL PRIMARY KEY,
  name VARCHAR(255) NOT NULL,
  email VARCHAR(255),
  active BOOLEAN NOT NULL,
  limited BOOLEAN NOT NULL,
  administrator BOOLEAN NOT NULL,
  auditor BOOLEAN NOT NULL,
  primary_unit VARCHAR(64) REFERENCES unit,
  began BIGINT NOT NULL);

CREATE TABLE account_past (
  username VARCHAR(64) NOT NULL REFERENCES account,
  active BOOLEAN NOT NULL,
  limited BOOLEAN NOT NULL,
  administrator BOOLEAN NOT NULL,
  auditor BOOLEAN NOT NULL,
  primary_unit VARCHAR(64),
  began BIGINT NOT NULL,
  ended BIGINT NOT NULL,
  PRIMARY KEY (username, began));

-- Teams and security groups.
CREATE TABLE user_set (
  party VARCHAR(80) NOT NULL PRIMARY KEY,
  name VARCHAR(255) NOT NULL,
  authority VARCHAR(64) NOT NULL REFERENCES unit);

CREATE TABLE membership (
  id BIGINT NOT NULL PRIMARY KEY,
  username VARCHAR(64) NOT NULL REFERENCES account,
  party VARCHAR(80) NOT NULL,
  began BIGINT NOT NULL,
  ended BIGINT);

CREATE TABLE notice (
  id BIGINT NOT NULL PRIMARY KEY,
  username VARCHAR(64) NOT NULL REFERENCES account,
  kind VARCHAR(40) NOT NULL,
  actor VARCHAR(64) NOT NULL,
  subject VARCHAR(100) NOT NULL,
  made_at BIGINT NOT NULL);

-- The id is the setting's name, or "username/name" for a personal one.
CREATE TABLE setting (id VARCHAR(130) NOT NULL PRIMARY KEY, content VARCHAR(1000) NOT NULL);

CREATE TABLE credential (
  username VARCHAR(64) NOT NULL PRIMARY KEY REFERENCES account,
  password_hash VARCHAR(255) NOT NULL,
  must_change BOOLEAN NOT NULL,
  stamp BIGINT NOT NULL);

CREATE TABLE token (
  hash VARCHAR(64) NOT NULL PRIMARY KEY,
  username VARCHAR(64) NOT NULL REFERENCES account,
  stamp BIGINT NOT NULL,
  made_at BIGINT NOT NULL);

CREATE TABLE case_file (
  id BIGINT NOT NULL CONSTRAINT case_file_id PRIMARY KEY,
  authority VARCHAR(64) NOT NULL,
  case_number VARCHAR(100) NOT NULL,
  title VARCHAR(4000) NOT NULL,
  status VARCHAR(20) NOT NULL,
  case_date DATE,
  unit_key VARCHAR(64) NOT NULL REFERENCES unit,
  responsible VARCHAR(80) NOT NULL,
  managers VARCHAR(16000) NOT NULL,
  restriction VARCHAR(16000) NOT NULL,
  first_record_change BIGINT,
  began BIGINT NOT NULL,
  revision BIGINT NOT NULL,
  import_key VARCHAR(64),
  CONSTRAINT case_file_number UNIQUE (authority, case_number));

CREATE TABLE case_file_past (
  case_id BIGINT NOT NULL CONSTRAINT case_file_past_case_id REFERENCES case_file,
  responsible VARCHAR(80) NOT NULL,
  managers VARCHAR(16000) NOT NULL,
  restriction VARCHAR(16000) NOT NULL,
  began BIGINT NOT NULL,
  ended BIGINT NOT NULL,
  PRIMARY KEY (case_id, began));

CREATE TABLE record (
  id BIGINT NOT NULL CONSTRAINT record_id PRIMARY KEY,
  authority VARCHAR(64) NOT NULL,
  title VARCHAR(4000) NOT NULL,
  record_type VARCHAR(20) NOT NULL,
  status VARCHAR(20) NOT NULL,
  record_date DATE,
  deadline DATE,
  keywords VARCHAR(1000) NOT NULL,
  access_level VARCHAR(20) NOT NULL,
  responsible VARCHAR(80) NOT NULL,
  unit_key VARCHAR(64) NOT NULL,
  restriction VARCHAR(16000) NOT NULL,
  case_id BIGINT CONSTRAINT record_case_id REFERENCES case_file,
  inherits BOOLEAN NOT NULL,
  began BIGINT NOT NULL,
  revision BIGINT NOT NULL,
  created_at BIGINT NOT NULL,
  external_id VARCHAR(255),
  import_key VARCHAR(64));
CREATE INDEX record_holder ON record (responsible, unit_key);

CREATE TABLE record_past (
  record_id BIGINT NOT NULL CONSTRAINT record_past_record_id REFERENCES record,
  access_level VARCHAR(20) NOT NULL,
  responsible VARCHAR(80) NOT NULL,
  unit_key VARCHAR(64) NOT NULL,
  restriction VARCHAR(16000) NOT NULL,
  case_id BIGINT,
  inherits BOOLEAN NOT NULL,
  began BIGINT NOT NULL,
  ended BIGINT NOT NULL,
  PRIMARY KEY (record_id, began));

-- Apart from the record, so that lists and decisions never load it.
CREATE TABLE record_text (
  record_id BIGINT NOT NULL CONSTRAINT record_text_record_id PRIMARY KEY REFERENCES record,
  rich BOOLEAN NOT NULL,
  content ${longText} NOT NULL);

-- Shares and former responsibles.
CREATE TABLE record_grant (
    id BIGINT NOT NULL CONSTRAINT record_grant_id PRIMARY KEY,
  record_id BIGINT NOT NULL CONSTRAINT record_grant_record_id REFERENCES record,
  reason VARCHAR(30) NOT NULL,
  party VARCHAR(80) NOT NULL,
  granted VARCHAR(20) NOT NULL,
  made_by VARCHAR(64) NOT NULL,
  made_at BIGINT NOT NULL,
  message VARCHAR(10000) NOT NULL,
  began BIGINT NOT NULL,
  ended BIGINT);

CREATE TABLE record_grant_past (
  grant_id BIGINT NOT NULL CONSTRAINT record_grant_past_grant_id REFERENCES record_grant,
  granted VARCHAR(20) NOT NULL,
  began BIGINT NOT NULL,
  ended BIGINT NOT NULL,
  PRIMARY KEY (grant_id, began));

CREATE TABLE attachment (
  id BIGINT NOT NULL PRIMARY KEY,
  record_id BIGINT NOT NULL CONSTRAINT attachment_record_id REFERENCES record,
  name VARCHAR(255) NOT NULL,
  byte_count BIGINT NOT NULL,
  sha256 VARCHAR(64) NOT NULL,
  made_by VARCHAR(64) NOT NULL,
  made_at BIGINT NOT NULL,
  began BIGINT NOT NULL,
  ended BIGINT);
