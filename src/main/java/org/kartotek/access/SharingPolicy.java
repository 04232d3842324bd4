package org.kartotek.access;

/** The settings in force for one sharer, and what a share then does. */
public record SharingPolicy(
        Right supplementaryRight, Right supplementaryRightMax, Level levelOnSharing, Level levelOnSharingWithOwnUnit) {

    public Right rightGiven(Channel channel, Right sharer) {
        return switch (channel) {
            case SEND, CHAT, NOTE, REQUEST, APPROVAL -> sharer == Right.FULL_WRITE ? Right.WRITE_DOCUMENTS : Right.READ;
            case PARTICIPANT -> Right.READ;
            case SUPPLEMENTARY -> supplementaryRight.min(supplementaryRightMax);
        };
    }

    public Level levelAfter(Channel channel, Right sharer, Party party, RecordFacts record) {
        if (channel.isMetadata() || sharer != Right.FULL_WRITE) {
            return record.level();
        }
        Level level = record.level().max(levelOnSharing);
        return party.equals(Party.unit(record.unit())) ? level.max(levelOnSharingWithOwnUnit) : level;
    }
}
