package dev.interbin.desktop.shell;

import static dev.interbin.language.Text.tr;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interbin.desktop.controls.Ui;
import dev.interbin.engine.Method;
import dev.interbin.engine.PeakFlag;
import dev.interbin.engine.PhaseInterpolation;
import dev.interbin.engine.Window;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.Distortion;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.music.Temperament;
import dev.interbin.engine.partials.WholeNoteAnalyser;
import dev.interbin.language.Language;
import dev.interbin.synthesis.Waveform;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class TranslationTest {
    private static final Map<String, String> RUSSIAN = Language.RUSSIAN.entries();
    private static final Pattern PLACE = Pattern.compile("\\{.?.?");

    /** The names of things that the source does not spell out where it shows them. */
    private static Stream<String> names() {
        return Stream.of(
                        Arrays.stream(Window.values()).map(Window::label),
                        Arrays.stream(Method.values()).map(Method::label),
                        Arrays.stream(Temperament.values()).map(Temperament::label),
                        Arrays.stream(Calibration.Unit.values()).map(Calibration.Unit::label),
                        Stream.of(Calibration.Unit.SPL.linearLabel()),
                        Arrays.stream(PeakFlag.values()).map(PeakFlag::id),
                        Arrays.stream(Waveform.values()).map(Ui::word),
                        Arrays.stream(PhaseInterpolation.values()).map(Ui::word),
                        Stream.of("Notes", "Sample"),
                        refusalsToCompare(),
                        Stream.<ThrowingCallable>of(
                                        () -> FrequencyBand.AUDIO.requireBelowNyquist(1),
                                        () -> Distortion.measure(new double[1], 8000),
                                        () -> WholeNoteAnalyser.analyse(new double[1], 8000),
                                        () -> WholeNoteAnalyser.analyse(
                                                DoubleStream.generate(() -> Double.NaN)
                                                        .limit(99)
                                                        .toArray(),
                                                8000),
                                        () -> Distortion.measure(
                                                DoubleStream.generate(() -> Double.NaN)
                                                        .limit(99)
                                                        .toArray(),
                                                8000))
                                .map(refusal ->
                                        Assertions.catchThrowable(refusal).getMessage()))
                .flatMap(Function.identity())
                .filter(name -> !name.matches("[A-Z]+|dBFS"));
    }

    /** The messages with which the engine's comparisons refuse a sound, as their source spells them. */
    private static Stream<String> refusalsToCompare() {
        Pattern refusal = Pattern.compile("new UnmeasurableSignalException\\(\\s*\"([^\"]+)\"");
        try (Stream<Path> files = Files.list(Path.of("../engine/src/main/java/dev/interbin/engine/compare"))) {
            List<String> messages = new ArrayList<>();
            for (Path file : files.sorted().toList()) {
                refusal.matcher(Files.readString(file)).results().forEach(found -> messages.add(found.group(1)));
            }
            return messages.stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void everyTextHasAnEntryAndEveryEntryIsUsed() throws IOException {
        Phrases phrases = Phrases.ofTheSource();
        names().forEach(phrases.found::add);

        assertThat(phrases.fragments)
                .as("texts to give to tr as one, with {0} for what varies")
                .isEmpty();
        assertThat(phrases.found.stream().filter(text -> !RUSSIAN.containsKey(text)))
                .as("missing")
                .isEmpty();
        assertThat(RUSSIAN.keySet().stream().filter(key -> !phrases.found.contains(key)))
                .as("unused")
                .isEmpty();
    }

    @Test
    void translationsKeepTheirPlaces() {
        RUSSIAN.forEach(
                (english, russian) -> assertThat(places(russian)).as(english).isEqualTo(places(english)));
    }

    private static Set<String> places(String text) {
        return PLACE.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    @Test
    void aValueThatLooksLikeAPlaceStaysAsItIs() {
        assertThat(tr("Saved {0}", "{1} {.csv")).isEqualTo("Saved {1} {.csv");
    }
}
