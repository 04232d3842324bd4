package org.kartotek.records.storage;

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

    public void setContent(String fileName, long bytes, String hash) {
        name = fileName;
        size = bytes;
        sha256 = hash;
    }

    public int version() {
        return version;
    }

    public String name() {
        return name;
    }

    public long size() {
        return size;
    }

    public String sha256() {
        return sha256;
    }

    public String madeBy() {
        return madeBy;
    }

    public long madeAt() {
        return madeAt;
    }
}
