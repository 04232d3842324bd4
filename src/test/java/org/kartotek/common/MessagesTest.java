package org.kartotek.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kartotek.access.Channel;
import org.kartotek.access.Keyed;
import org.kartotek.access.Reason;
import org.kartotek.audit.Action;
import org.kartotek.audit.ReadAction;
import org.kartotek.jobs.JobKind;
import org.kartotek.jobs.JobStatus;
import org.kartotek.review.campaigns.Reviewers;
import org.kartotek.review.campaigns.Verdict;
import org.kartotek.review.findings.FindingKind;
import org.kartotek.review.findings.Remedy;

class MessagesTest {
    private static final Properties BUNDLE = read("");

    @Test
    void everyKeyThatAPageNamesIsInTheBundle() throws IOException {
        assertThat(found("webapp", ".xhtml", "(?:msg\\[|formats\\.text\\()'([\\w.]+)'[\\],]"))
                .isNotEmpty()
                .isSubsetOf(BUNDLE.stringPropertyNames());
        assertThat(found("webapp", ".xhtml", "formats\\.count\\('([\\w.]+)',"))
                .isNotEmpty()
                .allMatch(key -> BUNDLE.containsKey(key + ".one") && BUNDLE.containsKey(key + ".many"));
    }

    @Test
    void everyKeyThatTheSourceNamesIsInTheBundle() throws IOException {
        assertThat(found("src/main/java", ".java", "Messages\\.text\\(\\s*\"([\\w.]+)\"[,)]"))
                .isNotEmpty()
                .isSubsetOf(BUNDLE.stringPropertyNames());
        assertThat(found(
                        "src/main/java",
                        ".java",
                        "Refusal\\.(?:invalid\\([^,]+,|forbidden\\(|conflict\\()\\s*\"([\\w.]+)\"[,)]"))
                .isNotEmpty()
                .allMatch(key -> BUNDLE.containsKey("refusal." + key));
    }

    @Test
    void everyConstantThatIsShownHasALabel() {
        assertThat(Stream.<Class<? extends Keyed>>of(
                                Action.class,
                                ReadAction.class,
                                Reason.class,
                                Channel.class,
                                FindingKind.class,
                                Remedy.class,
                                JobKind.class,
                                JobStatus.class,
                                Verdict.class,
                                Reviewers.Tier.class)
                        .flatMap(type -> Arrays.<Keyed>stream(type.getEnumConstants())))
                .allSatisfy(constant -> assertThat(Messages.label(constant)).isNotBlank());
    }

    @Test
    void everyChannelHasItsWordings() {
        for (Channel channel : Channel.values()) {
            assertThat(Stream.of("channel.%s.explained", "why.%s", "why.%s.members", "message.%s")
                            .map(key -> Messages.text(key.formatted(channel.key()), "a", "b", "c")))
                    .noneMatch(String::isBlank);
        }
    }

    @Test
    void danishHasEveryKeyWithTheSameArguments() {
        Properties danish = read("_da");
        assertThat(danish.stringPropertyNames())
                .containsExactlyInAnyOrderElementsOf(BUNDLE.stringPropertyNames())
                .allSatisfy(key -> assertThat(arguments(danish.getProperty(key)))
                        .as(key)
                        .isEqualTo(arguments(BUNDLE.getProperty(key))));
    }

    private static Properties read(String ending) {
        Properties texts = new Properties();
        for (String topic : Messages.TOPICS) {
            Path file = Path.of("src/main/resources/org/kartotek/messages", topic + ending + ".properties");
            try (Reader in = Files.newBufferedReader(file)) {
                texts.load(in);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return texts;
    }

    private static Set<String> arguments(String text) {
        return Pattern.compile("\\{\\d}")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    @Test
    void aKeyThatMayNotExistIsFoundOrEmpty() {
        assertThat(Messages.find("save")).contains("Save");
        assertThat(Messages.find("no.such.key")).isEmpty();
    }

    @Test
    void onlyAPageGetsThePageWording() {
        String key = "refusal.stale";
        assertThat(Messages.text(key)).isEqualTo(BUNDLE.getProperty(key));
        assertThat(UserLocale.current().onPage(true).call(() -> Messages.text(key)))
                .isEqualTo(BUNDLE.getProperty(key + ".onPage"));
    }

    @Test
    void anArgumentIsNeverInterpreted() {
        assertThat(Messages.text("why", "{1} $1 \\", "it's")).isEqualTo("{1} $1 \\: it's");
    }

    private static Set<String> found(String folder, String ending, String pattern) throws IOException {
        Set<String> keys = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(ending)).toList()) {
                Pattern.compile(pattern)
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(match -> keys.add(match.group(1)));
            }
        }
        return keys;
    }
}
