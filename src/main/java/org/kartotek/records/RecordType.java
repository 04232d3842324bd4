package org.kartotek.records;

import org.kartotek.access.Keyed;

public enum RecordType implements Keyed {
    INTERNAL,
    INBOUND,
    OUTBOUND
}
