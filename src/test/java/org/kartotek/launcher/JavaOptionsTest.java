package org.kartotek.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class JavaOptionsTest {
    private static final long GIBIBYTE = 1L << 30;

    @Test
    void theCollectorAndTheHeapFollowTheMachine() {
        assertThat(chosen(2, 2, 25)).contains("-XX:+UseParallelGC", "-XX:MaxRAMPercentage=50.0");
        assertThat(chosen(4, 5, 25)).contains("-XX:+UseParallelGC", "-XX:MaxRAMPercentage=40.0");
        assertThat(chosen(16, 64, 25)).contains("-XX:MaxRAMPercentage=25.0").doesNotContain("-XX:+UseParallelGC");
    }

    @Test
    void theYoungGenerationIsSmallUnlessTheOperatorSizesIt() {
        assertThat(chosen(2, 24, 25)).contains("-XX:MaxNewSize=" + (320 << 20));
        assertThat(chosen(2, 1, 25)).contains("-XX:MaxNewSize=" + (64 << 20));
        assertThat(chosen(2, 24, 25, "-Xmn1g")).noneMatch(option -> option.contains("NewSize"));
    }

    @Test
    void java21GetsNoOptionThatItLacks() {
        assertThat(chosen(2, 8, 25)).contains("-XX:+UseCompactObjectHeaders");
        assertThat(chosen(2, 8, 21)).doesNotContain("-XX:+UseCompactObjectHeaders");
    }

    @Test
    void theOperatorsOptionsWin() {
        String[] given = {"-XX:+UseG1GC", "-XX:MaxRAMPercentage=80", "-XX:-UseCompactObjectHeaders"};
        assertThat(chosen(2, 8, 25, given))
                .endsWith(given)
                .filteredOn(option -> option.matches(".*(GC|RAM).*"))
                .containsExactly(given[0], given[1]);
    }

    @Test
    void anAgentOrAPortStaysInTheFirstProcess() {
        assertThat(List.of("-javaagent:exporter.jar=9404", "-agentlib:jdwp=server=y", "-Dcom.sun.management.jmxremote"))
                .allMatch(option -> new JavaOptions(List.of(option), 2, GIBIBYTE, GIBIBYTE / 4).areTiedToThisProcess());
        assertThat(new JavaOptions(List.of("-Xmx2g"), 2, GIBIBYTE, GIBIBYTE / 4).areTiedToThisProcess())
                .isFalse();
    }

    private static List<String> chosen(int cores, int gibibytes, int version, String... given) {
        return new JavaOptions(List.of(given), cores, gibibytes * GIBIBYTE, gibibytes * GIBIBYTE / 4)
                .completedFor(version)
                .given();
    }
}
