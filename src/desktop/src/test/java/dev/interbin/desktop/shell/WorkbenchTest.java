package dev.interbin.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.analysis.Span;
import dev.interbin.analysis.meter.MeterReading;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Sounds;
import dev.interbin.audio.device.FakeSound;
import dev.interbin.audio.file.WavWriter;
import dev.interbin.desktop.meter.Meter;
import dev.interbin.desktop.selection.AnalysisTask;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.settings.Profile;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.spectrum.Comparisons;
import dev.interbin.engine.Units;
import dev.interbin.formats.csv.ToneTable;
import dev.interbin.synthesis.Generator;
import dev.interbin.synthesis.Voice;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.Test;

/** The shared models, without a window. */
class WorkbenchTest extends WorkbenchFixture {
    private double measuredHz() {
        return bench.model(Meter.class)
                .task
                .result()
                .get()
                .flatMap(MeterReading::result)
                .map(result -> result.measurement().tones().get(0).frequencyHz())
                .orElse(Double.NaN);
    }

    @Test
    void aFileThatChangesIsReloadedInEveryViewAndKeepsItsRange() throws IOException {
        openTones();
        interact(() -> {
            bench.selection.setRange(Optional.of(new Span(1, 2)));
            bench.settings.view.set("Meter");
        });
        await(() -> Math.abs(measuredHz() - 443) < 0.005);
        try (OutputStream out = Files.newOutputStream(answer)) {
            WavWriter.write(
                    new Generator(List.of(Voice.sine(1000, -6), Voice.noise(-80)), 48_000, 3 * 48_000),
                    out,
                    fraction -> {});
        }
        await(() -> Math.abs(measuredHz() - 1000) < 0.005 && roundedHz().equals(List.of(1000L)));
        assertThat(messages()).contains("changed on disk");
        assertThat(ask(bench.selection::range)).contains(new Span(1, 2));
    }

    @Test
    void noSelectionEverHasAChannelOrARangeOfTheSoundBefore() throws IOException {
        open("stereo.wav", Sounds.of(3, Sounds.tone(500, 0.5), Sounds.tone(700, 0.5)));
        List<UiSelection> seen = new ArrayList<>();
        interact(() -> {
            bench.selection.setChannel(new ChannelChoice(2));
            bench.selection.setRange(Optional.of(new Span(2, 3)));
            bench.selection.observe(now -> now).addListener((property, before, now) -> seen.add(now.orElseThrow()));
        });
        await(() -> roundedHz().equals(List.of(700L)));
        open("mono.wav", Sounds.of(1, Sounds.tone(600, 0.5)));
        assertThat(seen)
                .singleElement()
                .matches(now ->
                        now.channel().equals(ChannelChoice.MIX) && now.range().isEmpty() && now.cursorSeconds() < 1);
    }

    @Test
    void anAnalysisRunsOnlyWhileActiveAndKeepsAFinishedResult() throws IOException {
        BooleanProperty active = new SimpleBooleanProperty();
        List<AnalysisTask<Span>> task = new ArrayList<>();
        AtomicInteger runs = new AtomicInteger();
        interact(() -> {
            task.add(new AnalysisTask<>(
                    bench.tasks.create("test"),
                    bench.selection,
                    active,
                    now -> task.get(0).run(now.inRange(), (driver, soFar) -> {
                        runs.incrementAndGet();
                        return driver.selection().span();
                    })));
            task.get(0).restartOn(bench.selection.observe(UiSelection::inRange));
        });
        openTones();
        assertThat(runs).hasValue(0);
        interact(() -> active.set(true));
        await(() -> task.get(0).result().get().equals(Optional.of(Span.WHOLE)));
        interact(() -> active.set(false)).interact(() -> active.set(true)).interact(() -> active.set(false));
        assertThat(runs).hasValue(1);
        interact(() -> bench.selection.setRange(Optional.of(new Span(1, 2))));
        assertThat(ask(task.get(0).result()::get)).isEmpty();
        interact(() -> active.set(true));
        await(() -> task.get(0).result().get().equals(Optional.of(new Span(1, 2))));
        assertThat(runs).hasValue(2);
    }

    @Test
    void thePinOutlastsTheSource() throws IOException {
        openTones();
        Comparisons comparisons = bench.model(Comparisons.class);
        interact(() -> comparisons.averages.set(true));
        await(() -> comparisons.traces().get().size() == 1);
        interact(comparisons::pin);
        interact(bench.tones::show);
        assertThat(Units.toDecibels(comparisons.pinned().get().get(0).trace().interpolate(1329)))
                .isCloseTo(-26, within(0.5));
    }

    @Test
    void theLiveAverageAndHoldReadASteadyTone() {
        Comparisons comparisons = bench.model(Comparisons.class);
        interact(() -> {
            comparisons.averages.set(true);
            comparisons.holds.set(true);
            bench.sources.listen();
        });
        await(() -> comparisons.traces().get().size() == 2);
        assertThat(ask(comparisons.traces()::get).values())
                .allSatisfy(trace -> assertThat(Units.toDecibels(trace.interpolate(FakeSound.TONE_HZ)))
                        .isCloseTo(-6.02, within(0.4)));
    }

    @Test
    void frozenSoundIsStillThereAfterAnotherSource() {
        interact(bench.sources::listen);
        await(() -> roundedHz().contains(440L));
        Source take = bench.sources.current().get().orElseThrow();
        interact(bench.transport::toggle)
                .interact(bench.tones::show)
                .interact(() -> bench.sources.returnTo(Source.Kind.MICROPHONE));
        assertThat(bench.sources.current().get()).contains(take);
        assertThat(bench.transport.isMoving()).isFalse();
    }

    @Test
    void aMicrophoneThatOpensAfterTheEndIsReleased() {
        sound.server = new CountDownLatch(1);
        interact(bench.sources::listen);
        FakeSound.await(() -> sound.openLines.get() == 1);
        interact(bench::close);
        sound.server.countDown();
        FakeSound.await(() -> sound.openLines.get() == 0);
    }

    @Test
    void anExportDoesNotReplaceASound() throws IOException {
        openTones();
        Path target = Files.copy(answer, folder.resolve("take.csv"));
        interact(() -> bench.exports.rows(target, ToneTable.TABLE, bench.tones.voices.stream(), Map.of(), List.of()));
        FakeSound.await(() -> messages().contains("is not overwritten"));
        assertThat(target).hasSameBinaryContentAs(answer);
    }

    @Test
    void freezingDoesNotCancelAFileThatIsOpening() throws IOException {
        openTones();
        Path other = Files.copy(answer, folder.resolve("other.wav"));
        interact(() -> {
            bench.sources.open(other);
            bench.transport.goTo(1);
        });
        await(() -> bench.sources.openFile().equals(Optional.of(other)));
    }

    @Test
    void autoLengthensTheFrameForASteadyToneAndThenStays() {
        interact(() -> {
            bench.settings.autoFrame.set(true);
            bench.sources.listen();
        });
        List<Integer> lengths = new ArrayList<>();
        interact(() -> bench.settings.analysis.addListener((property, before, now) -> lengths.add(now.frameLength())));
        await(() -> bench.selection.centreSeconds() > 4.5 && !lengths.isEmpty());
        assertThat(lengths).containsExactly(8192);
    }

    @Test
    void shippedProfilesHoldOnlyEntriesThatExistAndCanBeRead() {
        for (Profile shipped : Profile.SHIPPED) {
            Settings settings = bench.settings;
            assertThat(ask(() -> shipped.applyTo(settings))).isEmpty();
            assertThat(Profile.of("", settings, Optional.empty(), Optional.empty())
                            .text()
                            .replaceAll("\\.0\\b", "")
                            .split(";", -1))
                    .contains(shipped.text().split(";", -1));
        }
        assertThat(new Profile("", "pad=99;later=1;window=kaiser").applyTo(new Settings()))
                .containsExactly("pad");
    }
}
