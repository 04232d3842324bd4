-- The audit trail is change_log and read_log together, in the order of trail_number.
-- There are no foreign keys here, since checking one could make a read wait for a write.
CREATE TABLE read_log (
    trail_number BIGINT NOT NULL,
    made_at BIGINT NOT NULL,
    actor VARCHAR(64) NOT NULL,
    action VARCHAR(40) NOT NULL,
    authority VARCHAR(64),
    record_id BIGINT,
    case_id BIGINT,
    restricted BOOLEAN NOT NULL,
    details VARCHAR(8000) NOT NULL);
CREATE UNIQUE INDEX read_log_trail ON read_log (trail_number DESC);
CREATE INDEX read_log_record ON read_log (record_id);
CREATE UNIQUE INDEX change_log_trail ON change_log (trail_number DESC);
CREATE INDEX change_log_action ON change_log (action);

-- A campaign's items are numbered from first_item to last_item.
CREATE TABLE campaign (
    id BIGINT NOT NULL PRIMARY KEY,
    authority VARCHAR(64) NOT NULL REFERENCES unit,
    name VARCHAR(255) NOT NULL,
    scope ${longText} NOT NULL,
    deadline DATE NOT NULL,
    first_item BIGINT NOT NULL,
    last_item BIGINT NOT NULL,
    made_by VARCHAR(64) NOT NULL,
    made_at BIGINT NOT NULL,
    closed_by VARCHAR(64),
    closed_at BIGINT,
    evidence_hash VARCHAR(64));

-- One share under review. The columns from last_used on are filled when the campaign is closed.
CREATE TABLE campaign_item (
    id BIGINT NOT NULL CONSTRAINT campaign_item_id PRIMARY KEY,
    campaign_id BIGINT NOT NULL,
    record_id BIGINT NOT NULL,
    grant_id BIGINT NOT NULL,
    responsible VARCHAR(80) NOT NULL,
    verdict VARCHAR(20) NOT NULL,
    remark VARCHAR(1000) NOT NULL,
    decided_by VARCHAR(64),
    decided_at BIGINT,
    last_used BIGINT,
    granted VARCHAR(20),
    party_name VARCHAR(255),
    remaining ${longText});
