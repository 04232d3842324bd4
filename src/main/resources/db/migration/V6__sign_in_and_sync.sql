ALTER TABLE token ADD COLUMN name VARCHAR(255) DEFAULT '' NOT NULL;
ALTER TABLE token ADD COLUMN expires_at BIGINT DEFAULT 0 NOT NULL;
-- 90 days.
UPDATE token SET expires_at = made_at + 7776000000;

CREATE TABLE external_identity (
  username VARCHAR(64) NOT NULL PRIMARY KEY REFERENCES account,
  issuer VARCHAR(255) NOT NULL,
  subject VARCHAR(255) NOT NULL,
  UNIQUE (issuer, subject));

-- What a directory has said of a user or group, beyond what the organisation holds.
CREATE TABLE directory_entry (
  party VARCHAR(80) NOT NULL PRIMARY KEY,
  external_id VARCHAR(255) NOT NULL,
  user_name VARCHAR(255) NOT NULL,
  given_name VARCHAR(255) NOT NULL,
  family_name VARCHAR(255) NOT NULL,
  department VARCHAR(255) NOT NULL,
  removed BOOLEAN NOT NULL);
