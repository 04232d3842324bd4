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
