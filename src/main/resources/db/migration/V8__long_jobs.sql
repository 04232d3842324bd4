-- "seen_at" is renewed by the node that runs the job. "last_record" and "last_case" were the highest ids when it began.
CREATE TABLE job (
  id BIGINT NOT NULL PRIMARY KEY,
  kind VARCHAR(40) NOT NULL,
  made_by VARCHAR(64) NOT NULL,
  authority VARCHAR(64),
  status VARCHAR(20) NOT NULL,
  percent INT NOT NULL,
  cancel_wanted BOOLEAN NOT NULL,
  problem VARCHAR(64),
  node VARCHAR(40) NOT NULL,
  made_at BIGINT NOT NULL,
  seen_at BIGINT NOT NULL,
  ended_at BIGINT,
  last_record BIGINT NOT NULL,
  last_case BIGINT NOT NULL);
CREATE INDEX job_status ON job (status);

-- The id is the entry of change_log with which a job took effect. The last two columns list the ids that it changed.
CREATE TABLE job_effect (
  id BIGINT NOT NULL PRIMARY KEY,
  job_id BIGINT NOT NULL,
  actor VARCHAR(64) NOT NULL,
  records ${longText} NOT NULL,
  cases ${longText} NOT NULL);

-- An entry about one record or case of a job is dated as the job's effect, and is added to the log at "logged_at".
ALTER TABLE change_log ADD COLUMN logged_at BIGINT;
-- The last entry with no "logged_at", and the effect whose entries are not all there yet, or 0.
ALTER TABLE change_head ADD COLUMN last_effective_change BIGINT DEFAULT 0 NOT NULL;
ALTER TABLE change_head ADD COLUMN open_effect BIGINT DEFAULT 0 NOT NULL;
UPDATE change_head SET last_effective_change = last_change;

-- A row that a job has stored beforehand has the job's id, negated, in "began". That goes for the two tables below, and
-- for new rows of record, record_grant, attachment and case_file.
CREATE TABLE planned_record (
  id BIGINT NOT NULL CONSTRAINT planned_record_id PRIMARY KEY,
  revision BIGINT NOT NULL,
  access_level VARCHAR(20) NOT NULL,
  responsible VARCHAR(80) NOT NULL,
  unit_key VARCHAR(64) NOT NULL,
  restriction VARCHAR(16000) NOT NULL,
  case_id BIGINT,
  inherits BOOLEAN NOT NULL,
  binned BOOLEAN NOT NULL,
  began BIGINT NOT NULL);

CREATE INDEX planned_record_case ON planned_record (case_id);

-- A row with no status only says that the case gets its first record.
CREATE TABLE planned_case (
  id BIGINT NOT NULL CONSTRAINT planned_case_id PRIMARY KEY,
  revision BIGINT NOT NULL,
  status VARCHAR(20),
  responsible VARCHAR(80) NOT NULL,
  unit_key VARCHAR(64) NOT NULL,
  restriction VARCHAR(16000) NOT NULL,
  contents VARCHAR(20) NOT NULL,
  recovery_reason VARCHAR(10000),
  began BIGINT NOT NULL);

CREATE INDEX case_file_responsible ON case_file (responsible);

-- The unit of a case that is stored beforehand. It may not exist until the job takes effect.
ALTER TABLE case_file ADD COLUMN planned_unit VARCHAR(64);

-- The files of a cancelled import are deleted, unless another attachment has the same bytes.
CREATE INDEX attachment_sha256 ON attachment (sha256);
CREATE INDEX attachment_past_sha256 ON attachment_past (sha256);
