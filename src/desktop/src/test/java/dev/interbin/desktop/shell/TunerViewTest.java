package dev.interbin.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.audio.Recording;
import dev.interbin.audio.Sounds;
import dev.interbin.audio.device.FakeSound;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.settings.SettingsFile;
import dev.interbin.desktop.source.Document;
import dev.interbin.desktop.tuner.Tuner;
import dev.interbin.engine.music.Temperament;
import dev.interbin.engine.music.Tuning;
import dev.interbin.plot.Grid;
import dev.interbin.synthesis.Voice;
import java.io.IOException;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;

class TunerViewTest extends WindowFixture {
    @Override
    void prepare(Settings settings) {
        settings.view.set("Tuner");
        settings.showsPanel.set(Optional.of(true));
    }

    private void open(Recording recording) throws IOException {
        open("take.wav", recording);
        await(() -> bench.model(Tuner.class).task.result().get().isPresent()
                && !bench.model(Tuner.class).task.busy().get());
    }

    private void awaitDial(String... texts) {
        awaitText("#dial", texts);
    }

    /** A second each of 443 Hz, of silence, and of E4 under a vibrato of 6 Hz and ±60 cents. */
    private void openTune() throws IOException {
        double depth = 329.63 * 60 / 1731.2 / 6;
        open(Sounds.of(
                3,
                t -> t < 1
                        ? 0.3 * Math.sin(2 * Math.PI * 443 * t)
                        : t < 2 ? 0 : 0.3 * Math.sin(2 * Math.PI * 329.63 * t + depth * Math.sin(12 * Math.PI * t))));
    }

    private Point2D onCurve(double seconds) {
        Region pane = lookup("#piano-roll").query();
        return ask(() -> pane.localToScreen(
                Grid.LEFT
                        + (pane.getWidth() - Grid.LEFT - Grid.RIGHT)
                                * bench.timeline.time().get().fraction(seconds),
                80));
    }

    @Test
    void clicksKeysAndTheTableMoveTheCursorAndTheDialFollows() throws IOException {
        openTune();
        clickOn(onCurve(0.5));
        awaitDial("A4|+11.8¢|sharp|443.000 ±");
        assertThat(ask(bench.selection::centreSeconds)).isCloseTo(0.5, within(0.01));
        clickOn(onCurve(1.5));
        awaitDial("No note");
        assertThat(textOf("#dial")).doesNotContain("Hz", "¢", "A4");
        type(KeyCode.DOWN);
        awaitDial("E4", "in tune", "Vibrato 6.0 Hz ±60¢");
        TableView<?> table = lookup("#notes").query();
        assertThat(ask(() -> table.getSelectionModel().getSelectedIndex())).isOne();
        clickOn("0.00");
        awaitDial("A4");
    }

    @Test
    void tuningRenamesTheNoteAndIsRemembered() throws IOException {
        openTune();
        clickOn(onCurve(0.5));
        enter("#pitch-of-a4", "443");
        awaitDial("A4|+0.0¢|in tune");
        interact(() -> {
            lookup("#transposition").<Integer>queryComboBox().setValue(2);
            lookup("#temperament").<Temperament>queryComboBox().setValue(Temperament.WERCKMEISTER_III);
            lookup("#tonic").<Integer>queryComboBox().setValue(7);
        });
        awaitDial("B4|+0.0¢");
        interact(stage::close);
        Settings later = new Settings();
        new SettingsFile(folder.resolve("settings.properties"), later).load();
        assertThat(later.style.get().tuning()).isEqualTo(new Tuning(443, Temperament.WERCKMEISTER_III, 7, 2));
        assertThat(later.view.get()).isEqualTo("Tuner");
    }

    @Test
    void chordAndBeatsAreSaidToBeThose() {
        interact(() ->
                bench.tones.voices.setAll(Voice.sine(261.63, -18), Voice.sine(329.63, -12), Voice.sine(392, -18)));
        awaitDial("Several notes", "Choose Chords");
        assertThat(textOf("#dial")).doesNotContain("Hz", "¢");
        clickOn("#chords");
        awaitDial("Chord", "G4", "E4", "C4");
        assertThat(textOf(".chord")).startsWith("C");
        clickOn("#one-voice");
        interact(() -> bench.tones.voices.setAll(Voice.sine(440, -12), Voice.sine(441.5, -15)));
        awaitDial("A4", "beating at 1.5 Hz");
    }

    @Test
    void followsTheMicrophoneAndKeepsTheTakeWhenFrozen() {
        clickOn("#microphone");
        awaitDial("A4|+1.0¢|in tune|440.25");
        sound.amplitude = 0;
        awaitDial("No note");
        type(KeyCode.SPACE);
        await(() -> !bench.transport.isMoving()
                && !bench.model(Tuner.class).notes().all().isEmpty());
        assertThat(ask(() -> bench.model(Tuner.class).notes().all().get(0).frequencyHz()))
                .isCloseTo(FakeSound.TONE_HZ, within(0.01));
    }

    @Test
    void exportsNotesTheCurveAndMidi() throws IOException {
        openTune();
        answer = folder.resolve("notes.csv");
        clickOn("#export").clickOn("#notes-as-csv");
        assertThat(saved().lines()).hasSize(3).last().asString().contains(",E4,329.5");
        answer = folder.resolve("pitch.csv");
        clickOn("#export").clickOn("#pitch-curve-as-csv");
        assertThat(saved().lines()).hasSize(301);
        answer = folder.resolve("notes.mid");
        clickOn("#export").clickOn("#notes-as-midi");
        assertThat(saved()).startsWith("MThd");
    }

    @Test
    void eachViewShowsOnlyItsOwnControls() throws IOException {
        openTune();
        assertThat(lookup("#peaks").queryAll()).isEmpty();
        clickOn(onCurve(0.5)).type(KeyCode.F2);
        assertThat(lookup("#temperament").queryAll()).isEmpty();
        await(() -> lookup("#peaks").queryTableView().getItems().size() > 0);
        clickOn("#tuner-view");
        assertThat(lookup("#notes").queryTableView().getItems()).hasSize(2);
    }

    @Test
    void longFrameKeepsNoNoteOutOfReach() throws IOException {
        interact(() -> bench.settings.setFrameLength(20_000));
        openTune();
        clickOn(onCurve(0.3));
        awaitDial("A4");
    }

    @Test
    void anExportDialogClosesWhenItsSoundIsReplaced() throws IOException {
        openTones();
        clickOn("#export");
        await(() -> lookup("#notes-as-csv").tryQuery().isPresent());
        interact(bench.tones::show);
        assertThat(lookup("#notes-as-csv").tryQuery()).isEmpty();
    }

    @Test
    void aDoubleClickLoopsANote() throws IOException {
        openTune();
        await(() ->
                lookup("E4").match(node -> node instanceof TableCell).tryQuery().isPresent());
        doubleClickOn(lookup("E4").match(node -> node instanceof TableCell).<Node>query());
        await(bench.playback.playing()::get);
        assertThat(bench.selection.range().orElseThrow().fromSeconds()).isBetween(1.95, 2.05);
    }

    @Test
    void tableScrollsToTheChordAtTheCursor() throws IOException {
        open(Sounds.of(
                20,
                t -> t % 0.5 > 0.35
                        ? 0
                        : 0.2
                                * (Math.sin(2 * Math.PI * 440 * t)
                                        + Math.sin(2 * Math.PI * (t < 19 ? 554.4 : 523.25) * t))));
        clickOn("#chords");
        await(() -> lookup("#notes").queryTableView().getItems().size() > 70);
        interact(() -> bench.transport.goTo(19.7));
        await(() ->
                lookup("C5").match(node -> node instanceof TableCell).tryQuery().isPresent());
    }

    @Test
    void liveChordHasANeedleForEachNote() {
        interact(() -> bench.settings.view.set("Chords"));
        clickOn("#microphone");
        awaitDial("A4", "One note", "+1.0¢");
    }

    @Test
    void playedReferenceIsOfferedAndCanBeTakenBack() throws IOException {
        open(Sounds.of(2, t -> 0.3 * Math.sin(2 * Math.PI * 444 * Math.pow(2, Math.floor(2 * t) / 6) * t)));
        awaitText("#played-reference", "Played to A ≈ 444.0 Hz");
        clickOn(onCurve(0.25)).clickOn("#judge-against-it");
        awaitDial("A4|+0.0¢|in tune");
        clickOn("#restore-a4");
        awaitDial("A4|+15.7¢|sharp");
    }

    @Test
    void deletedAndMergedNotesAreExportedAndCanBeUndone() throws IOException {
        open(Sounds.of(3, t -> t % 1 > 0.8 ? 0 : 0.3 * Math.sin(2 * Math.PI * (t < 2 ? 440 : 660) * t)));
        Tuner tuner = bench.model(Tuner.class);
        Document document = bench.sources.document().orElseThrow();
        clickOn(onCurve(2.4)).type(KeyCode.DELETE);
        clickOn(onCurve(0.4))
                .press(KeyCode.SHIFT)
                .type(KeyCode.DOWN)
                .release(KeyCode.SHIFT)
                .type(KeyCode.M);
        assertThat(ask(() -> tuner.notes().all()))
                .singleElement()
                .satisfies(note -> assertThat(note.endSeconds()).isCloseTo(1.8, within(0.03)));
        assertThat(ask(document::isUnsaved)).isTrue();

        answer = folder.resolve("notes.csv");
        clickOn("#export").clickOn("#notes-as-csv");
        assertThat(saved().lines()).hasSize(2).last().asString().matches("0.00,1.8\\d,A4,(440.00|439.99).*");
        assertThat(ask(document::isUnsaved)).isFalse();

        interact(document::undo);
        assertThat(ask(() -> tuner.notes().all())).hasSize(2);
        interact(document::undo);
        assertThat(ask(() -> tuner.notes().all())).hasSize(3);
    }
}
