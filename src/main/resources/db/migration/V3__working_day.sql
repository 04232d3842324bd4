ALTER TABLE record ADD COLUMN binned BOOLEAN DEFAULT FALSE NOT NULL;
ALTER TABLE record_past ADD COLUMN binned BOOLEAN DEFAULT FALSE NOT NULL;
CREATE INDEX record_binned ON record (binned);

-- "due" is when the period next begins or ends by itself. It is null once nothing more is to happen.
CREATE TABLE deputy (
    id BIGINT NOT NULL PRIMARY KEY,
    username VARCHAR(64) NOT NULL REFERENCES account,
    deputy VARCHAR(64) NOT NULL REFERENCES account,
    starts BIGINT NOT NULL,
    ends BIGINT,
    due BIGINT,
    began BIGINT,
    ended BIGINT);
CREATE INDEX deputy_due ON deputy (due);

ALTER TABLE record_grant ADD COLUMN deadline DATE;

-- A reply to a share, or with no share a note for every reader.
CREATE TABLE post (
    id BIGINT NOT NULL PRIMARY KEY,
    record_id BIGINT NOT NULL CONSTRAINT post_record_id REFERENCES record,
    grant_id BIGINT,
    author VARCHAR(64) NOT NULL,
    made_at BIGINT NOT NULL,
    step VARCHAR(20),
    message VARCHAR(10000) NOT NULL);

-- One row for a party, however many members it has. It holds no content.
CREATE TABLE inbox_item (
    id BIGINT NOT NULL CONSTRAINT inbox_item_id PRIMARY KEY,
    party VARCHAR(80) NOT NULL,
    kind VARCHAR(20) NOT NULL,
    record_id BIGINT NOT NULL,
    grant_id BIGINT,
    actor VARCHAR(64) NOT NULL,
    made_at BIGINT NOT NULL);
CREATE INDEX inbox_item_party ON inbox_item (party);

CREATE TABLE inbox_read (username VARCHAR(64) NOT NULL, item_id BIGINT NOT NULL, PRIMARY KEY (username, item_id));

CREATE TABLE outbox (
    id BIGINT NOT NULL PRIMARY KEY,
    username VARCHAR(64) NOT NULL,
    record_id BIGINT NOT NULL,
    attempts INT NOT NULL,
    due BIGINT NOT NULL);

CREATE INDEX read_log_actor ON read_log (actor, trail_number DESC);

ALTER TABLE attachment ADD COLUMN version_number INT DEFAULT 1 NOT NULL;
ALTER TABLE attachment ADD COLUMN checked_out_by VARCHAR(64);
ALTER TABLE attachment ADD COLUMN text_state VARCHAR(20) DEFAULT 'WAITING' NOT NULL;
CREATE INDEX attachment_text_state ON attachment (text_state);

CREATE TABLE attachment_past (
    ended BIGINT NOT NULL PRIMARY KEY,
    attachment_id BIGINT NOT NULL CONSTRAINT attachment_past_attachment_id REFERENCES attachment,
    version_number INT NOT NULL,
    name VARCHAR(255) NOT NULL,
    byte_count BIGINT NOT NULL,
    sha256 VARCHAR(64) NOT NULL,
    made_by VARCHAR(64) NOT NULL,
    made_at BIGINT NOT NULL);

-- By attachment and not by hash, or a file that is searchable at once would show that it exists elsewhere.
CREATE TABLE attachment_text (id BIGINT NOT NULL CONSTRAINT attachment_text_id PRIMARY KEY, content ${longText} NOT NULL);

CREATE TABLE saved_search (
    id BIGINT NOT NULL PRIMARY KEY,
    username VARCHAR(64) NOT NULL REFERENCES account,
    name VARCHAR(255) NOT NULL,
    query VARCHAR(16000) NOT NULL);
