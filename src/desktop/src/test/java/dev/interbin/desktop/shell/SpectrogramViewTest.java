package dev.interbin.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.analysis.Span;
import dev.interbin.audio.device.FakeSound;
import dev.interbin.desktop.playback.Playback;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.settings.SettingsFile;
import dev.interbin.desktop.spectrogram.Tracks;
import dev.interbin.engine.Spectrum;
import dev.interbin.engine.Window;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Grid;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.spectrogram.SpectrogramFigure;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;

class SpectrogramViewTest extends WindowFixture {
    @Override
    void prepare(Settings settings) {
        settings.view.set("Spectrogram");
        settings.showsPanel.set(Optional.of(true));
    }

    private void openTracks() throws IOException {
        openTones();
        await(() -> bench.model(Tracks.class).all().size() == 2 && isFinished());
    }

    private boolean isFinished() {
        return bench.model(Tracks.class)
                .spectrogram
                .image()
                .get()
                .filter(image -> image.powers().done() == 1)
                .isPresent();
    }

    private Point2D place(double seconds, double hz) {
        Region pane = lookup("#spectrogram-plot").query();
        return ask(() -> {
            Grid grid = new Grid(
                    SpectrogramFigure.plotBox(new Box(0, 0, pane.getWidth(), pane.getHeight())),
                    bench.timeline.time().get(),
                    bench.timeline.frequency().get());
            return pane.localToScreen(grid.x(seconds), grid.y(hz));
        });
    }

    private List<Long> selectedHz() {
        return ask(() -> bench.model(Tracks.class).selected().get().stream()
                .map(track -> Math.round(track.frequencyHzAt(2)))
                .sorted()
                .toList());
    }

    /** Returns the amplitude of a tone in what a button plays, leaving out its first moments. */
    private double heard(String button, double hz) {
        sound.played.reset();
        clickOn(button);
        FakeSound.await(() -> sound.played.size() > 4 * 30_000);
        type(KeyCode.SPACE);
        FakeSound.await(() -> sound.openLines.get() == 0);
        ShortBuffer pairs = ByteBuffer.wrap(sound.played.toByteArray())
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
        double[] samples = IntStream.range(10_000, 26_384)
                .mapToDouble(n -> pairs.get(2 * n) / 32_768.0)
                .toArray();
        return Spectrum.of(samples, 44_100, Window.HANN, 2).interpolate(hz).amplitude();
    }

    @Test
    void clicksBoxesAndTheTableSelectTracks() throws IOException {
        openTracks();
        clickOn(place(2, 1329));
        assertThat(selectedHz()).containsExactly(1329L);
        assertThat(textOf("#status")).contains("1329.0 Hz", "E6 +14¢", "−26.0 dBFS");
        press(KeyCode.SHIFT).drag(place(1, 300)).dropTo(place(1.5, 2000)).release(KeyCode.SHIFT);
        assertThat(selectedHz()).containsExactly(443L, 1329L);
        TableView<?> table = lookup("#track-list").query();
        assertThat(ask(() -> table.getSelectionModel().getSelectedItems().size()))
                .isEqualTo(2);
        clickOn(place(3, 100));
        assertThat(selectedHz()).isEmpty();
        assertThat(ask(bench.selection::centreSeconds)).isCloseTo(3, within(0.02));
        clickOn("443.0");
        assertThat(selectedHz()).containsExactly(443L);
        type(KeyCode.ENTER);
        assertThat(ask(bench.timeline.frequency()::get)).matches(axis -> axis.contains(443) && axis.span() < 200);
    }

    @Test
    void selectedTrackIsHeardAloneOrTakenOut() throws IOException {
        openTracks();
        clickOn(place(2, 1329));
        assertThat(heard("#hear-alone", 1329)).isCloseTo(0.05, within(0.001));
        assertThat(heard("#hear-alone", 443)).isLessThan(1e-4);
        assertThat(heard("#hear-without", 1329)).isLessThan(1e-4);
        assertThat(heard("#hear-without", 443)).isCloseTo(0.501, within(0.005));
        clickOn("#clear-selection");
        assertThat(ask(bench.playback.part::get)).isEqualTo(Playback.Part.ORIGINAL);
    }

    @Test
    void exportsAllTracksOrTheSelectedOnes() throws IOException {
        openTracks();
        answer = folder.resolve("all.txt");
        clickOn("#export").clickOn("#tracks-as-spear-text");
        assertThat(saved()).contains("partials-count 2\n");
        interact(() ->
                bench.model(Tracks.class).select(bench.model(Tracks.class).all().subList(1, 2)));
        answer = folder.resolve("one.csv");
        clickOn("#export").clickOn("#tracks-as-csv");
        assertThat(saved().lines().skip(1))
                .hasSizeGreaterThan(300)
                .allMatch(row -> row.matches("2,[\\d.]+,mix,132[89]\\..*"));
    }

    @Test
    void modeAxisAndLevelsReachThePictureAndAreRemembered() throws IOException {
        openTracks();
        assertThat(ask(() -> bench.model(Tracks.class)
                        .spectrogram
                        .image()
                        .get()
                        .orElseThrow()
                        .powers()
                        .levelDbfs(2, 455, 0)))
                .isGreaterThan(-20);
        clickOn("#sharp").clickOn("#notes-axis");
        enter("#lowest-level", "-240");
        await(() -> isFinished()
                && bench.model(Tracks.class)
                                .spectrogram
                                .image()
                                .get()
                                .orElseThrow()
                                .levels()
                                .min()
                        == -240);
        assertThat(ask(() -> bench.model(Tracks.class)
                        .spectrogram
                        .image()
                        .get()
                        .orElseThrow()
                        .powers()
                        .levelDbfs(2, 455, 0)))
                .isLessThan(-60);
        enter("#highest-level", "-300");
        awaitText("#messages", "Highest level must be from");
        interact(stage::close);
        Settings later = new Settings();
        new SettingsFile(folder.resolve("settings.properties"), later).load();
        assertThat(later.spectrogramLevels.get()).isEqualTo(Axis.linear(-240, 0));
        assertThat(later.style.get().options()).contains(PlotOption.SHARP, PlotOption.NOTE_AXIS);
    }

    @Test
    void liveSoundScrollsInAndHasTracksOnceFrozen() {
        clickOn("#microphone");
        await(() -> bench.model(Tracks.class)
                .spectrogram
                .image()
                .get()
                .filter(image -> image.powers().levelDbfs(2.5, FakeSound.TONE_HZ, 1) > -6.5)
                .isPresent());
        assertThat(ask(() -> bench.timeline.time().get().min())).isZero();
        awaitText("#track-state", "Freeze");
        type(KeyCode.SPACE);
        await(() -> !bench.model(Tracks.class).all().isEmpty());
        assertThat(ask(() -> bench.model(Tracks.class).all().get(0).frequencyHzAt(0.5)))
                .isCloseTo(FakeSound.TONE_HZ, within(0.01));
    }

    @Test
    void aDoubleClickLoopsATrack() throws IOException {
        openTracks();
        doubleClickOn(place(2, 1329));
        await(bench.playback.playing()::get);
        PartialTrack track =
                bench.model(Tracks.class).selected().get().iterator().next();
        assertThat(bench.selection.range()).contains(new Span(track.startSeconds(), track.endSeconds()));
    }
}
