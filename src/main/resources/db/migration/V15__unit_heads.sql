-- The usernames of the unit's heads, separated by spaces.
ALTER TABLE unit ADD COLUMN heads VARCHAR(32000) DEFAULT '' NOT NULL;
