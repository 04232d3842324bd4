package org.kartotek.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kartotek.accessindex.LogPosition;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.records.model.RecordType;
import org.kartotek.records.model.Status;
import org.kartotek.search.lucene.LuceneStore;
import org.kartotek.search.words.Match;
import org.kartotek.search.words.SearchQuery;
import org.kartotek.search.words.WantedWords;

/** What a query finds. The values are model-labelled. */
class QueriesTest {
    private static final List<String> MORE = List.of(
            "Kantonsstrassenverordnung",
            "Die Straße",
            "Anträge im März",
            "Änderung",
            "andere Leute",
            "Höhere Erzieher",
            "Flickorna i skolan",
            "Les journaux locaux",
            "Søknadene er behandlet",
            "Two policies permitted",
            "Ring 12 34 56 78",
            "Konto 87654321",
            "Rum B 12",
            "plan2031",
            "Send e-mail",
            "Lov om veje",
            "Harbour old quay",
            "Old harbour",
            "Strassenbau und -unterhalt",
            "Art. 41 OR",
            "Antwort vom 7.9.2019",
            "Bericht vom 5. Juli 2018",
            "Protokoll 24.1.01",
            "การประชุมสภาเมือง",
            "コンピューターシステム",
            "Oﬃce ﬁles");

    private static final List<String> TITLES = new ArrayList<>();
    private static LuceneStore index;

    @BeforeAll
    static void indexTheTitles() throws IOException {
        Files.readAllLines(Path.of("src/test/resources/search/search-titles.csv")).stream()
                .skip(1)
                .forEach(line -> TITLES.add(line.replace("\"", "")));
        TITLES.addAll(MORE);
        index = new LuceneStore(new ByteBuffersDirectory(), WordIndex.FORMAT);
        for (int at = 0; at < TITLES.size(); at++) {
            // Ids from 500 are in no query.
            RecordMetadata metadata = RecordMetadata.of(TITLES.get(at), RecordType.INTERNAL, Status.OPEN, null, null);
            index.put(LuceneDocuments.of(new IndexSource.RecordEntry(500 + at, metadata, "")));
        }
        index.publish(LogPosition.START);
    }

    @AfterAll
    static void close() throws IOException {
        index.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            miljøgodkendelse       | Miljø\u00ADgodkendelse
            03.04.2026             | Meeting 03.04.2026
            2024-17/3              | Sag 2024-17/3
            2024-1*                | Sag 2024-17/3
            192.168.1.20           | Server 192.168.1.20
            192.168.2*             | Server 192.168.20.1
            ole.vig@tofte.example  | Mail ole.vig@tofte.example
            東京                   | 東京都の港湾計画について
            ประชุม                  | การประชุมสภาเมือง
            システム               | コンピューターシステム
            office files           | Oﬃce ﬁles
            quay/harbour           | Harbour old quay
            "old harbour"          | Old harbour
            """)
    void isFoundExactlyAndBroadly(String query, String title) {
        assertThat(found(query, null)).containsExactly(title);
        assertThat(found(query, Match.BROAD)).containsExactly(title);
        assertThat(marked(query, title)).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tilladelse         | Ansøgning om byggetilladelse  | byggetilladelse
            tilladelserne      | Ansøgning om byggetilladelse  | byggetilladelse
            klage              | Klagen over afgørelsen        | Klagen
            afgørelse          | Klagen over afgørelsen        | afgørelsen
            afgorelse          | Klagen over afgørelsen        | afgørelsen
            permit issue       | Permits issued                | Permits issued
            계획서             | 부산항 계획서를 제출          | 계획서를
            unified framework  | UnifiedFramework_AllParts.docx | UnifiedFramework
            Aarhus             | Havn i Århus                  | Århus
            Ålborg             | Havn i Aalborg                | Aalborg
            Mueller            | Hans Müller                   | Müller
            0101901234         | CPR 010190-1234               | 010190 1234
            1.250.000          | Pris 1.250.000,00 kr          | 1 250 000
            1250000            | Pris 1.250.000,00 kr          | 1 250 000
            12345678           | Ring 12 34 56 78              | 12 34 56 78
            87 65 43 21        | Konto 87654321                | 87654321
            8765-4321          | Konto 87654321                | 87654321
            07.09.2019         | Antwort vom 7.9.2019          | 7 9 2019
            2019-09-07         | Antwort vom 7.9.2019          | 7 9 2019
            5.7.18             | Bericht vom 5. Juli 2018      | 5 Juli 2018
            24/01/2001         | Protokoll 24.1.01             | 24 1 01
            B12                | Rum B 12                      | B 12
            2031               | plan2031                      | plan2031
            Antrag             | Anträge im März               | Anträge
            Änderungen         | Änderung                      | Änderung
            Erz                | Höhere Erzieher               | Erzieher
            flicka             | Flickorna i skolan            | Flickorna
            skolor             | Flickorna i skolan            | skolan
            journal local      | Les journaux locaux           | journaux locaux
            søknader           | Søknadene er behandlet        | Søknadene
            policy             | Two policies permitted        | policies
            loven vej          | Lov om veje                   | Lov veje
            verordnung kanton  | Kantonsstrassenverordnung     | Kantonsstrassenverordnung
            """)
    void isFoundOnlyBroadly(String query, String title, String marked) {
        assertThat(found(query, Match.EXACT)).isEmpty();
        assertThat(found(query, Match.BROAD)).containsExactly(title);
        assertThat(marked(query, title)).isEqualTo(marked);
        assertThat(found('"' + query + '"', Match.BROAD)).isEmpty();
    }

    @Test
    void aNounIsFoundInCompoundsAndInEitherSpelling() {
        for (String query : List.of("Strasse", "Straße")) {
            assertThat(found(query, Match.BROAD))
                    .containsExactly("Kantonsstrassenverordnung", "Die Straße", "Strassenbau und -unterhalt");
        }
    }

    @Test
    void orAndMinusNeedAMatch() {
        assertThat(found("Aarhus OR Ålborg havn", Match.BROAD)).containsExactly("Havn i Århus", "Havn i Aalborg");
        assertThat(found("havn -aarhus", Match.BROAD)).containsExactly("Havn i Aalborg");
        assertThat(found("harbour -\"old quay\"", Match.EXACT)).containsExactly("Old harbour");
        assertThat(found("havn -aalborg", null)).containsExactly("Havn i Aalborg");
        assertThat(found("Århus OR Aalborg", null)).isEmpty();
    }

    @Test
    void guillemetsQuoteWithAMatch() {
        assertThat(found("«old harbour»", Match.BROAD)).containsExactly("Old harbour");
        assertThat(found("»old harbour«", Match.EXACT)).containsExactly("Old harbour");
        assertThat(found("«old harbour»", null)).hasSize(2);
    }

    @Test
    void anotherSpellingRanksAsTheWholeWord() {
        for (String query : List.of("Aenderung", "Änderung")) {
            SearchQuery parsed = SearchQuery.parse(query, Optional.of(Match.BROAD));
            SearchQuery whole = new SearchQuery(parsed.whole(), List.of(), Optional.empty(), List.of());
            assertThat(Searching.found(index, whole)).containsExactly(500 + TITLES.indexOf("Änderung"));
        }
    }

    @Test
    void aTitleThatLooksLikeSyntaxFindsItself() {
        for (String title : TITLES) {
            assertThat(found(title, Match.BROAD)).contains(title);
        }
    }

    @Test
    void anyInputIsAQueryAndBroadFindsAllThatExactDoes() {
        List<String> pieces = List.of(
                "OR", "-", "\"", "*", " ", " ", ",", ".", "havn", "2024", "17", "i", "東", "(", "old", "\u00AD", "å");
        Random random = new Random(15);
        for (int round = 0; round < 3_000; round++) {
            String query = random.ints(random.nextInt(9), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            List<String> broad = found(query, Match.BROAD);
            if (!query.contains("-")) {
                assertThat(broad).as(query).containsAll(found(query, Match.EXACT));
            }
        }
    }

    private static List<String> found(String query, Match match) {
        return Searching.found(index, SearchQuery.parse(query, Optional.ofNullable(match))).stream()
                .filter(id -> id >= 500 && id < 500 + TITLES.size())
                .map(id -> TITLES.get(id - 500))
                .toList();
    }

    private static String marked(String query, String text) {
        return Snippet.of(
                        text,
                        new WantedWords(SearchQuery.parse(query, Optional.of(Match.BROAD))
                                .lookups()))
                .stream()
                .flatMap(snippet -> snippet.pieces().stream())
                .filter(Snippet.Piece::match)
                .map(Snippet.Piece::text)
                .collect(Collectors.joining(" "));
    }
}
