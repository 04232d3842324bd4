package org.kartotek.records.storage;

import jakarta.persistence.Column;
import jakarta.persistence.MappedSuperclass;

/** One version of an attachment. */
@MappedSuperclass
public abstract class FileVersion {
    @Column(name = "version_number")
    public int version;

    public String name = "";

    @Column(name = "byte_count")
    public long size;

    public String sha256 = "";

    @Column(name = "made_by")
    public String madeBy = "";

    @Column(name = "made_at")
    public long madeAt;

    public void hold(String fileName, long bytes, String hash) {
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
