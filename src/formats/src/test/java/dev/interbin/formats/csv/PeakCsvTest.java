package dev.interbin.formats.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import dev.interbin.analysis.Driver;
import dev.interbin.analysis.FrameChoice;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.spectrum.BinAnalysis;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Recording;
import dev.interbin.audio.Sounds;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.formats.Tables;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeakCsvTest {
    private static final AnalysisSettings SETTINGS =
            AnalysisSettings.defaults().withFrameLength(800).withMethods(Method.FIT);

    private final Sounds.Notices notices = new Sounds.Notices();

    private static Selection whole(Recording sound) {
        return new Selection(sound, ChannelChoice.MIX, Span.WHOLE);
    }

    private String csv(Selection audio, AnalysisSettings settings, CsvStyle style, int threads) throws IOException {
        return Tables.peaks(audio, settings, style, threads, notices);
    }

    private List<String> column(String name, Selection audio, AnalysisSettings settings) throws IOException {
        return CsvReader.builder().ofNamedCsvRecord(csv(audio, settings, CsvStyle.COMMA, 2)).stream()
                .map(row -> row.getField(name))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"en-US", "de-DE", "ar-EG", "tr-TR"})
    void rowsAreTheSameInEveryLocale(String tag) throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            Recording sound = Sounds.of(0.1, Sounds.tone(442.5, 0.5));
            assertThat(csv(whole(sound), SETTINGS, CsvStyle.COMMA, 1))
                    .startsWith(
                            "frame,time_s,channel,method,frequency_hz,magnitude_dbfs,amplitude,phase_rad,bin,note,cents,frequency_sd_hz,flags,decay_db_s,glide_hz_s,beat_hz,curvature\r\n"
                                    + "0,0.050000000,mix,fit,442.500000000,-6.020600,0.500000000,0.7853982,44.250000000,A4,9.8087,");
            assertThat(csv(whole(sound), SETTINGS, CsvStyle.SEMICOLON, 1)).contains(";fit;442,500000000;-6,020600;");
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {37, 400, 800, 1111})
    void anyNumberOfThreadsGivesTheSameBytesAndEveryWholeFrame(int hop) throws IOException {
        Recording sound = Sounds.of(hop / 40.0, t -> Math.sin(2 * Math.PI * (1000 + 20 * t) * t));
        AnalysisSettings settings = SETTINGS.withHopSamples(hop).withMaxPeaks(1);
        assertThat(csv(whole(sound), settings, CsvStyle.COMMA, 5))
                .isEqualTo(csv(whole(sound), settings, CsvStyle.COMMA, 1))
                .isEqualTo(csv(whole(sound), settings, CsvStyle.COMMA, 0));
        List<String> frequencies = column("frequency_hz", whole(sound), settings);
        assertThat(frequencies).hasSize((200 * hop - 800) / hop + 1);
        for (int i = 0; i < frequencies.size(); i++) {
            assertThat(Double.parseDouble(frequencies.get(i)))
                    .isCloseTo(1000 + 40 * (i * hop + 400) / 8000.0, within(0.01));
        }
    }

    @Test
    void rangesKeepTheFilesFramesAndSingleFramesMoveInside() throws IOException {
        Recording sound = Sounds.of(1, Sounds.tone(500, 0.5));
        assertThat(column("frame", whole(sound).withSpan(new Span(0.22, 0.41)), SETTINGS))
                .containsExactly("5", "6");
        assertThat(column("time_s", whole(sound).withSpan(Span.at(0.3333)), SETTINGS))
                .containsExactly("0.333250000");
        assertThat(column("time_s", whole(sound).withSpan(Span.at(99)), SETTINGS))
                .containsExactly("0.950000000");
        assertThat(notices).isEmpty();
        assertThat(column("time_s", whole(Sounds.of(0.05, Sounds.tone(500, 0.5))), SETTINGS))
                .containsExactly("0.025000000");
        assertThat(notices).singleElement().asString().contains("shorter than a frame");
        assertThatThrownBy(() -> column("frame", whole(sound).withSpan(new Span(2, 3)), SETTINGS))
                .hasMessageContaining("after the sound ends");
    }

    @Test
    void equalChannelsReadFullScaleAndOppositeOnesBringAWarning() throws IOException {
        assertThat(column(
                        "magnitude_dbfs", whole(Sounds.of(0.1, Sounds.tone(1003, 1), Sounds.tone(1003, 1))), SETTINGS))
                .containsExactly("0.000000");
        assertThat(notices).isEmpty();
        Recording opposed = Sounds.of(0.1, Sounds.tone(1003, 1), Sounds.tone(1003, -1));
        assertThat(column("frame", whole(opposed), SETTINGS)).isEmpty();
        assertThat(notices).singleElement().asString().contains("cancel");
        assertThat(column("channel", whole(opposed).withChannel(ChannelChoice.ALL), SETTINGS))
                .containsExactly("1", "2");
    }

    @Test
    void damagedSamplesAreReportedWithTheirTimeAndGiveNoRows() throws IOException {
        Recording sound = Sounds.of(0.4, t -> t == 0.22 ? Double.NaN : Math.cos(3000 * t));
        assertThat(column("frame", whole(sound), SETTINGS)).containsExactly("0", "1", "2", "5", "6");
        assertThat(notices).singleElement().asString().contains("0.220 s");
    }

    @Test
    void spectrumHasDcAndNyquistUndoubled() throws IOException {
        Recording sound = Sounds.of(1, t -> 0.25 + 0.05 * Math.cos(Math.PI * 8000 * t));
        assertThat(Tables.csv(
                                new BinAnalysis(FrameChoice.exactly(SETTINGS.withFrameLength(16)), false),
                                new Driver(new Selection(sound, ChannelChoice.MIX, Span.at(0)), notices),
                                CsvStyle.COMMA)
                        .lines())
                .hasSize(10)
                .contains(
                        "0,0.000000000,-12.041200,0.250000000,0.0000000",
                        "8,4000.000000000,-26.020600,0.0500000000,0.0000000");
    }

    @Test
    void ratesAreWrittenWhereTheyApply() throws IOException {
        Recording sound = Sounds.of(0.1, t -> 0.5 * Math.pow(10, -3 * t) * Math.cos(2 * Math.PI * (1000 + 25 * t) * t));
        AnalysisSettings settings = SETTINGS.withMethods(Method.QIFFT, Method.FIT);
        assertThat(column("decay_db_s", whole(sound), settings))
                .satisfiesExactly(
                        qifft -> assertThat(qifft).isEmpty(),
                        fit -> assertThat(Double.parseDouble(fit)).isEqualTo(60));
        assertThat(column("glide_hz_s", whole(sound), settings))
                .satisfiesExactly(
                        qifft -> assertThat(qifft).isEmpty(),
                        fit -> assertThat(Double.parseDouble(fit)).isEqualTo(50));
        assertThat(column("beat_hz", whole(sound), settings)).containsExactly("", "");
        assertThat(column("curvature", whole(sound), settings))
                .satisfiesExactly(
                        qifft -> assertThat(qifft).startsWith("-1."),
                        fit -> assertThat(fit).isEmpty());
        assertThat(column(
                        "beat_hz",
                        whole(Sounds.of(0.1, t -> Math.cos(2 * Math.PI * 440 * t) + Math.sin(2 * Math.PI * 444 * t))),
                        SETTINGS))
                .extracting(Double::parseDouble)
                .containsExactly(4.0, 4.0);
    }
}
