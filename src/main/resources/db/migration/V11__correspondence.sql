-- JSON. Null has never had any, which is how mails that were filed without theirs are found.
ALTER TABLE record ADD COLUMN correspondents VARCHAR(32000);
ALTER TABLE case_file ADD COLUMN correspondents VARCHAR(32000);
ALTER TABLE case_file ADD COLUMN deadline DATE;

-- Record documents that have been replaced, by the hash that the change log names them with.
CREATE TABLE record_text_past (
  record_id BIGINT NOT NULL CONSTRAINT record_text_past_record_id REFERENCES record,
  sha256 VARCHAR(64) NOT NULL,
  rich BOOLEAN NOT NULL,
  content ${longText} NOT NULL,
  PRIMARY KEY (record_id, sha256));

-- What a user has typed and not saved. "record_id" is 0 for a new record.
CREATE TABLE record_draft (
  username VARCHAR(64) NOT NULL REFERENCES account,
  record_id BIGINT NOT NULL,
  content ${longText} NOT NULL,
  made_at BIGINT NOT NULL,
  PRIMARY KEY (username, record_id));

CREATE TABLE record_reply (
  record_id BIGINT NOT NULL PRIMARY KEY REFERENCES record,
  original_id BIGINT NOT NULL REFERENCES record);

-- The file is a Word template, or a letterhead's logo.
CREATE TABLE letter_template (
  id BIGINT NOT NULL PRIMARY KEY,
  authority VARCHAR(64) NOT NULL,
  unit_key VARCHAR(64) NOT NULL,
  kind VARCHAR(20) NOT NULL,
  name VARCHAR(255) NOT NULL,
  content VARCHAR(20000) NOT NULL,
  heading VARCHAR(1000) NOT NULL,
  return_address VARCHAR(255) NOT NULL,
  details VARCHAR(1000) NOT NULL,
  footer VARCHAR(1000) NOT NULL,
  window_on_right BOOLEAN NOT NULL,
  reply_to VARCHAR(255) NOT NULL,
  file_name VARCHAR(255),
  sha256 VARCHAR(64),
  revision BIGINT NOT NULL);

-- "waits_for" and "waited_by" are parties, and are null unless it is pending.
CREATE TABLE approval (
  id BIGINT NOT NULL CONSTRAINT approval_id PRIMARY KEY,
  record_id BIGINT NOT NULL CONSTRAINT approval_record_id REFERENCES record,
  status VARCHAR(20) NOT NULL,
  made_by VARCHAR(64) NOT NULL,
  made_at BIGINT NOT NULL,
  message VARCHAR(10000) NOT NULL,
  deadline DATE,
  text_version BIGINT NOT NULL,
  waits_for VARCHAR(80),
  waited_by VARCHAR(80),
  remind_on DATE,
  reminded_at BIGINT,
  ended_by VARCHAR(64),
  ended_at BIGINT);
CREATE INDEX approval_waits_for ON approval (waits_for);
CREATE INDEX approval_waited_by ON approval (waited_by);
CREATE INDEX approval_remind_on ON approval (remind_on);

-- The letter as it was when the approval was asked for, as JSON. "sha256" is its logo, which the template may lose.
CREATE TABLE approval_letter (
  approval_id BIGINT NOT NULL PRIMARY KEY REFERENCES approval,
  content ${longText} NOT NULL,
  sha256 VARCHAR(64));

-- A step has the id of its share, so the steps of an approval are in the order of their ids.
CREATE TABLE approval_step (
  id BIGINT NOT NULL PRIMARY KEY REFERENCES record_grant,
  approval_id BIGINT NOT NULL CONSTRAINT approval_step_approval_id REFERENCES approval,
  party VARCHAR(80) NOT NULL,
  decision VARCHAR(20),
  decided_by VARCHAR(64),
  decided_at BIGINT,
  remark VARCHAR(10000) NOT NULL);

CREATE TABLE approval_route (
  id BIGINT NOT NULL PRIMARY KEY,
  username VARCHAR(64) NOT NULL REFERENCES account,
  name VARCHAR(255) NOT NULL,
  steps VARCHAR(1000) NOT NULL);

-- "sha256" is the mail or the PDF that left. "files" and "recipients" are JSON. "due" is null unless it is queued or being sent.
-- "waited_by" is its sender until it has been sent or cancelled.
CREATE TABLE dispatch (
  id BIGINT NOT NULL CONSTRAINT dispatch_id PRIMARY KEY,
  record_id BIGINT NOT NULL CONSTRAINT dispatch_record_id REFERENCES record,
  via VARCHAR(20) NOT NULL,
  status VARCHAR(20) NOT NULL,
  made_by VARCHAR(64) NOT NULL,
  made_at BIGINT NOT NULL,
  recipients VARCHAR(32000) NOT NULL,
  files ${longText} NOT NULL,
  sha256 VARCHAR(64) NOT NULL,
  approval_id BIGINT,
  waited_by VARCHAR(64),
  queued_at BIGINT NOT NULL,
  attempts BIGINT NOT NULL,
  due BIGINT,
  left_at BIGINT,
  problem VARCHAR(20),
  server_answer VARCHAR(1000) NOT NULL);
CREATE INDEX dispatch_due ON dispatch (due);
CREATE INDEX dispatch_waited_by ON dispatch (waited_by);
