package org.kartotek.contacts;

import java.io.Serializable;
import org.kartotek.records.correspondents.Correspondent;

/** Someone whom the viewer has met, with the numbers of the records that they can read and the cases that they can open. */
public record Contact(Correspondent details, long records, long cases) implements Serializable {

    public String key() {
        return details.key();
    }
}
