package dev.interbin.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.analysis.Span;
import dev.interbin.audio.device.FakeSound;
import dev.interbin.desktop.meter.Meter;
import dev.interbin.desktop.playback.Playback;
import dev.interbin.desktop.source.Source;
import dev.interbin.engine.meter.Weighting;
import dev.interbin.formats.TimeMarker;
import dev.interbin.plot.Axis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What the models keep of the user's work. */
class KeptWorkTest extends WorkbenchFixture {
    private static final TimeMarker VERSE = new TimeMarker("verse", new Span(1, 2));

    private void listenFor(double seconds) {
        interact(bench.sources::listen);
        await(() -> bench.selection.isLive() && bench.selection.cursorSeconds() > seconds);
    }

    private List<Long> save(String name) throws IOException {
        answer = folder.resolve(name);
        interact(() -> bench.exports.sound(answer, bench.playback.heard()));
        return savedHzAndMillis();
    }

    @Test
    void spaceNeverErasesFrozenSound() {
        listenFor(1);
        Source frozen = bench.sources.current().get().orElseThrow();
        for (int i = 0; i < 5; i++) {
            interact(bench.transport::toggle);
        }
        interact(() -> bench.settings.device.set("USB mic"));
        FakeSound.await(() -> sound.openLines.get() == 0);
        assertThat(bench.sources.current().get()).contains(frozen);
        assertThat(ask(bench.sources::unsaved)).containsExactly(frozen.document());
    }

    @Test
    void goingLiveAsksOnlyOnceFrozenSoundHasBeenReplayed() {
        List<Runnable> questions = new ArrayList<>();
        interact(() -> bench.sources.setGuard((unsaved, discard) -> questions.add(discard)));
        listenFor(0.2);
        interact(bench.transport::toggle);
        listenFor(0.2);
        assertThat(questions).isEmpty();
        interact(bench.transport::toggle).interact(bench.playback::start).interact(bench.playback::stop);
        interact(bench.sources::listen);
        assertThat(questions).hasSize(1);
        assertThat(ask(bench.sources::unsaved)).hasSize(1);
        interact(questions.get(0));
        await(bench.selection::isLive);
    }

    @Test
    void savesTheRangeThePartAndTheSpeedThatAreHeard() throws IOException {
        openTones();
        assertThat(save("all.wav")).containsExactly(443L, 1329L, 4000L);
        interact(() -> {
            bench.selection.setRange(Optional.of(new Span(1, 2)));
            bench.playback.part.set(Playback.Part.RESIDUAL);
        });
        assertThat(save("residual.wav")).containsExactly(1000L);
        assertThat(bench.messages.status().get()).isEqualTo("Saved residual.wav: the residual, from 1.000 to 2.000 s");
        interact(() -> {
            bench.playback.part.set(Playback.Part.PEAKS);
            bench.playback.speed.set(0.25);
        });
        interact(() -> bench.markers.add(new TimeMarker("end", new Span(1.5, 3))));
        assertThat(save("slow.wav")).containsExactly(443L, 1329L, 4000L);
        openAnswer();
        assertThat(ask(bench.markers.all()::getValue)).containsExactly(new TimeMarker("end", new Span(2, 4)));
    }

    @Test
    void theCursorFollowsSlowedPlayback() throws IOException {
        openTones();
        interact(() -> {
            bench.playback.speed.set(0.25);
            bench.transport.loop(new Span(1, 2));
        });
        await(() -> sound.played.size() > 4 * 44_100);
        // Four bytes are one stereo sample. The output's buffer holds some that have not been heard yet.
        assertThat(ask(() -> bench.selection.cursorSeconds() - 0.25 * sound.played.size() / (4 * 44_100)))
                .isCloseTo(0.95, within(0.06));
    }

    @Test
    void aFileComesBackAsItWasLeft() throws IOException {
        openTones();
        interact(() -> {
            bench.markers.add(VERSE);
            bench.selection.setRange(Optional.of(new Span(2, 3)));
            bench.selection.moveTo(2.5);
            bench.timeline.setTime(Axis.linear(1.5, 3.5));
            bench.navigation.setFrequency(Axis.linear(400, 500));
            bench.settings.view.set("Scope");
            bench.tones.show();
        });
        await(() -> bench.frame.view().isPresent());
        interact(() -> bench.sources.returnTo(Source.Kind.FILE));
        assertIsAsLeft();
        restart();
        interact(() -> bench.settings.view.set("Meter"));
        answer = Files.move(answer, folder.resolve("moved.wav"));
        openAnswer();
        assertIsAsLeft();
    }

    private void assertIsAsLeft() {
        await(() -> bench.frame.view().isPresent());
        assertThat(bench.settings.view.get()).isEqualTo("Scope");
        assertThat(bench.selection.range()).contains(new Span(2, 3));
        assertThat(bench.selection.cursorSeconds()).isEqualTo(2.5);
        assertThat(bench.timeline.time().get().min()).isCloseTo(1.5, within(1e-9));
        assertThat(bench.navigation.viewport().get().frequency().max()).isCloseTo(500, within(1e-6));
        assertThat(ask(bench.markers.all()::getValue)).containsExactly(VERSE);
    }

    @Test
    void aTakeOpensWithItsMarkersAndIsNotStoppedByLooking() {
        listenFor(0.5);
        interact(bench.takes::toggle);
        await(() -> bench.takes.seconds() > 0.5);
        interact(() -> {
            bench.markers.add(bench.markers.suggestion());
            bench.transport.goTo(0.1);
            bench.transport.step(1);
        });
        double marked = ask(bench.takes::seconds);
        await(() -> bench.takes.seconds() > marked + 0.5);
        interact(bench.takes::toggle);
        await(() -> bench.sources.is(Source.Kind.FILE) && roundedHz().equals(List.of(440L)));
        assertThat(bench.sources.openFile().orElseThrow()).hasParent(folder.resolve("data/takes"));
        assertThat(ask(bench.markers.all()::getValue).get(0).span().fromSeconds())
                .isCloseTo(marked, within(0.3));
        assertThat(ask(bench.sources::unsaved)).isEmpty();
    }

    @Test
    void anInterruptedTakeIsOfferedAtTheNextStartAndNotWhileItRuns() {
        interact(bench.takes::toggle);
        await(() -> bench.takes.seconds() > 0.5);
        interact(bench.takes::offerUnfinished).interact(() -> bench.markers.add(new TimeMarker("here", Span.at(0.3))));
        await(() -> bench.takes.seconds() > 0.8);
        assertThat(messages()).doesNotContain("interrupted");
        restart();
        FakeSound.await(() -> messages().contains("was interrupted"));
        interact(bench.messages.shown().get(0).action().orElseThrow().onClick());
        await(() -> roundedHz().equals(List.of(440L)));
        assertThat(bench.sources.current().get().orElseThrow().endSeconds()).isGreaterThan(0.8);
        assertThat(ask(bench.markers.all()::getValue)).containsExactly(new TimeMarker("here", Span.at(0.3)));
    }

    @Test
    void aMarkerThatWasUndoneDoesNotComeBackOnTheTake() {
        interact(bench.takes::toggle);
        await(() -> bench.takes.seconds() > 0.2);
        interact(() -> bench.markers.add(new TimeMarker("slip", Span.at(0.1))));
        interact(() -> bench.sources.document().orElseThrow().undo());
        interact(bench.takes::toggle);
        await(() -> bench.sources.is(Source.Kind.FILE));
        assertThat(ask(bench.markers.all()::getValue)).isEmpty();
    }

    @Test
    void unmarkedSoundSavedOverAMarkedFileHasNoMarkers() throws IOException {
        openTones();
        interact(() -> bench.markers.add(VERSE));
        save("copy.wav");
        interact(() -> bench.selection.setRange(Optional.of(new Span(2.5, 4))));
        save("copy.wav");
        openAnswer();
        assertThat(ask(bench.markers.all()::getValue)).isEmpty();
    }

    @Test
    void aTakeThatGrewAfterItsLastMarkerOpensWithoutAWarningAfterACrash() throws IOException {
        TimeMarker marker = new TimeMarker("here", Span.at(0.1));
        interact(bench.takes::toggle);
        await(() -> bench.takes.seconds() > 0.2);
        interact(() -> bench.markers.add(marker));
        double marked = ask(bench.takes::seconds);
        await(() -> bench.takes.seconds() > marked);
        // A crash leaves the places as they are now, without what closing adds to them.
        Path places = folder.resolve("data/places");
        Path atCrash = Files.move(places, folder.resolve("at-crash"));
        restart();
        Files.move(places, folder.resolve("after-closing"));
        Files.move(atCrash, places);
        FakeSound.await(() -> messages().contains("was interrupted"));
        interact(bench.messages.shown().get(0).action().orElseThrow().onClick());
        await(() -> bench.sources.is(Source.Kind.FILE));
        assertThat(ask(bench.markers.all()::getValue)).containsExactly(marker);
        assertThat(messages()).doesNotContain("has changed");
    }

    private double leqDbfs() {
        return bench.model(Meter.class)
                .task
                .result()
                .get()
                .map(reading -> reading.levels().equivalentDbfs())
                .orElse(Double.NaN);
    }

    @Test
    void liveLeqRunsOnThroughAnotherViewAndWeighting() {
        Meter meter = bench.model(Meter.class);
        interact(() -> bench.settings.view.set("Meter"));
        listenFor(1);
        interact(() -> bench.settings.view.set("Tuner"));
        await(() -> bench.selection.cursorSeconds() > 2);
        sound.amplitude = 0.005;
        double loudSeconds = ask(bench.selection::cursorSeconds);
        await(() -> bench.selection.cursorSeconds() > 3);
        interact(() -> {
            meter.settings.weighting.set(Weighting.C);
            bench.settings.view.set("Meter");
        });
        await(() -> bench.selection.cursorSeconds() > 4 && !Double.isNaN(leqDbfs()));
        assertThat(ask(() -> leqDbfs() - 10 * Math.log10(loudSeconds / bench.selection.cursorSeconds())))
                .isCloseTo(-6, within(0.8));
        interact(meter::restart);
        await(() -> Math.abs(leqDbfs() + 46) < 0.2);
    }
}
