package org.kartotek.sharing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Channel;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.ShareRules;
import org.kartotek.records.storage.RecordRepository;
import org.kartotek.records.storage.StoredGrant;
import org.kartotek.store.EntityLoader;
import org.kartotek.store.Sql;

/** Loads what has been written on records, for the search index. It does not check access. */
@ApplicationScoped
public class ConversationTexts {
    /**
     * Messages that have the same readers.
     *
     * @param chat the share that began the chat, or 0 for all that every reader of the record may read
     * @param members says who is in the chat, for {@link #isMember}
     */
    public record Texts(long record, long chat, @Nullable String members, List<String> messages) {}

    @Inject
    private EntityLoader entityLoader;

    @Inject
    private Sql sql;

    @Inject
    private RecordRepository repository;

    /** Asks the rules about a chat's {@link Texts#members}. */
    public static boolean isMember(Person reader, String members) {
        String[] parts = members.split(" ", -1);
        return ShareRules.seesMessage(
                reader, Channel.CHAT, parts[0], Party.of(parts[1]), Boolean.parseBoolean(parts[2]));
    }

    public BitSet recordsWithMessages() {
        BitSet ids = new BitSet();
        for (String table : List.of("post", "record_grant")) {
            sql.forEachRow(
                    "SELECT record_id FROM " + table + " WHERE message <> ''",
                    List.of(),
                    row -> ids.set(row.getInt(1)));
        }
        return ids;
    }

    public List<Texts> of(List<Long> records) {
        Map<Long, Texts> forAllReaders = new HashMap<>();
        Function<Long, Texts> ofRecord =
                record -> forAllReaders.computeIfAbsent(record, id -> new Texts(id, 0, null, new ArrayList<>()));
        Map<Long, Texts> byShare = new HashMap<>();
        List<Texts> chats = new ArrayList<>();
        List<StoredGrant> shares = new ArrayList<>(repository.storedGrants(records));
        shares.sort(Comparator.comparingLong(share -> share.origin().id()));
        for (StoredGrant share : shares) {
            Texts texts = ofRecord.apply(share.recordId());
            if (share.channel().equals(Optional.of(Channel.CHAT))) {
                String members = share.origin().by() + " " + share.grant().party() + " " + !share.isLive();
                texts = new Texts(share.recordId(), share.origin().id(), members, new ArrayList<>());
                chats.add(texts);
            }
            byShare.put(share.origin().id(), texts);
            texts.messages().add(share.message());
        }
        List<StoredMessage> messages =
                new ArrayList<>(entityLoader.loadWhere(StoredMessage.class, "record_id", records));
        messages.sort(Comparator.comparingLong(message -> message.id));
        for (StoredMessage message : messages) {
            // A reply to a share that was made since the shares were read comes with the next update.
            Texts texts = message.shareId == null ? ofRecord.apply(message.recordId) : byShare.get(message.shareId);
            if (texts != null) {
                texts.messages().add(message.message);
            }
        }
        return Stream.concat(forAllReaders.values().stream(), chats.stream())
                .filter(texts -> !texts.messages().stream().allMatch(String::isBlank))
                .toList();
    }
}
