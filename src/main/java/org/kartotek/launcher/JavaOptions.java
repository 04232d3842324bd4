package org.kartotek.launcher;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses the options of the server's Java, where the operator has not.
 *
 * @param given the options so far
 * @param memory the bytes of the machine or container
 * @param heap the largest heap that the given options allow, which the chosen ones can only raise
 */
record JavaOptions(List<String> given, int cores, long memory, long heap) {
    private static final long GIBIBYTE = 1L << 30;
    private static final long LARGEST_YOUNG_BYTES = 320L << 20;
    private static final int MOST_CORES_FOR_PARALLEL = 4;
    private static final List<String> USED_ONLY_TO_START = List.of(
            "org.objectweb.asm", "org.jboss.classfilewriter", "jdk.internal.classfile", "org.glassfish.hk2.classmodel");

    static JavaOptions ofThisProcess() {
        return new JavaOptions(
                ManagementFactory.getRuntimeMXBean().getInputArguments(),
                Runtime.getRuntime().availableProcessors(),
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize(),
                Runtime.getRuntime().maxMemory());
    }

    /** Whether an option has already taken a port, a file or memory here, which a second process would need too. */
    boolean areTiedToThisProcess() {
        return has("-javaagent:.*|-agent(lib|path):.*|-Xrun.*|-Dcom.sun.management.(jmxremote|config).*"
                + "|-XX:(StartFlightRecording|AOTMode=record|AOTCacheOutput|ArchiveClassesAtExit|DumpLoadedClassList).*"
                + "|-XX:\\+(AlwaysPreTouch|AutoCreateSharedArchive)");
    }

    /** Returns the chosen options and then the operator's, since the last of a kind wins. */
    JavaOptions completedFor(int version) {
        List<String> options = new ArrayList<>();
        // On few cores, the background marking of the default collector competes with requests.
        if (cores <= MOST_CORES_FOR_PARALLEL && !has("-XX:[+-]Use(Serial|Parallel|G1|Z|Shenandoah|Epsilon)GC")) {
            options.add("-XX:+UseParallelGC");
            options.addAll(youngGeneration());
        }
        // Percentages give way to -Xmx and -Xms. The rest of the memory is for the index's files and for reading
        // attachments.
        if (!has("-XX:(Max|Min|Initial)RAM.*")) {
            options.add("-XX:MaxRAMPercentage=" + Math.max(25, Math.min(50, percentage(2 * GIBIBYTE))));
            options.add("-XX:InitialRAMPercentage=" + Math.min(25, percentage(GIBIBYTE)));
        }
        // Loading Payara's classes would otherwise set off several full collections.
        options.add("-XX:MetaspaceSize=256m");
        options.addAll(compilerOptions());
        if (version >= 25 && !has("-XX:-UseCompressedClassPointers")) {
            options.add("-XX:+UseCompactObjectHeaders");
        }
        if (offersHugePages()) {
            options.add("-XX:+UseTransparentHugePages");
        }
        options.addAll(given);
        return new JavaOptions(options, cores, memory, heap);
    }

    boolean has(String pattern) {
        return !matching(pattern).isEmpty();
    }

    List<String> matching(String pattern) {
        return given.stream().filter(option -> option.matches(pattern)).toList();
    }

    /** Left to itself it grows to gigabytes, and each collection then holds every request up for a tenth of a second. */
    private List<String> youngGeneration() {
        return has("-Xmn.*|-XX:(Max)?New(Size|Ratio).*")
                ? List.of()
                : List.of("-XX:MaxNewSize=" + Math.min(heap / 4, LARGEST_YOUNG_BYTES));
    }

    private static List<String> compilerOptions() {
        List<String> options = new ArrayList<>();
        // Java would stop for a full collection each time that the compiled code has grown by a seventh of its room.
        options.add("-XX:SweeperThreshold=80");
        // Code that runs once for each request is then compiled within the warm-up.
        options.addAll(List.of(
                "-XX:Tier3InvocationThreshold=60",
                "-XX:Tier3MinInvocationThreshold=16",
                "-XX:Tier3CompileThreshold=600",
                "-XX:Tier0InvokeNotifyFreqLog=5"));
        // Requests run through much code and few loops. With less inlining the compiler needs half the time, and its
        // code is as fast.
        options.addAll(List.of("-XX:MaxInlineLevel=8", "-XX:FreqInlineSize=100", "-XX:InlineSmallCode=800"));
        // The optimising compiler gives up at once on these, which would otherwise take a third of its time in a start.
        options.add("-XX:CompileCommand=quiet");
        USED_ONLY_TO_START.forEach(name -> options.add("-XX:CompileCommand=MaxNodeLimit," + name + ".*::*,1000"));
        return options;
    }

    private double percentage(long bytes) {
        return Math.ceil(1_000.0 * bytes / memory) / 10;
    }

    /** Whether Linux gives huge pages to a process that asks for them, and to no other. */
    private static boolean offersHugePages() {
        try {
            return Files.readString(Path.of("/sys/kernel/mm/transparent_hugepage/enabled"))
                    .contains("[madvise]");
        } catch (IOException notLinux) {
            return false;
        }
    }
}
