package org.kartotek.records;

import jakarta.persistence.Column;
import jakarta.persistence.MappedSuperclass;

/** One version of an attachment. */
@MappedSuperclass
public abstract class FileVersion {
    @Column(name = "version_number")
    int version;

    String name = "";

    @Column(name = "byte_count")
    long size;

    String sha256 = "";

    @Column(name = "made_by")
    String madeBy = "";

    @Column(name = "made_at")
    long madeAt;

    void hold(String fileName, long bytes, String hash) {
        name = fileName;
        size = bytes;
        sha256 = hash;
    }
}
