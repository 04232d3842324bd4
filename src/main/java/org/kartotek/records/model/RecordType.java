package org.kartotek.records.model;

import org.kartotek.access.Keyed;

public enum RecordType implements Keyed {
    INTERNAL,
    INBOUND,
    OUTBOUND
}
