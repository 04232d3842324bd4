-- Every inbox item up to this one counts as read.
CREATE TABLE inbox_cleared (username VARCHAR(64) NOT NULL PRIMARY KEY, item_id BIGINT NOT NULL);

-- Inboxes are listed from the index.
DROP INDEX inbox_item_party;

-- Holds all that the finding of unused shares reads.
CREATE INDEX read_log_recent ON read_log (made_at, action, record_id, actor);
