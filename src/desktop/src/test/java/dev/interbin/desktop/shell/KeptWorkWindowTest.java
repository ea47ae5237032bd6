package dev.interbin.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.analysis.Span;
import dev.interbin.audio.device.FakeSound;
import dev.interbin.desktop.spectrogram.Tracks;
import dev.interbin.formats.FileKind;
import dev.interbin.formats.TimeMarker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;

/** The controls and questions that guard the user's work. */
class KeptWorkWindowTest extends WindowFixture {
    private List<TimeMarker> markers() {
        return ask(bench.markers.all()::getValue);
    }

    private void askToQuit() {
        interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
    }

    private void press(String query) {
        Button button = lookup(query).query();
        interact(button::fire);
    }

    @Test
    void markersAreAddedMovedLoopedExportedAndUndone() throws IOException {
        openTones();
        interact(() -> bench.selection.setRange(Optional.of(new Span(1, 2))));
        clickOn("#marker");
        TextField name = lookup("#marker-name").query();
        interact(() -> name.setText("=verse"));
        press("#ok");
        assertThat(markers()).containsExactly(new TimeMarker("=verse", new Span(1, 2)));
        await(() -> lookup("#markers").query().getLayoutBounds().getHeight() > 10);
        double y = ask(() -> lookup("#markers").query().localToScreen(0, 8).getY());
        drag(atSeconds(2).getX(), y).dropTo(atSeconds(3).getX(), y);
        assertThat(markers().get(0).span().fromSeconds()).isEqualTo(1);
        assertThat(markers().get(0).span().toSeconds()).isCloseTo(3, within(0.01));
        doubleClickOn(atSeconds(1.5).getX(), y);
        await(bench.playback.playing()::get);
        assertThat(bench.selection.range()).contains(markers().get(0).span());
        push(KeyCode.SHORTCUT, KeyCode.Z);
        answer = folder.resolve("labels.txt");
        interact(() -> bench.exports.labels(answer, bench.markers.all().getValue()));
        assertThat(saved()).isEqualTo("1.000000\t2.000000\t=verse\n");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(markers()).isEmpty();
        interact(() -> bench.markers.importLabels(answer));
        FakeSound.await(() -> markers().equals(List.of(new TimeMarker("=verse", new Span(1, 2)))));
    }

    @Test
    void editsAreHeardSavedUndoneAndAskedAbout() throws IOException {
        interact(() -> bench.settings.view.set("Spectrogram"));
        openTones();
        Path source = answer;
        byte[] before = Files.readAllBytes(source);
        Tracks tracks = bench.model(Tracks.class);
        await(() -> tracks.all().size() == 2);
        interact(() -> tracks.select(tracks.all().stream()
                .filter(track -> track.medianFrequencyHz() > 1000)
                .toList()));
        clickOn("#change");
        TextField cents = lookup("#transpose-by").query();
        interact(() -> cents.setText("1200"));
        press("#apply");
        await(() -> roundedHz().equals(List.of(443L, 2658L)));
        clickOn("#delete");
        await(() -> roundedHz().equals(List.of(443L)) && tracks.all().size() == 1);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        await(() -> tracks.selected().get().size() == 1);
        interact(bench.sources::openSample);
        press("#cancel");
        askToQuit();
        assertThat(stage.isShowing()).isTrue();
        answer = folder.resolve("edited.wav");
        press("#save-as-wav");
        assertThat(savedHzAndMillis()).containsExactly(443L, 2658L, 4000L);
        assertThat(ask(bench.sources::unsaved)).isEmpty();
        assertThat(source).hasBinaryContent(before);
        answer = folder.resolve("tracks.csv");
        interact(() -> tracks.select(List.of()));
        clickOn("#export");
        press("#tracks-as-csv");
        assertThat(saved()).contains(",2658.0").doesNotContain(",1329.0");
    }

    @Test
    void hearingTheInputWarnsFirstAndQuittingAsksAboutFrozenSound() {
        clickOn("#listen");
        await(bench.selection::isLive);
        clickOn("#hear-input");
        assertThat(bench.monitor.on.get()).isFalse();
        press("#switch-on");
        FakeSound.await(() -> sound.played.size() > 40_000);
        interact(bench.transport::toggle);
        FakeSound.await(() -> sound.openLines.get() == 0);
        askToQuit();
        assertThat(stage.isShowing()).isTrue();
        press("#quit-anyway");
        assertThat(stage.isShowing()).isFalse();
    }

    @Test
    void quittingAsksAboutARunningExport() throws IOException {
        openTones();
        CompletableFuture<Boolean> release = new CompletableFuture<>();
        interact(() -> bench.exports.analyse(
                folder.resolve("slow.csv"),
                FileKind.CSV,
                bench.selection.get().orElseThrow().whole(),
                (driver, out) -> {
                    driver.listener().progress(0.5);
                    release.join();
                }));
        awaitText("#status", "50%");
        assertThat(lookup("#progress").query().lookup(".bar").getLayoutBounds().getHeight())
                .isBetween(4.0, 16.0);
        askToQuit();
        press("#cancel");
        release.complete(true);
        await(() -> !bench.exports.busy().get());
        askToQuit();
        assertThat(stage.isShowing()).isFalse();
    }

    @Test
    void theStartPageListsRecentFiles() {
        interact(() -> bench.settings.remember(folder.resolve("gone.wav")));
        awaitText("#recent-files", "(not found)");
        clickOn("gone.wav");
        FakeSound.await(() -> messages().contains("gone.wav"));
    }
}
