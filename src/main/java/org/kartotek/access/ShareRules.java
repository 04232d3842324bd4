package org.kartotek.access;

/** What a reader of a record may do with a share on it. */
public final class ShareRules {
    private ShareRules() {}

    public static boolean mayWithdraw(Person reader, Right right, String sharer) {
        return right == Right.FULL_WRITE || reader.username().equals(sharer);
    }

    public static boolean maySetManagersRight(Person reader, RecordFacts record) {
        return reader.isIn(record.responsible());
    }

    /** A chat is for its members: whoever started it, and the party until the share is withdrawn. */
    public static boolean seesMessage(Person reader, Channel channel, String sharer, Party party, boolean withdrawn) {
        return channel != Channel.CHAT || reader.username().equals(sharer) || (!withdrawn && reader.isIn(party));
    }
}
