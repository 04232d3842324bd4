package org.kartotek.search.rows;

import java.io.IOException;
import java.lang.reflect.Field;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.jspecify.annotations.Nullable;
import org.kartotek.store.EntityFields;

/** Writes the fields of an entity as bytes, and reads them back into a detached one. */
final class EntityBytes<T> {

    private enum Kind {
        LONG,
        BOOLEAN,
        TEXT,
        DATE,
        CONSTANT
    }

    /** {@code constants} are those of an enum, and otherwise none. */
    private record Slot(Field field, Kind kind, List<Object> constants) {}

    private final EntityFields<T> entity;
    private final List<Slot> slots;

    EntityBytes(Class<T> type) {
        entity = EntityFields.of(type);
        slots = entity.fields().stream().map(EntityBytes::slotOf).toList();
    }

    /** Differs whenever bytes written earlier would be read wrongly, as after a field or a constant is added. */
    String layout() {
        return slots.stream()
                .map(slot -> slot.field().getName() + " " + slot.kind() + slot.constants())
                .collect(Collectors.joining(", "));
    }

    void write(T source, DataOutput out) throws IOException {
        for (Slot slot : slots) {
            Object value = valueOf(slot.field(), source);
            out.writeByte((byte) (value == null ? 0 : 1));
            if (value != null) {
                switch (slot.kind()) {
                    case LONG -> out.writeZLong((Long) value);
                    case BOOLEAN -> out.writeByte((byte) ((Boolean) value ? 1 : 0));
                    case TEXT -> out.writeString((String) value);
                    case DATE -> out.writeZLong(((LocalDate) value).toEpochDay());
                    case CONSTANT -> out.writeVInt(slot.constants().indexOf(value));
                }
            }
        }
    }

    T read(DataInput in) throws IOException {
        try {
            T target = entity.constructor().newInstance();
            for (Slot slot : slots) {
                slot.field().set(target, in.readByte() == 0 ? null : readValue(slot, in));
            }
            return target;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Object readValue(Slot slot, DataInput in) throws IOException {
        return switch (slot.kind()) {
            case LONG -> in.readZLong();
            case BOOLEAN -> in.readByte() == 1;
            case TEXT -> in.readString();
            case DATE -> LocalDate.ofEpochDay(in.readZLong());
            case CONSTANT -> slot.constants().get(in.readVInt());
        };
    }

    private static @Nullable Object valueOf(Field field, Object source) {
        try {
            return field.get(source);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Slot slotOf(Field field) {
        Class<?> type = field.getType();
        if (type.isEnum()) {
            return new Slot(field, Kind.CONSTANT, List.of((Object[]) type.getEnumConstants()));
        }
        Kind kind = switch (type.getSimpleName()) {
            case "long", "Long" -> Kind.LONG;
            case "boolean", "Boolean" -> Kind.BOOLEAN;
            case "String" -> Kind.TEXT;
            case "LocalDate" -> Kind.DATE;
            default -> throw new IllegalArgumentException("No field is copied as " + type);
        };
        return new Slot(field, kind, List.of());
    }
}
